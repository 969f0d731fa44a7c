// The SQL functions. One source serves the loadable extension and `ectors query`.
#pragma once

struct sqlite3;

namespace ectors {

/// Returns an SQLite result code.
int register_sql_functions(sqlite3* connection);

}  // namespace ectors
