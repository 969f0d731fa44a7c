#include "search/rows/row.hpp"

namespace ectors::search {

std::vector<Point<std::string>> Row::generators() const {
  std::vector<Point<std::string>> points;
  for (std::size_t i = 0; i < generator_count(torsion.group); ++i) {
    const auto& [x, y] = torsion.generators[i];
    points.push_back(as_text ? as_text->generators[i]
                             : Point<std::string>{std::to_string(x), std::to_string(y)});
  }
  return points;
}

Frequencies<Integer> frequencies_of(const std::vector<Row>& rows) {
  Frequencies<Word> frequencies;
  for (const Row& row : rows) frequencies.add_curve(row.torsion.group, row.minimal);
  return frequencies.widened();
}

}  // namespace ectors::search
