// One axis of the box is closed into a circle. As a window of half its length slides round, it
// holds half of the weight on average, and so somewhere just about half. Cutting there, and again
// in each half, balances both the curves and the weight.
#include "search/scan/shard.hpp"

#include <algorithm>
#include <cmath>

namespace ectors::search {
namespace {

/// Segments of a box, thought of as laid end to end in a circle along one axis.
struct Necklace {
  std::vector<Box> segments;
  std::size_t axis;
  const Scanner* scanner;

  [[nodiscard]] Word length() const {
    Word total = 0;
    for (const Box& segment : segments) total += segment[axis].size();
    return total;
  }

  /// Assumes start + size <= 2 * length().
  [[nodiscard]] Necklace window(Word start, Word size) const {
    Necklace part{{}, axis, scanner};
    Word position = 0;
    for (int lap = 0; lap < 2; ++lap) {
      for (Box segment : segments) {
        Interval<Word>& side = segment[axis];
        const Word first = side.lo + (start - position);
        position += side.size();
        side = side & Interval<Word>{first, first + size - 1};
        if (!side.empty()) part.segments.push_back(segment);
      }
    }
    return part;
  }

  [[nodiscard]] double weight() const {
    double total = 0;
    for (const Box& segment : segments) total += scanner->workload_of(segment).weight;
    return total;
  }
};

/// Where a window with a given share of the length has that share of the weight too. Such windows
/// have that weight on average, so there is one between the lightest and the heaviest.
Word fair_start(const Necklace& necklace, Word size) {
  constexpr int probes = 16;
  const Word length = necklace.length();
  const double fair = necklace.weight() * static_cast<double>(size) / static_cast<double>(length);
  const auto excess = [&](Word start) {
    return std::pair(necklace.window(start, size).weight() - fair, start);
  };
  auto light = excess(0);
  auto heavy = light;
  for (int i = 1; i < probes; ++i) {
    const auto probe = excess(static_cast<Word>(Wide{length} * i / probes));
    light = std::min(light, probe);
    heavy = std::max(heavy, probe);
  }
  while (abs(heavy.second - light.second) > 1 && std::min(-light.first, heavy.first) > fair / 500) {
    const auto middle = excess(light.second + (heavy.second - light.second) / 2);
    (middle.first < 0 ? light : heavy) = middle;
  }
  return std::abs(light.first) <= std::abs(heavy.first) ? light.second : heavy.second;
}

}  // namespace

BoxSet shard_of(const Box& box, const Scanner& scanner, Shard shard) {
  // Along the first side that is long enough to balance. The line b = 0 is all torsion, and must be
  // shared.
  const Word longest = std::ranges::max(box, {}, &Interval<Word>::size).size();
  std::size_t axis = 0;
  while (box[axis].size() < std::min(16 * shard.count, longest)) ++axis;
  Necklace necklace{{box}, axis, &scanner};
  while (shard.count > 1 && !necklace.segments.empty()) {
    const Word length = necklace.length();
    const Word half = shard.count / 2;
    const auto size = static_cast<Word>(Wide{length} * half / shard.count);
    const Word start = fair_start(necklace, size);
    if (shard.index < half) {
      necklace = necklace.window(start, size);
      shard.count = half;
    } else {
      necklace = necklace.window(start + size, length - size);
      shard = {shard.index - half, shard.count - half};
    }
  }
  return BoxSet(necklace.segments);
}

}  // namespace ectors::search
