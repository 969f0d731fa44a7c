#include "search/rows/row.hpp"

#include <algorithm>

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

std::optional<Position> first_difference(const std::vector<Row>& first,
                                         const std::vector<Row>& second) {
  const auto [in_first, in_second] = std::ranges::mismatch(first, second);
  if (in_first == first.end() && in_second == second.end()) return std::nullopt;
  if (in_first == first.end()) return in_second->position;
  if (in_second == second.end()) return in_first->position;
  return std::min(in_first->position, in_second->position);
}

}  // namespace ectors::search
