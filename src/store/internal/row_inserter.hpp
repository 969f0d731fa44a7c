// Inserts rows of curves as fast as SQLite takes them.
#pragma once

#include <span>

#include "search/region/row.hpp"
#include "store/internal/sqlite.hpp"

namespace ectors {

/// Rows of integers for one table. A statement that inserts many at once keeps its cursor at the
/// end of the table, which halves the cost of each.
class BulkInsert {
 public:
  BulkInsert(const Connection& connection, const std::string& table, std::size_t columns);

  void insert(std::span<const Word> values);

 private:
  std::size_t columns_;
  Statement many_;
  Statement one_;
};

class RowInserter {
 public:
  RowInserter(const Connection& connection, Store store);

  /// Inside a transaction, which must be rolled back if this throws.
  void insert(const std::vector<Row>& rows);

  /// What one row takes on this machine, from timing a few in memory.
  static double measure_seconds_per_row();

 private:
  BulkInsert order_two_;
  Statement higher_;
  std::optional<BulkInsert> trivial_;
  std::vector<Word> order_two_values_;
  std::vector<Word> trivial_values_;
};

}  // namespace ectors
