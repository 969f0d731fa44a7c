#include "store/internal/row_table.hpp"

#include <algorithm>
#include <utility>

#include "base/json.hpp"
#include "base/strings.hpp"

namespace ectors::store {

RowTable::RowTable(std::string table, std::optional<Group> only_group, const Layout& layout,
                   const std::vector<Column<Row>>& others)
    : Table{std::move(table), position_columns<Row>(layout)}, group(only_group) {
  columns.insert(columns.end(), others.begin(), others.end());
}

std::size_t table_for(Group group, std::span<const RowTable> tables) {
  std::size_t i = 0;
  while (tables[i].group && tables[i].group != group) ++i;
  return i;
}

Column<Row> ainvs_column() {
  return {"ainvs",
          [](Statement& insert, int parameter, const Row& row) {
            if (row.as_text) return insert.bind_lasting(parameter, row.as_text->ainvs);
            insert.bind_at(parameter, std::nullopt);
          },
          [](const Statement& select, int column, Row& row) {
            if (const std::string_view text = select.text(column); !text.empty())
              row.as_text = std::make_shared<RowText>(RowText{std::string(text)});
            return true;
          }};
}

Column<Row> structure_column(int least_order) {
  return {"structure",
          [](Statement& insert, int parameter, const Row& row) {
            insert.bind_lasting(parameter, structure(row.torsion.group));
          },
          [least_order](const Statement& select, int column, Row& row) {
            const auto* const group = std::ranges::find(all_groups, select.text(column), structure);
            if (group == all_groups.end()) return false;
            row.torsion.group = *group;
            return order(*group) >= least_order;
          }};
}

Column<Row> order_column() {
  return {"torsion_order",
          [](Statement& insert, int parameter, const Row& row) {
            insert.bind_at(parameter, Word{order(row.torsion.group)});
          },
          [](const Statement& select, int column, Row& row) {
            return select.integer(column) == order(row.torsion.group);
          }};
}

Column<Row> coordinate_column(std::string name, std::size_t generator, Coordinate coordinate) {
  const auto of = [=](auto& generators) -> auto& {
    return coordinate == Coordinate::x ? generators[generator].x : generators[generator].y;
  };
  return {std::move(name),
          [=](Statement& insert, int parameter, const Row& row) {
            if (generator >= generator_count(row.torsion.group)) {
              insert.bind_at(parameter, std::nullopt);
            } else if (row.as_text) {
              const std::string& number = of(row.as_text->generators);
              // Most are integers, and need no copy.
              if (!contains(number, "/")) return insert.bind_lasting(parameter, number);
              insert.bind_at(parameter, with_fractions_quoted(number));
            } else {
              insert.bind_at(parameter, of(row.torsion.generators));
            }
          },
          [=](const Statement& select, int column, Row& row) {
            if (generator >= generator_count(row.torsion.group)) return select.text(column).empty();
            if (row.as_text)
              return !(of(row.as_text->generators) = unquoted(select.text(column))).empty();
            of(row.torsion.generators) = select.integer(column);
            return true;
          }};
}

std::vector<Column<Row>> model_columns() {
  using enum Coordinate;
  return {ainvs_column(),
          structure_column(1),
          order_column(),
          coordinate_column("_x1", 0, x),
          coordinate_column("_y1", 0, y),
          coordinate_column("_x2", 1, x),
          coordinate_column("_y2", 1, y)};
}

}  // namespace ectors::store
