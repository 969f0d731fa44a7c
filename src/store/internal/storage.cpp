
#include <algorithm>
#include <cstddef>
#include <memory>
#include <span>
#include <string_view>

#include "base/strings.hpp"
#include "store/internal/contents_tables.hpp"

namespace ectors::store {
namespace {

constexpr const char* format_2_schema =
#include "schema/format_2.sql.inc"
    ;

}  // namespace

std::unique_ptr<Storage> storage_of(const Layout& layout) {
  const Family* const family = layout.space->family();
  return family == nullptr ? plane_storage(layout) : family_storage(layout, *family);
}

std::size_t table_for(Group group, std::span<const RowTable> tables) {
  std::size_t i = 0;
  while (tables[i].group && tables[i].group != group) ++i;
  return i;
}

void create_tables_with_pieces(const Connection& connection, const Layout& layout,
                               std::string_view curve, std::string_view parameters) {
  connection.execute(
      replaced(format_2_schema, "@BOUNDS@", bound_columns(layout, " INTEGER NOT NULL")));
  Statement(connection, "INSERT INTO summary VALUES (?, 0, ?, nullif(?, ''), ?)")
      .bind(name(layout.store), Word{layout.store.min_order}, curve, parameters)
      .run();
}

void bind_group(Statement& insert, int parameter, const Row& row) {
  insert.bind_lasting(parameter, structure(row.torsion.group));
  insert.bind_at(parameter + 1, Word{order(row.torsion.group)});
}

bool read_group(const Statement& select, int column, Row& row) {
  const auto* const group = std::ranges::find(all_groups, select.text(column), structure);
  if (group == all_groups.end() || order(*group) != select.integer(column + 1)) return false;
  row.torsion.group = *group;
  return true;
}

double integer_bytes(Word typical) {
  return static_cast<double>(ceil_div<Word>(bit_length(typical) + 1, 8));
}

}  // namespace ectors::store
