#include "store/internal/sqlite.hpp"

#include <system_error>

#include "base/strings.hpp"

namespace ectors::store {
namespace {

/// A file's name stays a name, even if it is ":memory:" or has a question mark.
std::string uri_of(const Path& path, std::string_view options) {
  const std::string name = std::filesystem::absolute(path).string();
  return "file://" + replaced(replaced(replaced(name, "%", "%25"), "?", "%3f"), "#", "%23") + "?" +
         std::string(options);
}

/// SQLite says "attempt to write a readonly database" whichever file is in its way.
std::optional<std::string> lacking_permission(const Path& path) {
  std::error_code missing;
  const Path real = std::filesystem::canonical(path, missing);
  if (missing) return std::nullopt;
  if (!is_writable(real)) return "you may not write this file";
  for (const char* const ending : {"-wal", "-shm", "-journal"}) {
    const Path beside = Path(real) += ending;
    if (exists(beside) && !is_writable(beside)) {
      return "you may not write " + beside.string() +
             ", which another user's program may have left. Have its owner make it writable";
    }
  }
  if (is_writable(real.parent_path())) return std::nullopt;
  return "you may not write the folder " + real.parent_path().string() +
         ", where SQLite keeps its journal";
}

std::string cause_of(sqlite3* handle, const Path& path) {
  const int code = sqlite3_errcode(handle);
  if (code == SQLITE_READONLY || code == SQLITE_CANTOPEN) {
    if (auto cause = lacking_permission(path)) return std::move(*cause);
  }
  std::string cause = sqlite3_errmsg(handle);
  const int system_code = sqlite3_system_errno(handle);
  if ((code == SQLITE_IOERR || code == SQLITE_CANTOPEN) && system_code != 0) {
    cause += " (" + std::generic_category().message(system_code) + ")";
  }
  return cause;
}

}  // namespace

bool SqliteError::is_disk_failure() const { return code_ == SQLITE_FULL || code_ == SQLITE_IOERR; }

std::string quoted_name(std::string_view name) { return '"' + replaced(name, "\"", "\"\"") + '"'; }

Connection::Connection(Path path, std::string_view options) : path_(std::move(path)) {
  constexpr int flags =
      SQLITE_OPEN_READWRITE | SQLITE_OPEN_CREATE | SQLITE_OPEN_URI | SQLITE_OPEN_NOMUTEX;

  if (const int code = sqlite3_open_v2(uri_of(path_, options).c_str(), &handle_, flags, nullptr);
      code != SQLITE_OK) {
    const std::string cause = cause_of(handle_, path_);
    sqlite3_close_v2(handle_);
    throw SqliteError(code, path_.string() + ": " + cause);
  }
  // Otherwise a misspelt "name" would be taken for a string.
  sqlite3_db_config(handle_, SQLITE_DBCONFIG_DQS_DML, 0, nullptr);
}

void Connection::check_unchanged() const {
  if (!frozen_at_ || last_write_time(path_) == *frozen_at_) return;
  throw std::runtime_error(path_.string() +
                           " changed while it was read, so any output above is void. It is in WAL "
                           "mode, where only its owner can lock it; run the command again");
}

void Connection::damaged(const std::string& what) const {
  check_unchanged();
  throw SqliteError(SQLITE_CORRUPT, path_.string() + " is damaged: " + what);
}

void Connection::fail() const {
  check_unchanged();
  throw SqliteError(sqlite3_errcode(handle_), path_.string() + ": " + cause_of(handle_, path_));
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

std::optional<std::string> Connection::definition_of(std::string_view name) const {
  Statement select(
      *this, "SELECT sql FROM sqlite_master WHERE type != 'trigger' AND name = ? COLLATE NOCASE");
  return select.bind(name).step() ? std::optional(std::string(select.text(0))) : std::nullopt;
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

void Statement::bind_datum(int parameter, const Datum& value) {
  if (const auto* const integer = std::get_if<Word>(&value)) return bind_at(parameter, *integer);
  if (const auto* const text = std::get_if<std::string>(&value)) return bind_at(parameter, *text);
  const auto* const real = std::get_if<double>(&value);
  if (real == nullptr) return bind_at(parameter, std::nullopt);
  sqlite3_bind_double(get(), parameter, *real);
}

bool Statement::step() {
  const bool first = sqlite3_stmt_busy(get()) == 0;
  const int code = sqlite3_step(get());
  if (first || code == SQLITE_DONE) connection_->check_unchanged();
  if (code != SQLITE_ROW && code != SQLITE_DONE) connection_->fail();
  return code == SQLITE_ROW;
}

Word Statement::integer(int column) const {
  sqlite3_value* const value = sqlite3_column_value(get(), column);
  if (sqlite3_value_type(value) != SQLITE_INTEGER) {
    connection_->damaged(excerpt(text(column)) + " in the column " +
                         sqlite3_column_name(get(), column) + " is not an integer");
  }
  return sqlite3_value_int64(value);
}

Datum Statement::datum(int column) const {
  switch (sqlite3_column_type(get(), column)) {
    case SQLITE_NULL:
      return {};
    case SQLITE_INTEGER:
      return Word{sqlite3_column_int64(get(), column)};
    case SQLITE_FLOAT:
      return sqlite3_column_double(get(), column);
    default:
      return std::string(text(column));
  }
}

std::string_view Statement::text(int column) const {
  const auto* const bytes = reinterpret_cast<const char*>(sqlite3_column_text(get(), column));
  if (bytes == nullptr) return "";
  return {bytes, static_cast<std::size_t>(sqlite3_column_bytes(get(), column))};
}

}  // namespace ectors::store
