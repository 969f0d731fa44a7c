#include "store/sqlite.hpp"

#include <system_error>

#include "text/strings.hpp"

namespace ectors {
namespace {

/// A file's name stays a name, even if it is ":memory:" or has a question mark.
std::string uri_of(const Path& path, std::string_view options) {
  const std::string name = std::filesystem::absolute(path).string();
  return "file://" + replaced(replaced(replaced(name, "%", "%25"), "?", "%3f"), "#", "%23") + "?" +
         std::string(options);
}

std::string cause_of(sqlite3* handle) {
  const int code = sqlite3_errcode(handle);
  std::string cause = sqlite3_errmsg(handle);
  const int system_code = sqlite3_system_errno(handle);
  if ((code == SQLITE_IOERR || code == SQLITE_CANTOPEN) && system_code != 0) {
    cause += " (" + std::generic_category().message(system_code) + ")";
  }
  return cause;
}

}  // namespace

Connection::Connection(Path path, std::string_view options) : path_(std::move(path)) {
  constexpr int flags =
      SQLITE_OPEN_READWRITE | SQLITE_OPEN_CREATE | SQLITE_OPEN_URI | SQLITE_OPEN_NOMUTEX;
  // Fails harmlessly once SQLite has started. The statistics cost a lock for each allocation.
  static const int configured = sqlite3_config(SQLITE_CONFIG_MEMSTATUS, 0);
  static_cast<void>(configured);
  if (const int code = sqlite3_open_v2(uri_of(path_, options).c_str(), &handle_, flags, nullptr);
      code != SQLITE_OK) {
    const std::string cause = cause_of(handle_);
    sqlite3_close_v2(handle_);
    throw SqliteError(code, path_.string() + ": " + cause);
  }
  // Otherwise a misspelt "name" would be taken for a string.
  sqlite3_db_config(handle_, SQLITE_DBCONFIG_DQS_DML, 0, nullptr);
}

void Connection::fail() const {
  throw SqliteError(sqlite3_errcode(handle_), path_.string() + ": " + cause_of(handle_));
}

void Connection::execute(const std::string& sql) const {
  if (sqlite3_exec(handle_, sql.c_str(), nullptr, nullptr, nullptr) != SQLITE_OK) fail();
}

Word Connection::integer(std::string_view sql) const {
  Statement statement(*this, sql);
  statement.step();
  return statement.integer(0);
}

std::string Connection::text(std::string_view sql) const {
  Statement statement(*this, sql);
  statement.step();
  return std::string(statement.text(0));
}

Statement::Statement(const Connection& connection, std::string_view sql, std::string_view* rest)
    : connection_(&connection) {
  sqlite3_stmt* handle = nullptr;
  const char* end = nullptr;
  if (sqlite3_prepare_v2(connection.get(), sql.data(), static_cast<int>(sql.size()), &handle,
                         &end) != SQLITE_OK) {
    connection.fail();
  }
  handle_.reset(handle);
  if (rest != nullptr) *rest = sql.substr(end - sql.data());
}

void Statement::bind_at(int parameter, std::optional<Word> value) {
  if (value) return bind_at(parameter, *value);
  sqlite3_bind_null(get(), parameter);
}

void Statement::bind_at(int parameter, std::string_view value) {
  if (sqlite3_bind_text(get(), parameter, value.data(), static_cast<int>(value.size()),
                        SQLITE_TRANSIENT) != SQLITE_OK) {
    connection_->fail();
  }
}

bool Statement::step() {
  const int code = sqlite3_step(get());
  if (code != SQLITE_ROW && code != SQLITE_DONE) connection_->fail();
  return code == SQLITE_ROW;
}

Word Statement::integer(int column) const {
  sqlite3_value* const value = sqlite3_column_value(get(), column);
  if (sqlite3_value_type(value) != SQLITE_INTEGER) {
    throw SqliteError(SQLITE_CORRUPT, connection_->path().string() +
                                          " is damaged: " + excerpt(text(column)) +
                                          " in the column " + sqlite3_column_name(get(), column) +
                                          " is not an integer");
  }
  return sqlite3_value_int64(value);
}

std::string_view Statement::text(int column) const {
  const auto* const bytes = reinterpret_cast<const char*>(sqlite3_column_text(get(), column));
  if (bytes == nullptr) return "";
  return {bytes, static_cast<std::size_t>(sqlite3_column_bytes(get(), column))};
}

}  // namespace ectors
