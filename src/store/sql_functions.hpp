// The SQL functions. One source serves the loadable extension and `ectors query`.
#pragma once

#include <functional>
#include <string>

struct sqlite3;
struct sqlite3_context;
struct sqlite3_value;

#include "store/functions.hpp"

namespace ectors::store {

/// Throws InputError for a blob.
SqlDatum datum_of(sqlite3_value* value);
void set_result(sqlite3_context* context, const SqlDatum& result);

/// Returns an SQLite result code.
int register_sql_functions(sqlite3* connection, std::vector<SqlFunction> functions);

}  // namespace ectors::store
