// An engine proposes candidates, among which is every curve that needs a row, and the Hensel method
// decides each. The groups that the engine does not list are counted by the census, and the trivial
// curves are the rest. So the rows and the counts do not depend on the engine.
#include "search/scan/plane_scanner.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <numeric>
#include <span>
#include <utility>

#include "math/curve/good_primes.hpp"
#include "math/curve/minimal.hpp"
#include "math/torsion/hensel_method.hpp"
#include "search/census/census.hpp"
#include "search/census/subgroup_counts.hpp"
#include "search/scan/candidate_generator.hpp"
#include "search/scan/plane_workload.hpp"
#include "search/sieve/plane_sieve.hpp"

namespace ectors::search {
namespace {

std::optional<Row> row_of(const ShortCurve<Word>& curve) {
  const auto torsion = hensel_torsion(curve);
  if (!torsion) return std::nullopt;
  return Row{{curve.a, curve.b}, *torsion, is_minimal(curve)};
}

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
        if (const auto row = row_of(*candidate++)) rows.push_back(*row);
      } else if (const auto least = least_good_reduction(curve)) {
        rows.push_back(
            {{a, curve.b}, {Group::trivial, least->p, least->points}, is_minimal(curve)});
      }
    }
  }
  return rows;
}

/// The candidates may come in any order and be repeated. They include every curve whose group is
/// not one of `unlisted`.
Tile decided(const Layout& layout, const Box& box, Candidates candidates,
             std::span<const Group> unlisted) {
  sort_unique(candidates, box[0]);
  Tile tile{box};
  if (layout.keeps(Group::trivial)) {
    tile.rows = all_rows(box.rectangle(), candidates);
    tile.frequencies = frequencies_of(tile.rows);
    return tile;
  }
  Frequencies<Word> found;
  tile.rows.reserve(candidates.size());
  for (const auto& curve : candidates) {
    auto row = row_of(curve);
    if (row) found.add_curve(row->torsion.group, row->minimal);
    if (row && layout.keeps(row->torsion.group)) tile.rows.push_back(std::move(*row));
  }
  tile.frequencies = found.widened();
  count_by_subgroups(unlisted, box.region(), tile.frequencies, {});
  return tile;
}

TileScanner tile_scanner_with(CandidateGenerator source, const Layout& layout, Engine engine,
                              const Box& whole) {
  return {[source = std::move(source), layout, engine](const Box& tile) {
            return Attempt{engine == Engine::sieve
                               ? decided(layout, tile, PlaneSieve().candidates(tile.rectangle()),
                                         std::array{Group::trivial})
                               : decided(layout, tile, source.candidates(tile.rectangle()),
                                         source.unlisted())};
          },
          Grid(whole)};
}

}  // namespace

std::optional<Row> PlaneScanner::row_at(const Position& position) const {
  return row_of(short_curve_at(position));
}

bool PlaneScanner::generators_are_right(const Row& row) const {
  const ShortCurve<Word> curve = short_curve_at(row.position);
  const auto& [group, p, points, generators] = row.torsion;
  const std::size_t count = generator_count(group);
  for (std::size_t i = 0; i < count; ++i) {
    const auto& [x, y] = generators[i];
    if (magnitude(x) > max_word_torsion_x || Wide{y} * y != curve.cubic(x)) return false;
    if (order_of_point(curve, generators[i]).finite != (i + 1 == count ? exponent(group) : 2))
      return false;
  }
  return count < 2 || torsion_multiple(curve, generators[1], exponent(group) / 2) != generators[0];
}

Frequencies<Integer> PlaneScanner::count(const BoxSet& boxes, const Control& control) const {
  return census(boxes, control);
}

TileScanner PlaneScanner::tile_scanner(Engine engine, const Box& whole,
                                       const Control& control) const {
  CandidateGenerator source(layout().min_order);
  if (engine == Engine::parametrization) source.prepare(whole.rectangle(), control);
  return tile_scanner_with(std::move(source), layout(), engine, whole);
}

Workload PlaneScanner::workload_of(const Box& box) const {
  return plane_workload(box.rectangle(), layout());
}

double PlaneScanner::set_up_seconds(Engine engine, const Box& whole) const {
  return engine == Engine::sieve
             ? cost::sieve_tables
             : CandidateGenerator(layout().min_order).seconds_to_prepare(whole.rectangle());
}

TileScanner PlaneScanner::rehearsal(Engine engine, const Box& whole) const {
  return tile_scanner_with(CandidateGenerator(layout().min_order), layout(), engine, whole);
}

}  // namespace ectors::search
