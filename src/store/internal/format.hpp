// What makes a file an ectors database. schema/ has the tables.
#pragma once

#include "store/internal/sqlite.hpp"
#include "store/kind.hpp"

namespace ectors::store {

/// Throws unless the file is empty or is a database that this release can read. Reads only the
/// header, because SQLite may write to a file that it opens.
void check_file_header(const Path& path);

/// Whether the database has no tables yet. Otherwise throws unless this release can read it.
bool is_blank(const Connection& connection);

/// Assumes that it is not blank.
std::shared_ptr<const Kind> read_kind(const Connection& connection);

/// Inside a transaction.
void create_schema(const Connection& connection, const Kind& kind);

}  // namespace ectors::store
