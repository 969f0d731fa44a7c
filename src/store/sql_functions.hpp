// The SQL functions. One source serves the loadable extension and `ectors query`.
#pragma once

#include <functional>
#include <string>

struct sqlite3;

namespace ectors {

/// Returns an SQLite result code.
int register_sql_functions(sqlite3* connection,
                           const std::function<void(const std::string&)>& warn);

}  // namespace ectors
