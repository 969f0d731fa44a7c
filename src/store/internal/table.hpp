// A table of the file as a list of columns, each of which knows its part of a record. The
// statements follow from that list, so nothing counts parameters or columns. schema/ has the
// released text that creates each table.
#pragma once

#include <array>
#include <cstddef>
#include <functional>
#include <span>
#include <string>
#include <vector>

#include "base/strings.hpp"
#include "store/internal/sqlite.hpp"

namespace ectors::store {

template <class Record>
struct Column {
  std::string name;
  /// The record must last until the statement has run.
  std::function<void(Statement& insert, int parameter, const Record& record)> bind;
  /// The earlier columns have been read. Returns false if the value does not fit them.
  std::function<bool(const Statement& select, int column, Record& record)> read;
};

/// `field` gives a reference to a word of the record.
template <class Record, class Field>
Column<Record> integer_column(std::string name, Field field) {
  return {std::move(name),
          [field](Statement& insert, int parameter, const Record& record) {
            insert.bind_at(parameter, field(record));
          },
          [field](const Statement& select, int column, Record& record) {
            field(record) = select.integer(column);
            return true;
          }};
}

template <class Record>
struct Table {
  std::string name;
  std::vector<Column<Record>> columns;

  [[nodiscard]] std::string select() const { return "SELECT " + column_list() + " FROM " + name; }

  /// For so many records at once. OR FAIL spares SQLite a statement journal: any failure rolls back
  /// the whole transaction anyway.
  [[nodiscard]] std::string insert(std::size_t records = 1) const {
    const std::string values =
        "(" + joined(std::vector<std::string>(columns.size(), "?"), ",") + ")";
    return "INSERT OR FAIL INTO " + name + " (" + column_list() + ") VALUES " +
           joined(std::vector(records, values), ",");
  }

  /// Runs a statement from `insert(records.size())`.
  void write(Statement& insert, std::span<const Record* const> records) const {
    int parameter = 0;
    for (const Record* const record : records) {
      for (const Column<Record>& column : columns) column.bind(insert, ++parameter, *record);
    }
    insert.run();
  }

  template <class Records>
  void write_all(const Connection& connection, const Records& records) const {
    Statement one(connection, insert());
    for (const Record& record : records) write(one, std::array{&record});
  }

  /// The current row of a statement from `select`. Returns false if it is damaged.
  bool read(const Statement& select, Record& record) const {
    int place = 0;
    for (const Column<Record>& column : columns) {
      if (!column.read(select, place++, record)) return false;
    }
    return true;
  }

  /// Each is read into a copy of `blank`.
  [[nodiscard]] std::vector<Record> read_all(const Connection& connection,
                                             const Record& blank) const {
    std::vector<Record> records;
    for (Statement rows(connection, select()); rows.step();) {
      if (!read(rows, records.emplace_back(blank)))
        connection.damaged("a row of " + name + " is impossible");
    }
    return records;
  }

 private:
  [[nodiscard]] std::string column_list() const {
    return joined(columns, ", ", [](const auto& column) { return quoted_name(column.name); });
  }
};

}  // namespace ectors::store
