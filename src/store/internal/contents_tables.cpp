#include "store/internal/contents_tables.hpp"

#include <algorithm>

#include "base/strings.hpp"
#include "store/internal/row_cursor.hpp"

namespace ectors {
namespace {

std::string bound_columns(const Layout& layout) {
  std::vector<std::string> columns;
  for (const std::string& parameter : layout.parameters) {
    columns.insert(columns.end(),
                   {quoted_name(parameter + "_min"), quoted_name(parameter + "_max")});
  }
  return joined(columns, ", ");
}

/// From the first columns of a row.
Box box_in(const Connection& connection, const Statement& select, const Layout& layout) {
  Box box = Box::at({}, layout.dimension());
  for (std::size_t axis = 0; axis < box.dimension(); ++axis) {
    const auto column = static_cast<int>(2 * axis);
    box[axis] = {select.integer(column), select.integer(column + 1)};
    if (box[axis].empty() || box[axis].lo < -max_sweep_coefficient ||
        box[axis].hi > max_sweep_coefficient) {
      connection.damaged("it lists an impossible range");
    }
  }
  return box;
}

std::vector<Box> read_boxes(const Connection& connection, const std::string& table,
                            const Layout& layout) {
  std::vector<Box> boxes;
  for (Statement select(connection, "SELECT " + bound_columns(layout) + " FROM " + table);
       select.step();) {
    boxes.push_back(box_in(connection, select, layout));
  }
  return boxes;
}

Frequencies<Integer> read_counts(const Connection& connection) {
  Frequencies<Integer> frequencies;
  Statement select(connection, "SELECT count, minimal_count FROM counts WHERE structure = ?");
  for (const Group group : all_groups) {
    if (!select.bind(structure(group)).step()) {
      connection.damaged("counts has no row for " + std::string(name(group)));
    }
    frequencies[group] = {select.integer(0), select.integer(1)};
  }
  return frequencies;
}

std::set<Engine> read_engines(const Connection& connection) {
  std::set<Engine> engines;
  for (Statement select(connection, "SELECT DISTINCT engine FROM runs"); select.step();) {
    for (const std::string_view listed : split(select.text(0), '+')) {
      for (const Engine engine : all_engines) {
        if (listed == name(engine)) engines.insert(engine);
      }
    }
  }
  return engines;
}

}  // namespace

Contents read_contents(const Connection& connection) {
  // The statement stays open, and with it one read transaction.
  Statement summary(connection, "SELECT store, singular_pairs FROM summary");
  if (!summary.step()) connection.damaged("summary is empty");
  const Layout layout{summary.text(0) == name(Store::all) ? Store::all : Store::nontrivial};
  const std::vector<Box> finished = read_boxes(connection, "coverage", layout);
  Contents contents{.layout = layout,
                    .coverage = BoxSet(finished),
                    .requested = BoxSet(read_boxes(connection, "requested", layout)),
                    .frequencies = read_counts(connection),
                    .singular_pairs = summary.integer(1),
                    .engines = read_engines(connection)};
  Integer volume;
  for (const Box& box : finished) volume += box.volume();
  contents.coverage_overlaps = volume != contents.coverage.volume();
  return contents;
}

void write_boxes(const Connection& connection, const std::string& table, const Layout& layout,
                 const BoxSet& boxes) {
  connection.execute("DELETE FROM " + table);
  Statement insert(connection, "INSERT INTO " + table + " (" + bound_columns(layout) + ") VALUES " +
                                   placeholders(2 * layout.dimension()));
  for (const Box& box : boxes) {
    bind_box(insert, box);
    insert.run();
  }
}

void write_totals(const Connection& connection, const Contents& contents) {
  write_boxes(connection, "coverage", contents.layout, contents.coverage);
  Statement(connection, "UPDATE summary SET singular_pairs = ?")
      .bind(static_cast<Word>(contents.singular_pairs))
      .run();
  Statement update(connection,
                   "UPDATE counts SET count = ?, minimal_count = ? WHERE structure = ?");
  for (const Group group : all_groups) {
    const auto& [count, minimal_count] = contents.frequencies[group];
    update.bind(static_cast<Word>(count), static_cast<Word>(minimal_count), structure(group)).run();
  }
}

std::string engine_list(const std::set<Engine>& engines) {
  std::vector<std::string> names;
  names.reserve(engines.size());
  for (const Engine engine : engines) names.emplace_back(name(engine));
  return joined(names, "+");
}

}  // namespace ectors
