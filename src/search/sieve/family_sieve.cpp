// A member with more than the generic group passes some exception test at every prime, and so does
// a singular one. So what fails every test somewhere has just the generic group. A plan only
// chooses the lines and the primes, and what the two phases leave is decided by the Hensel method.
#include "search/sieve/family_sieve.hpp"

#include <algorithm>

#include "search/cost/cost_model.hpp"
#include "search/sieve/second_phase.hpp"

namespace ectors::search {

std::vector<SievePlan> FamilySieve::plans_for(const Box& box, double proof_seconds) const {
  double members = 1;
  for (const Family::Parameter& parameter : rows_.family().parameters())
    members *= value_count(parameter, box);
  const Depth& no_rows = rows_.depth(0);
  std::vector<SievePlan> plans{
      {.parts = Grid(box), .seconds = members * proof_seconds},
      {.parts = Grid(box),
       .seconds = members * (no_rows.seconds + no_rows.unsettled * proof_seconds),
       .proof_seconds = proof_seconds}};
  std::ranges::move(line_plans(rows_, box, proof_seconds), std::back_inserter(plans));
  return plans;
}

bool FamilySieve::is_singular_throughout(Box line) const {
  // 4a^3 + 27b^2 is 0 on the line if it is on a grid that is wider than its degree on each axis.
  const Family& family = rows_.family();
  const auto& [a, b] = family.short_forms();
  for (std::size_t axis = 0; axis < line.dimension(); ++axis) {
    line[axis].hi = std::min(
        line[axis].hi, line[axis].lo + std::max<Word>({3 * a.degree(axis), 2 * b.degree(axis), 0}));
  }
  return line.for_each(
      [&](const Position& position) { return is_singular(family.short_model(position)); });
}

std::optional<std::vector<Box>> FamilySieve::sieve(const Box& tile, const SievePlan& plan,
                                                   const Visitor& visit,
                                                   const Control& control) const {
  // All of a singular line would survive, and a long line is a tile by itself.
  if (is_singular_throughout(tile)) return {{tile}};
  std::vector<Box> singular_lines;
  SecondPhase second_phase(rows_, tile, plan);
  const auto take = [&](Survivors survivors) {
    const std::span<const Position> left = second_phase.left_of(survivors);
    for (std::size_t n = 0; n < left.size(); ++n) {
      if (!visit(left[n], second_phase.model(n))) return false;
    }
    return true;
  };
  const auto skips = [&](const Box& line) {
    if (!is_singular_throughout(line)) return false;
    singular_lines.push_back(line);
    return true;
  };
  // Every member of the smallest tile may survive.
  constexpr auto limit = 8 * static_cast<std::size_t>(cost::tile / cost::row);
  if (!walker_.walk(tile, plan, {take, skips, limit}, control)) return std::nullopt;
  return singular_lines;
}

}  // namespace ectors::search
