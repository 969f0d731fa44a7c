// bare_insert SOURCE TABLE OUT prints the seconds that a plain loop takes to insert the rows of one
// table of integers into a new file: one prepared statement, one transaction, rows from memory.
#include <sqlite3.h>

#include <chrono>
#include <cstdio>
#include <cstdlib>
#include <string>
#include <vector>

namespace {

void require(bool condition, sqlite3* connection) {
  if (condition) return;
  std::fprintf(stderr, "%s\n", sqlite3_errmsg(connection));
  std::exit(1);
}

sqlite3* open(const char* path) {
  sqlite3* connection = nullptr;
  const int code = sqlite3_open_v2(
      path, &connection, SQLITE_OPEN_READWRITE | SQLITE_OPEN_CREATE | SQLITE_OPEN_NOMUTEX, nullptr);
  require(code == SQLITE_OK, connection);
  return connection;
}

sqlite3_stmt* prepare(sqlite3* connection, const std::string& sql) {
  sqlite3_stmt* statement = nullptr;
  require(sqlite3_prepare_v2(connection, sql.c_str(), -1, &statement, nullptr) == SQLITE_OK,
          connection);
  return statement;
}

void execute(sqlite3* connection, const char* sql) {
  require(sqlite3_exec(connection, sql, nullptr, nullptr, nullptr) == SQLITE_OK, connection);
}

}  // namespace

int main(int count, char** words) {
  if (count != 4) return 2;
  const std::string table = words[2];
  sqlite3* const source = open(words[1]);
  sqlite3_stmt* const schema =
      prepare(source, "SELECT sql FROM sqlite_master WHERE name = '" + table + "'");
  require(sqlite3_step(schema) == SQLITE_ROW, source);
  sqlite3_stmt* const select = prepare(source, "SELECT * FROM " + table);
  const int columns = sqlite3_column_count(select);
  std::vector<sqlite3_int64> values;
  while (sqlite3_step(select) == SQLITE_ROW) {
    for (int i = 0; i < columns; ++i) values.push_back(sqlite3_column_int64(select, i));
  }

  const auto start = std::chrono::steady_clock::now();
  sqlite3* const out = open(words[3]);
  execute(out, "BEGIN");
  execute(out, reinterpret_cast<const char*>(sqlite3_column_text(schema, 0)));
  std::string sql = "INSERT INTO " + table + " VALUES (?";
  for (int i = 1; i < columns; ++i) sql += ",?";
  sqlite3_stmt* const insert = prepare(out, sql + ")");
  for (auto value = values.begin(); value != values.end(); sqlite3_reset(insert)) {
    for (int i = 1; i <= columns; ++i) sqlite3_bind_int64(insert, i, *value++);
    require(sqlite3_step(insert) == SQLITE_DONE, out);
  }
  execute(out, "COMMIT");
  std::printf("%f\n",
              std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count());
}
