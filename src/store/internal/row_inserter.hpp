// Inserts rows of curves as fast as SQLite takes them.
#pragma once

#include <vector>

#include "store/internal/row_table.hpp"

namespace ectors::store {

class RowInserter {
 public:
  RowInserter(const Connection& connection, std::vector<RowTable> tables);

  /// Inside a transaction, which must be rolled back if this throws.
  void insert(const std::vector<Row>& rows);

 private:
  /// A statement that inserts many rows at once keeps its cursor at the end of the table, which
  /// halves the cost of each.
  struct Queue {
    Statement many;
    Statement one;
    std::vector<const Row*> rows;
  };

  std::vector<RowTable> tables_;
  std::vector<Queue> queues_;
};

}  // namespace ectors::store
