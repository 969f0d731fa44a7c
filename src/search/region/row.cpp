#include "search/region/row.hpp"

#include <algorithm>

#include "math/curve/minimal.hpp"
#include "math/torsion/hensel_method.hpp"

namespace ectors {

std::optional<Row> compute_row(const ShortCurve<Word>& curve) {
  const auto torsion = hensel_torsion(curve);
  if (!torsion) return std::nullopt;
  return Row{curve, *torsion, is_minimal(curve)};
}

Frequencies<Word> frequencies_of(const Tile& tile) {
  Frequencies<Word> frequencies;
  for (const Row& row : tile.rows) frequencies.add_curve(row.torsion.group, row.minimal);
  frequencies.count_rest_as_trivial(tile.rectangle.as<Integer>());
  return frequencies;
}

std::optional<ShortCurve<Word>> first_difference(const std::vector<Row>& first,
                                                 const std::vector<Row>& second) {
  const auto [in_first, in_second] = std::ranges::mismatch(first, second);
  if (in_first == first.end() && in_second == second.end()) return std::nullopt;
  if (in_first == first.end()) return in_second->curve;
  if (in_second == second.end()) return in_first->curve;
  return std::min(in_first->curve, in_second->curve);
}

}  // namespace ectors
