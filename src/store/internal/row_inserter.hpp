// Inserts rows of curves as fast as SQLite takes them.
#pragma once

#include <optional>
#include <vector>

#include "search/space/best_rows.hpp"
#include "search/space/layout.hpp"
#include "store/internal/sqlite.hpp"
#include "store/internal/storage.hpp"

namespace ectors::store {

class RowInserter {
 public:
  /// The layout must outlive it.
  RowInserter(const Connection& connection, const Layout& layout);

  /// Inside a transaction, which must be rolled back if this throws. A search for high rank
  /// takes only the rows that are among its best, and drops those that they displace.
  void insert(const std::vector<Row>& rows);

 private:
  /// A statement that inserts many rows at once keeps its cursor at the end of the table, which
  /// halves the cost of each.
  struct Queue {
    Statement many;
    Statement one;
    std::vector<const Row*> rows;
  };

  void insert_if_best(const Row& row);

  std::vector<RowTable> tables_;
  std::vector<Queue> queues_;
  std::optional<BestRows> best_;
  std::optional<Statement> delete_;
  std::size_t dimension_;
};

}  // namespace ectors::store
