// The SQL functions. One source serves the loadable extension and `ectors query`.
#pragma once

#include <functional>
#include <string>

struct sqlite3;

#include "store/functions.hpp"

namespace ectors::store {

/// Returns an SQLite result code.
int register_sql_functions(sqlite3* connection, std::vector<SqlFunction> functions);

}  // namespace ectors::store
