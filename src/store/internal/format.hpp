// What makes a file an ectors database. schema/ has the tables.
#pragma once

#include "search/space/layout.hpp"
#include "store/internal/sqlite.hpp"

namespace ectors::store {

/// "ECTR".
inline constexpr Word application_id = 0x45435452;
inline constexpr Word format_version = 4;

/// Throws unless the file is empty or is a database that this release can read. Reads only the
/// header, because SQLite may write to a file that it opens.
void check_file_header(const Path& path);

/// Whether the database has no tables yet. Otherwise throws unless this release can read it.
bool is_blank(const Connection& connection);

/// Inside a transaction.
void create_schema(const Connection& connection, const Layout& layout);

}  // namespace ectors::store
