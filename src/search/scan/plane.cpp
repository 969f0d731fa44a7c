#include "search/scan/subject.hpp"

#include <algorithm>
#include <numeric>

#include "math/curve/good_primes.hpp"
#include "math/curve/minimal.hpp"
#include "search/scan/family_source.hpp"
#include "search/sieve/sieve.hpp"

namespace ectors {
namespace {

/// Sorts, and drops repeats. A dense tile has few candidates for each a, so it is dealt into its
/// columns first.
void sort_unique(Candidates& candidates, const Interval<Word>& columns) {
  if (std::cmp_greater(columns.size(), candidates.size())) {
    std::ranges::sort(candidates);
  } else {
    std::vector<std::size_t> ends(columns.size());
    for (const auto& curve : candidates) ++ends[curve.a - columns.lo];
    std::exclusive_scan(ends.begin(), ends.end(), ends.begin(), std::size_t{0});
    Candidates dealt(candidates.size());
    for (const auto& curve : candidates) dealt[ends[curve.a - columns.lo]++] = curve;
    std::size_t start = 0;
    for (const std::size_t end : ends) {
      std::ranges::sort(dealt.data() + start, dealt.data() + end, {}, &ShortCurve<Word>::b);
      start = end;
    }
    candidates = std::move(dealt);
  }
  candidates.erase(std::unique(candidates.begin(), candidates.end()), candidates.end());
}

/// A row for every nonsingular curve. What is not a candidate is proved trivial, and needs only
/// its least good prime.
std::vector<Row> all_rows(const Rectangle& rectangle, const Candidates& candidates) {
  std::vector<Row> rows;
  rows.reserve(static_cast<std::size_t>(rectangle.area()));
  auto candidate = candidates.begin();
  for (Word a = rectangle.a.lo; a <= rectangle.a.hi; ++a) {
    for (ShortCurve<Word> curve{a, rectangle.b.lo}; curve.b <= rectangle.b.hi; ++curve.b) {
      if (candidate != candidates.end() && *candidate == curve) {
        if (const auto row = compute_row(*candidate++)) rows.push_back(*row);
      } else if (const auto least = least_good_reduction(curve)) {
        rows.push_back({curve, {Group::trivial, least->p, least->points}, is_minimal(curve)});
      }
    }
  }
  return rows;
}

}  // namespace

std::unique_ptr<CandidateSource> make_source(Engine engine, const Rectangle& rectangle,
                                             const Control& control) {
  if (engine == Engine::sieve) return std::make_unique<Sieve>();
  return std::make_unique<FamilySource>(rectangle, control);
}

Tile scan_tile(const CandidateSource& source, const Rectangle& rectangle, Store store) {
  Candidates candidates = source.candidates(rectangle);
  sort_unique(candidates, rectangle.a);
  if (store == Store::all) return {rectangle, all_rows(rectangle, candidates)};
  Tile tile{rectangle, {}};
  tile.rows.reserve(candidates.size());
  for (const auto& curve : candidates) {
    const auto row = compute_row(curve);
    if (row && row->torsion.group != Group::trivial) tile.rows.push_back(*row);
  }
  return tile;
}

}  // namespace ectors
