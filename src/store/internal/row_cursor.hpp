// The rows of one table that lie in a box, in order.
#pragma once

#include "store/internal/row_tables.hpp"

namespace ectors {

class RowCursor {
 public:
  /// `condition` is more SQL that the rows must meet.
  RowCursor(const Connection& connection, const Layout& layout, const RowTable& table,
            const std::string& condition = "1");

  void start(const Box& box);

  /// Throws if the row is damaged.
  std::optional<Row> next();

 private:
  const Connection* connection_;
  std::size_t dimension_;
  RowTable table_;
  Statement select_;
};

/// A condition for `bind_box`: a range of the key, which SQLite seeks, and then a test of the later
/// parameters.
std::string in_box(const Layout& layout);

/// Starts the statement again with the ends of each side. Returns the number of the next parameter.
int bind_box(Statement& statement, const Box& box);

/// The parameters' columns, "a", "b", each followed by `suffix`.
std::string key_columns(const Layout& layout, const std::string& suffix = "");

}  // namespace ectors
