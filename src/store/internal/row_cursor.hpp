// The rows of one table that lie in a box, in order.
#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <string>

#include "store/internal/row_table.hpp"

namespace ectors::store {

class RowCursor {
 public:
  /// `condition` is more SQL that the rows must meet.
  RowCursor(const Connection& connection, Layout layout, RowTable table,
            std::string condition = "1");

  void start(const Box& box);

  /// Reads the next row, if there is one. Throws if it is damaged.
  bool next(Row& row);

 private:
  const Connection* connection_;
  Layout layout_;
  RowTable table_;
  std::string condition_;
  /// One for each shape of box, made when it is first needed.
  std::array<std::optional<Statement>, max_parameters> selects_;
  std::size_t run_ = 0;
};

/// A condition for `bind_box`, on any box that starts with as many single values as this one.
/// SQLite seeks those and the next range, and tests the later parameters.
std::string in_box(const Layout& layout, const Box& box);

/// Starts the statement again with the ends of each side.
void bind_box(Statement& statement, const Box& box);

/// The parameters' columns, "a", "b", each followed by `suffix`.
std::string key_columns(const Layout& layout, const std::string& suffix = "");

}  // namespace ectors::store
