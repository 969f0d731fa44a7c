// Opening a database to read one consistent state, whoever owns it and wherever it lies.
#pragma once

#include <memory>

#include "store/internal/sqlite.hpp"

namespace ectors::store {

/// A connection inside a read transaction, or null if the database is blank. Unless the file is the
/// caller's own, it creates nothing beside it.
std::unique_ptr<Connection> open_snapshot(const Path& path);

}  // namespace ectors::store
