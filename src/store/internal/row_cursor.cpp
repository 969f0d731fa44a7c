#include "store/internal/row_cursor.hpp"

#include "base/strings.hpp"

namespace ectors {

std::string in_box(const Layout& layout) {
  std::vector<std::string> lows;
  std::vector<std::string> highs;
  std::string tests;
  for (std::size_t axis = 0; axis < layout.dimension(); ++axis) {
    lows.push_back("?" + std::to_string(2 * axis + 1));
    highs.push_back("?" + std::to_string(2 * axis + 2));
    if (axis == 0) continue;
    tests += " AND +" + quoted_name(layout.parameters[axis]) + " BETWEEN " + lows.back() + " AND " +
             highs.back();
  }
  const std::string key = "(" + key_columns(layout) + ")";
  return key + " >= (" + joined(lows, ",") + ") AND " + key + " <= (" + joined(highs, ",") + ")" +
         tests;
}

int bind_box(Statement& statement, const Box& box) {
  int parameter = 1;
  statement.bind();
  for (const auto& [lo, hi] : box) {
    statement.bind_at(parameter++, lo);
    statement.bind_at(parameter++, hi);
  }
  return parameter;
}

std::string key_columns(const Layout& layout, const std::string& suffix) {
  std::vector<std::string> columns;
  columns.reserve(layout.dimension());
  for (const std::string& parameter : layout.parameters)
    columns.push_back(quoted_name(parameter) + suffix);
  return joined(columns, ", ");
}

RowCursor::RowCursor(const Connection& connection, const Layout& layout, const RowTable& table,
                     const std::string& condition)
    : connection_(&connection),
      dimension_(layout.dimension()),
      table_(table),
      select_(connection, "SELECT " + key_columns(layout) + ", " + joined(table.columns, ", ") +
                              " FROM " + table.name + " WHERE " + condition + " AND " +
                              in_box(layout) + " ORDER BY " + key_columns(layout)) {}

void RowCursor::start(const Box& box) { bind_box(select_, box); }

std::optional<Row> RowCursor::next() {
  if (!select_.step()) return std::nullopt;
  Row row{.torsion = {table_.group.value_or(Group::trivial)}};
  int column = 0;
  for (std::size_t axis = 0; axis < dimension_; ++axis)
    row.position[axis] = select_.integer(column++);
  if (!table_.read(select_, column, row)) {
    connection_->damaged("the row of " + to_string(row.position, dimension_) +
                         " does not describe a group");
  }
  return row;
}

}  // namespace ectors
