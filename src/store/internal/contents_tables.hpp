// The small tables that the kinds of file share, which hold most of the `Contents`.
#pragma once

#include <functional>

#include <string>
#include <vector>

#include "store/contents.hpp"
#include "store/internal/table.hpp"

namespace ectors::store {

/// One consistent state, even while a sweep writes.
Contents read_contents(const Connection& connection);

/// Replaces the rows of `coverage` or `requested`.
void write_boxes(const Connection& connection, const std::string& table, const Layout& layout,
                 const BoxSet& boxes);

/// NAME_min and NAME_max for each axis. `box_of` gives the box of a record.
template <class Record, class BoxOf>
std::vector<Column<Record>> bound_columns(const Layout& layout, BoxOf box_of) {
  std::vector<Column<Record>> columns;
  for (std::size_t axis = 0; axis < layout.dimension(); ++axis) {
    const auto side = [=](auto& record) -> auto& { return std::invoke(box_of, record)[axis]; };
    const std::string& name = layout.axes()[axis];
    columns.push_back(integer_column<Record>(
        name + "_min", [=](auto& record) -> auto& { return side(record).lo; }));
    columns.push_back(integer_column<Record>(
        name + "_max", [=](auto& record) -> auto& { return side(record).hi; }));
  }
  return columns;
}

/// Throws if a box that was read can only come from damage.
void check_box(const Connection& connection, const Box& box);

/// From the columns `curve` and `parameters` of `summary`, and the table `parameters`.
std::shared_ptr<const ParameterSpace> read_space(const Connection& connection);
void create_parameter_table(const Connection& connection, const Layout& layout);

/// A file of schema/, with the columns of the layout for its @KEY@, @COLUMNS@ and @BOUNDS@.
std::string filled_in(std::string_view schema, const Layout& layout);

}  // namespace ectors::store
