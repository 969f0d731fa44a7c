// RAII over the SQLite C API. Every failure throws, with a message that names the file.
#pragma once

#include <sqlite3.h>

#include <filesystem>
#include <memory>
#include <optional>
#include <string>

#include "base/files.hpp"
#include "cells/annotation.hpp"
#include "math/arith/word.hpp"
#include "store/error.hpp"

namespace ectors::store {

class Connection {
 public:
  /// `options` are the parameters of an SQLite URI, such as "mode=ro".
  Connection(Path path, std::string_view options);
  Connection(const Connection&) = delete;
  Connection& operator=(const Connection&) = delete;
  ~Connection() { sqlite3_close_v2(handle_); }

  [[nodiscard]] sqlite3* get() const { return handle_; }
  [[nodiscard]] const Path& path() const { return path_; }

  void execute(const std::string& sql) const;
  /// The first column of the first row.
  [[nodiscard]] Word integer(std::string_view sql) const;
  [[nodiscard]] std::string text(std::string_view sql) const;
  /// The SQL that made the table, view or index of that name, if there is one.
  [[nodiscard]] std::optional<std::string> definition_of(std::string_view name) const;

  /// For a file that is read with no locks: from now on, a statement fails if the file has changed.
  void require_unchanged_since(std::filesystem::file_time_type time) { frozen_at_ = time; }
  void check_unchanged() const;

  [[noreturn]] void damaged(const std::string& what) const;

  /// Throws for the call that has just failed.
  [[noreturn]] void fail() const;

 private:
  Path path_;
  sqlite3* handle_ = nullptr;
  std::optional<std::filesystem::file_time_type> frozen_at_;
};

class Statement {
 public:
  /// Prepares the first statement of `sql`, and sets `rest`, if given, to what follows it.
  Statement(const Connection& connection, std::string_view sql, std::string_view* rest = nullptr);

  /// Null if the text held no statement.
  [[nodiscard]] sqlite3_stmt* get() const { return handle_.get(); }

  /// Parameters count from 1, and columns from 0.
  void bind_at(int parameter, Word value) { sqlite3_bind_int64(get(), parameter, value); }
  void bind_at(int parameter, std::optional<Word> value);
  void bind_at(int parameter, std::string_view value);
  void bind_datum(int parameter, const Datum& value);
  /// Without copying the text, which must last until the statement has run.
  void bind_lasting(int parameter, std::string_view value) {
    sqlite3_bind_text(get(), parameter, value.data(), static_cast<int>(value.size()),
                      SQLITE_STATIC);
  }

  /// Starts the statement again, with these parameters.
  template <class... Values>
  Statement& bind(const Values&... values) {
    sqlite3_reset(get());
    int parameter = 0;
    (bind_at(++parameter, values), ...);
    return *this;
  }

  /// Whether there is a row.
  bool step();
  /// For a statement with no rows.
  void run() {
    step();
    sqlite3_reset(get());
  }

  /// Throws if the value is of another type, which only damage can cause.
  [[nodiscard]] Word integer(int column) const;
  [[nodiscard]] std::string_view text(int column) const;
  [[nodiscard]] Datum datum(int column) const;

 private:
  const Connection* connection_;
  std::unique_ptr<sqlite3_stmt, int (*)(sqlite3_stmt*)> handle_{nullptr, sqlite3_finalize};
};

/// A name as it may stand in SQL, whatever it holds.
std::string quoted_name(std::string_view name);

}  // namespace ectors::store
