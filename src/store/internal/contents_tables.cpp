#include "store/contents.hpp"

#include "input/number.hpp"

namespace ectors {
namespace {

[[noreturn]] void damaged(const Connection& connection, const std::string& what) {
  throw SqliteError(SQLITE_CORRUPT, connection.path().string() + " is damaged: " + what);
}

std::vector<Rectangle> read_rectangles(const Connection& connection, const std::string& table) {
  constexpr Interval<Word> limits{-max_sweep_coefficient, max_sweep_coefficient};
  std::vector<Rectangle> rectangles;
  for (Statement select(connection, "SELECT a_min, a_max, b_min, b_max FROM " + table);
       select.step();) {
    const Rectangle rectangle{{select.integer(0), select.integer(1)},
                              {select.integer(2), select.integer(3)}};
    if (rectangle.empty() || (rectangle & Rectangle{limits, limits}) != rectangle) {
      damaged(connection, table + " has an impossible rectangle");
    }
    rectangles.push_back(rectangle);
  }
  return rectangles;
}

Frequencies<Word> read_counts(const Connection& connection) {
  Frequencies<Word> frequencies;
  Statement select(connection, "SELECT count, minimal_count FROM counts WHERE structure = ?");
  for (const Group group : all_groups) {
    if (!select.bind(structure(group)).step()) {
      damaged(connection, "counts has no row for " + std::string(name(group)));
    }
    frequencies[group] = {select.integer(0), select.integer(1)};
  }
  return frequencies;
}

}  // namespace

Contents read_contents(const Connection& connection) {
  // The statement stays open, and with it one read transaction.
  Statement summary(connection, "SELECT store, singular_pairs FROM summary");
  if (!summary.step()) damaged(connection, "summary is empty");
  const auto finished = read_rectangles(connection, "coverage");
  Contents contents{.store = summary.text(0) == name(Store::all) ? Store::all : Store::nontrivial,
                    .coverage = RectangleSet(finished),
                    .requested = RectangleSet(read_rectangles(connection, "requested")),
                    .frequencies = read_counts(connection),
                    .singular_pairs = summary.integer(1)};
  Integer area;
  for (const Rectangle& rectangle : finished) area += Integer(rectangle.area());
  contents.coverage_overlaps = area != Integer(contents.coverage.area());
  Statement used(connection, "SELECT 1 FROM runs WHERE instr(engine, ?)");
  for (const Engine engine : {Engine::sieve, Engine::families}) {
    if (used.bind(name(engine)).step()) contents.engines.insert(engine);
  }
  return contents;
}

void write_rectangles(const Connection& connection, const std::string& table,
                      const RectangleSet& rectangles) {
  connection.execute("DELETE FROM " + table);
  Statement insert(connection,
                   "INSERT INTO " + table + " (a_min, a_max, b_min, b_max) VALUES (?, ?, ?, ?)");
  for (const auto& [a, b] : rectangles) insert.bind(a.lo, a.hi, b.lo, b.hi).run();
}

void check_size_limit(const RectangleSet& coverage) {
  if (coverage.area() <= max_database_curves) return;
  throw InputError(
      "the database would hold " + with_separators(Integer(coverage.area())) +
      " curves, past the limit of 9e18 in one database; `ectors census` counts larger regions");
}

}  // namespace ectors
