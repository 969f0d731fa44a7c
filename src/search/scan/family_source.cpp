#include "search/scan/family_source.hpp"

#include <algorithm>

#include "search/family/order_three.hpp"
#include "search/family/order_two.hpp"
#include "search/family/row_batches.hpp"

namespace ectors {

Candidates sparse_candidates(const Rectangle& rectangle, const Control& control) {
  Candidates found;
  for (const Group group : {Group::z5, Group::z7}) {
    list_in_parallel(
        group, rectangle.as<Integer>(), control,
        [&](const ShortCurve<Integer>& curve) { found.push_back(narrowed(curve).value()); });
  }
  std::ranges::sort(found);
  return found;
}

double sparse_seconds(const Rectangle& rectangle) {
  return seconds_to_count(Group::z5, rectangle.as<Integer>()) +
         seconds_to_count(Group::z7, rectangle.as<Integer>());
}

Candidates family_candidates(const Rectangle& tile, const Candidates& sparse) {
  Candidates found;
  const Region region = tile.as<Integer>();

  // Here |x| <= 2 * 10^9 + 2, so x^2 + a fits in a word, and its product with x is a b of the tile.
  for (const auto& run : essential_order_two_rows(region)) {
    for (auto [x, last] = run.as<Word>(); x <= last; ++x) {
      for (auto [a, last_a] = order_two_row(tile, x); a <= last_a; ++a) {
        found.push_back({a, -x * (x * x + a)});
      }
    }
  }

  // Here t < 2^15, so 27t^6 < 2^95.
  const auto wide = tile.as<Wide>();
  for (auto [t, last] = order_three_rows(region).as<Wide>(); t <= last; ++t) {
    for (auto [v, last_v] : order_three_row(wide, t)) {
      for (; v <= last_v; ++v) {
        const auto [a, b] = order_three_curve(t, v);
        found.push_back({static_cast<Word>(a), static_cast<Word>(b)});
      }
    }
  }

  const auto first = std::ranges::lower_bound(sparse, tile.a.lo, {}, &ShortCurve<Word>::a);
  for (auto curve = first; curve != sparse.end() && curve->a <= tile.a.hi; ++curve) {
    if (tile.contains(*curve)) found.push_back(*curve);
  }
  return found;
}

}  // namespace ectors
