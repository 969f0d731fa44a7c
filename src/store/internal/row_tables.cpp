#include "store/internal/row_tables.hpp"

#include <algorithm>
#include "base/strings.hpp"
#include "math/curve/notation.hpp"

namespace ectors::store {
namespace {

/// The column `reduction`. Assumes that the least good prime is below 256, as it is for words.
constexpr Word pack_reduction(const Row& row) {
  const Word p = row.torsion.good_prime;
  const Word code = 32 * (p - 2) + p + 1 - row.torsion.points_mod_p;
  return row.minimal ? code : -code;
}

constexpr void unpack_reduction(Word code, Row& row) {
  const auto size = static_cast<std::int32_t>(std::min<std::uint64_t>(magnitude(code), 1 << 30));
  row.torsion.good_prime = size / 64 * 2 + 3;
  row.torsion.points_mod_p = row.torsion.good_prime + 33 - size % 64;
  row.minimal = code > 0;
}

void bind_trivial(Statement& insert, int parameter, const Row& row) {
  insert.bind_at(parameter, pack_reduction(row));
}

bool read_trivial(const Statement& select, int column, Row& row) {
  unpack_reduction(select.integer(column), row);
  return true;
}

void bind_root(Statement& insert, int parameter, const Row& row) {
  bind_trivial(insert, parameter, row);
  insert.bind_at(parameter + 1, row.torsion.generators[0].x);
}

bool read_root(const Statement& select, int column, Row& row) {
  row.torsion.generators[0].x = select.integer(column + 1);
  return read_trivial(select, column, row);
}

void bind_point(Statement& insert, int parameter, const Row& row) {
  bind_root(insert, parameter, row);
  insert.bind_at(parameter + 2, row.torsion.generators[0].y);
}

bool read_point(const Statement& select, int column, Row& row) {
  row.torsion.generators[0].y = select.integer(column + 2);
  return read_root(select, column, row);
}

void bind_roots(Statement& insert, int parameter, const Row& row) {
  bind_root(insert, parameter, row);
  insert.bind_at(parameter + 2, row.torsion.generators[1].x);
}

bool read_roots(const Statement& select, int column, Row& row) {
  row.torsion.generators[1].x = select.integer(column + 2);
  return read_root(select, column, row);
}

/// The columns `structure` and `torsion_order`.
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

void bind_higher(Statement& insert, int parameter, const Row& row) {
  const auto& [first, second] = row.torsion.generators;
  const auto if_second = [&](Word n) {
    return is_cyclic(row.torsion.group) ? std::nullopt : std::optional(n);
  };
  bind_trivial(insert, parameter, row);
  bind_group(insert, parameter + 1, row);
  insert.bind_at(parameter + 3, first.x);
  insert.bind_at(parameter + 4, first.y);
  insert.bind_at(parameter + 5, if_second(second.x));
  insert.bind_at(parameter + 6, if_second(second.y));
}

bool read_higher(const Statement& select, int column, Row& row) {
  auto& [group, p, points, generators] = row.torsion;
  if (!read_group(select, column + 1, row) || order(group) <= 2 ||
      is_cyclic(group) != select.text(column + 5).empty()) {
    return false;
  }
  generators[0] = {select.integer(column + 3), select.integer(column + 4)};
  if (!is_cyclic(group)) generators[1] = {select.integer(column + 5), select.integer(column + 6)};
  return read_trivial(select, column, row);
}

// A member of a curve with parameters has `ainvs`, and then two coordinates for each generator.

void bind_member_points(Statement& insert, int parameter, const Row& row) {
  for (std::size_t i = 0; i < generator_count(row.torsion.group); ++i, parameter += 2) {
    if (row.as_text) {
      insert.bind_at(parameter, std::string_view(as_json_number(row.as_text->generators[i].x)));
      insert.bind_at(parameter + 1, std::string_view(as_json_number(row.as_text->generators[i].y)));
    } else {
      insert.bind_at(parameter, row.torsion.generators[i].x);
      insert.bind_at(parameter + 1, row.torsion.generators[i].y);
    }
  }
}

/// The points start `Gap` columns after `ainvs`.
template <int Gap>
void bind_member(Statement& insert, int parameter, const Row& row) {
  if (row.as_text) {
    insert.bind_lasting(parameter, row.as_text->ainvs);
  } else {
    insert.bind_at(parameter, std::nullopt);
  }
  bind_member_points(insert, parameter + Gap, row);
}

template <int Gap>
bool read_member(const Statement& select, int column, Row& row) {
  RowText as_text{std::string(select.text(column))};
  column += Gap;
  for (std::size_t i = 0; i < generator_count(row.torsion.group); ++i, column += 2) {
    if (as_text.ainvs.empty()) {
      row.torsion.generators[i] = {select.integer(column), select.integer(column + 1)};
    } else {
      as_text.generators[i] = {std::string(unquoted(select.text(column))),
                               std::string(unquoted(select.text(column + 1)))};
    }
  }
  if (!as_text.ainvs.empty()) row.as_text = std::make_shared<RowText>(std::move(as_text));
  return true;
}

void bind_higher_member(Statement& insert, int parameter, const Row& row) {
  bind_group(insert, parameter + 1, row);
  insert.bind_at(parameter + 5, std::nullopt);
  insert.bind_at(parameter + 6, std::nullopt);
  bind_member<3>(insert, parameter, row);
}

bool read_higher_member(const Statement& select, int column, Row& row) {
  return read_group(select, column + 1, row) && order(row.torsion.group) > 2 &&
         is_cyclic(row.torsion.group) == select.text(column + 5).empty() &&
         read_member<3>(select, column, row);
}

std::vector<RowTable> member_tables() {
  return {{"trivial", {"ainvs"}, Group::trivial, bind_member<1>, read_member<1>},
          {"order_two", {"ainvs", "_x1", "_y1"}, Group::z2, bind_member<1>, read_member<1>},
          {"full_two_torsion",
           {"ainvs", "_x1", "_y1", "_x2", "_y2"},
           Group::z2xz2,
           bind_member<1>,
           read_member<1>},
          {"higher_torsion",
           {"ainvs", "structure", "torsion_order", "_x1", "_y1", "_x2", "_y2"},
           std::nullopt,
           bind_higher_member,
           read_higher_member}};
}

}  // namespace

std::vector<RowTable> row_tables(const Layout& layout) {
  if (!layout.is_plane()) return member_tables();
  std::vector<RowTable> tables;
  if (layout.store == Store::all) {
    tables.push_back({"trivial", {"reduction"}, Group::trivial, bind_trivial, read_trivial});
  }
  if (layout.format_version() == 1) {
    tables.push_back({"order_two", {"reduction", "x"}, Group::z2, bind_root, read_root});
  } else {
    tables.push_back({"order_three", {"reduction", "x", "y"}, Group::z3, bind_point, read_point});
    tables.push_back(
        {"full_two_torsion", {"reduction", "x1", "x2"}, Group::z2xz2, bind_roots, read_roots});
    tables.push_back({"order_six", {"reduction", "x", "y"}, Group::z6, bind_point, read_point});
  }
  tables.push_back({"higher_torsion",
                    {"reduction", "structure", "torsion_order", "x1", "y1", "x2", "y2"},
                    std::nullopt,
                    bind_higher,
                    read_higher});
  return tables;
}

std::size_t table_for(Group group, std::span<const RowTable> tables) {
  std::size_t i = 0;
  while (tables[i].group && tables[i].group != group) ++i;
  return i;
}

}  // namespace ectors::store
