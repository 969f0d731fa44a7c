#include "store/internal/row_cursor.hpp"

#include <utility>
#include <vector>

#include "base/strings.hpp"

namespace ectors::store {

namespace {

/// The first side that has more than one value, or else the last.
std::size_t first_run(const Box& box) {
  std::size_t axis = 0;
  while (axis + 1 < box.dimension() && box[axis].lo == box[axis].hi) ++axis;
  return axis;
}

}  // namespace

std::string in_box(const Layout& layout, const Box& box) {
  const std::size_t run = first_run(box);
  std::vector<std::string> tests;
  for (std::size_t axis = 0; axis < layout.dimension(); ++axis) {
    const std::string range =
        " BETWEEN ?" + std::to_string(2 * axis + 1) + " AND ?" + std::to_string(2 * axis + 2);
    tests.push_back((axis > run ? "+" : "") + quoted_name(layout.axes()[axis]) +
                    (axis < run ? " = ?" + std::to_string(2 * axis + 1) : range));
  }
  return joined(tests, " AND ");
}

void bind_box(Statement& statement, const Box& box) {
  int parameter = 1;
  statement.bind();
  for (const auto& [lo, hi] : box) {
    statement.bind_at(parameter++, lo);
    statement.bind_at(parameter++, hi);
  }
}

std::string key_columns(const Layout& layout, const std::string& suffix) {
  return joined(layout.axes(), ", ", [&](const auto& axis) { return quoted_name(axis) + suffix; });
}

RowCursor::RowCursor(const Connection& connection, Layout layout, RowTable table,
                     std::string condition)
    : connection_(&connection),
      layout_(std::move(layout)),
      table_(std::move(table)),
      condition_(std::move(condition)) {}

void RowCursor::start(const Box& box) {
  run_ = first_run(box);
  if (!selects_.at(run_)) {
    selects_[run_].emplace(*connection_, table_.select() + " WHERE " + condition_ + " AND " +
                                             in_box(layout_, box) + " ORDER BY " +
                                             key_columns(layout_));
  }
  bind_box(*selects_[run_], box);
}

bool RowCursor::next(Row& row) {
  Statement& select = *selects_[run_];
  if (!select.step()) return false;
  row.torsion = {table_.group.value_or(Group::trivial)};
  row.as_text.reset();
  if (!table_.read(select, row)) {
    connection_->damaged("the row of " + to_string(row.position, layout_.dimension()) +
                         " does not describe a group");
  }
  return true;
}

}  // namespace ectors::store
