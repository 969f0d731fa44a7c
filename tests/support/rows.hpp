// Rows, from each way of finding them.
#pragma once

#include <string>

#include "search/scan/plane_scanner.hpp"
#include "search/scan/scan.hpp"
#include "support/namespaces.hpp"

namespace ectors::test {

/// As `row` in curves.gp prints it.
inline std::string describe(const Row& row) {
  const auto& [group, p, points, generators] = row.torsion;
  std::string listed;
  for (std::size_t i = 0; i < generator_count(group); ++i) {
    listed += (i == 0 ? "[" : ",[") + std::to_string(generators.at(i).x) + "," +
              std::to_string(generators.at(i).y) + "]";
  }
  return std::to_string(row.position[0]) + "|" + std::to_string(row.position[1]) + "|" +
         std::string(structure(group)) + "|[" + listed + "]|" + std::to_string(p) + "|" +
         std::to_string(points) + "|" + (row.minimal ? "1" : "0");
}

struct Scanned {
  std::vector<Row> rows;
  Frequencies<Integer> frequencies;
};

inline Scanned scanned(const BoxSet& rectangles, Engine engine, int min_order = 2,
                       int threads = 2) {
  Scanned all;
  scan(rectangles, PlaneScanner({.min_order = min_order}), engine, {threads},
       [&](const Tile& tile) {
         all.rows.insert(all.rows.end(), tile.rows.begin(), tile.rows.end());
         all.frequencies += tile.frequencies;
       });
  return all;
}

}  // namespace ectors::test

namespace ectors::search {
inline std::ostream& operator<<(std::ostream& out, const Row& row) {
  return out << test::describe(row);
}
}  // namespace ectors::search
