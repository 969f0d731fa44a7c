// Rows, from each way of finding them.
#pragma once

#include <string>

#include "search/scan/scan.hpp"

namespace ectors {

/// As `row` in curves.gp prints it.
inline std::string describe(const Row& row) {
  const auto& [group, p, points, generators] = row.torsion;
  std::string listed;
  for (std::size_t i = 0; i < generator_count(group); ++i) {
    listed += (i == 0 ? "[" : ",[") + std::to_string(generators.at(i).x) + "," +
              std::to_string(generators.at(i).y) + "]";
  }
  return std::to_string(row.curve.a) + "|" + std::to_string(row.curve.b) + "|" +
         std::string(structure(group)) + "|[" + listed + "]|" + std::to_string(p) + "|" +
         std::to_string(points) + "|" + (row.minimal ? "1" : "0");
}

inline std::ostream& operator<<(std::ostream& out, const Row& row) { return out << describe(row); }

struct Scanned {
  std::vector<Row> rows;
  Frequencies<Word> frequencies;
};

inline Scanned scanned(const RectangleSet& rectangles, Engine engine,
                       Store store = Store::nontrivial, int threads = 2) {
  Scanned all;
  scan(rectangles, engine, store, {threads}, [&](const CountedTile& counted) {
    all.rows.insert(all.rows.end(), counted.tile.rows.begin(), counted.tile.rows.end());
    all.frequencies += counted.frequencies;
  });
  return all;
}

}  // namespace ectors
