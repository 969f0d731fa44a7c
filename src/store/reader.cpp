#include "store/reader.hpp"

#include <algorithm>
#include <array>

#include "base/strings.hpp"
#include "store/internal/format.hpp"
#include "store/internal/snapshot.hpp"

namespace ectors {
namespace {

struct RowTable {
  std::string name;
  std::string columns;
  /// That of every row, if the table has only one.
  std::optional<Group> group;

  [[nodiscard]] std::string select() const {
    return "SELECT a, b, reduction" + columns + " FROM " + name;
  }
};

std::vector<RowTable> row_tables(Store store) {
  std::vector<RowTable> tables{{"order_two", ", x", Group::z2},
                               {"higher_torsion", ", structure, torsion_order, x1, y1, x2, y2"}};
  if (store == Store::all) tables.push_back({"trivial", "", Group::trivial});
  return tables;
}

Row decode(const Statement& select, std::optional<Group> known) {
  Row row{{select.integer(0), select.integer(1)}};
  unpack_reduction(select.integer(2), row);
  if (known) {
    row.torsion.group = *known;
    if (known == Group::z2) row.torsion.generators[0].x = select.integer(3);
    return row;
  }
  const auto* const group = std::ranges::find(all_groups, select.text(3), structure);
  if (group == all_groups.end() || order(*group) != select.integer(4) || order(*group) <= 2 ||
      is_cyclic(*group) != select.text(7).empty()) {
    throw SqliteError(SQLITE_CORRUPT,
                      "the database is damaged: the row of [" + std::to_string(row.curve.a) + "," +
                          std::to_string(row.curve.b) + "] does not describe a group");
  }
  row.torsion.group = *group;
  row.torsion.generators[0] = {select.integer(5), select.integer(6)};
  if (!is_cyclic(*group)) row.torsion.generators[1] = {select.integer(7), select.integer(8)};
  return row;
}

}  // namespace

Reader::Reader(const Path& path) : connection_(open_snapshot(path)) {
  if (!connection_) {
    throw std::runtime_error(path.string() + " is not an ectors database: it is empty");
  }
  contents_ = read_contents(*connection_);
}

std::optional<Contents> Reader::contents_if_any(const Path& path) {
  const auto connection = exists(path) ? open_snapshot(path) : nullptr;
  return connection ? std::optional(read_contents(*connection)) : std::nullopt;
}

Tile Reader::read_tile(const Rectangle& rectangle, Store store) {
  const auto tables = row_tables(contents_.store == Store::all ? store : Store::nontrivial);
  Tile tile{rectangle, {}};
  auto& rows = tile.rows;
  for (std::size_t i = 0; i < tables.size(); ++i) {
    if (i == tile_selects_.size()) {
      tile_selects_.emplace_back(*connection_, tables[i].select() +
                                                   " WHERE (a, b) >= (?1, ?3) AND (a, b) <= (?2, "
                                                   "?4) AND +b BETWEEN ?3 AND ?4 ORDER BY a, b");
    }
    const auto sorted = std::ssize(rows);
    Statement& select =
        tile_selects_[i].bind(rectangle.a.lo, rectangle.a.hi, rectangle.b.lo, rectangle.b.hi);
    while (select.step()) rows.push_back(decode(select, tables[i].group));
    std::ranges::inplace_merge(rows, rows.begin() + sorted, {}, &Row::curve);
  }
  return tile;
}

void Reader::for_each_row(std::optional<Group> group,
                          const std::function<void(const Row&)>& visit) const {
  const auto tables = row_tables(Store::all);
  const auto cursor = [&](const RowTable& table, const std::string& condition) {
    return Statement(*connection_, table.select() + " WHERE " + condition + " ORDER BY a, b");
  };
  const auto next = [](Statement& select, const RowTable& table) {
    return select.step() ? std::optional(decode(select, table.group)) : std::nullopt;
  };
  const RowTable& simple = tables[group == Group::trivial ? 2 : 0];
  Statement simple_rows = cursor(simple, !group || group == simple.group ? "1" : "0");
  Statement higher_rows = cursor(tables[1], group ? "structure = ?" : "1");
  if (group) higher_rows.bind(structure(*group));
  auto first = next(simple_rows, simple);
  auto second = next(higher_rows, tables[1]);
  while (first || second) {
    if (first && (!second || first->curve < second->curve)) {
      visit(*first);
      first = next(simple_rows, simple);
    } else {
      visit(second.value());
      second = next(higher_rows, tables[1]);
    }
  }
}

Word Reader::row_count() const {
  Word count = 0;
  for (const RowTable& table : row_tables(contents_.store)) {
    count += connection_->integer("SELECT count(*) FROM " + table.name);
  }
  return count;
}

std::vector<ShortCurve<Word>> Reader::rows_outside_coverage(std::size_t limit) const {
  std::vector<ShortCurve<Word>> curves;
  for (const RowTable& table : row_tables(contents_.store)) {
    Statement select(*connection_, "SELECT a, b FROM " + table.name +
                                       " WHERE NOT EXISTS (SELECT 1 FROM coverage WHERE a BETWEEN "
                                       "a_min AND a_max AND b BETWEEN b_min AND b_max)");
    while (curves.size() < limit && select.step()) {
      curves.push_back({select.integer(0), select.integer(1)});
    }
  }
  return curves;
}

std::vector<std::string> Reader::integrity_problems() const {
  std::vector<std::string> problems;
  for (Statement check(*connection_, "PRAGMA integrity_check(10)"); check.step();) {
    if (check.text(0) != "ok") problems.push_back(replaced(check.text(0), "\n", " "));
  }
  return problems;
}

}  // namespace ectors
