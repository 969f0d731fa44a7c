// A member with more than the generic group passes some exception test at every prime, and so does
// a singular one. So what fails every test somewhere has just the generic group. A plan only
// chooses the lines and the primes, and what it leaves is decided by the Hensel method.
#include "search/sieve/family_sieve.hpp"

#include <algorithm>

#include "search/cost/cost_model.hpp"

namespace ectors::search {
namespace {

/// Every member of the smallest tile may survive every test.
constexpr auto max_line_survivors =
    max_tests * static_cast<std::size_t>(cost::tile / cost::row + 1);

}  // namespace

std::vector<SievePlan> FamilySieve::plans_for(const Box& box, double seconds_per_survivor) const {
  std::vector<SievePlan> plans = lists_.plans_for(box, seconds_per_survivor);
  std::ranges::move(intervals_.plans_for(box), std::back_inserter(plans));
  return plans;
}

bool FamilySieve::is_singular_throughout(Box line) const {
  // 4a^3 + 27b^2 is 0 on the line if it is on a grid that is wider than its degree on each axis.
  const Family& family = tables_.family();
  const auto& [a, b] = family.short_forms();
  for (std::size_t axis = 0; axis < line.dimension(); ++axis) {
    line[axis].hi = std::min(
        line[axis].hi, line[axis].lo + std::max<Word>({3 * a.degree(axis), 2 * b.degree(axis), 0}));
  }
  return line.for_each(
      [&](const Position& position) { return is_singular(family.short_model(position)); });
}

bool FamilySieve::passes_later_primes(const Position& position, std::size_t first) const {
  constexpr std::size_t later_primes = 8;
  const auto small = tables_.family().word_short_model(position);
  std::uint8_t tests = UINT8_MAX;
  for (std::size_t i = first; i < std::min(first + later_primes, sieve_prime_count) && tests != 0;
       ++i) {
    const ResidueTable& reduced = tables_.modulo(i);
    tests &= small ? reduced.allowed_for(*small) : reduced.allowed_at(position);
  }
  return tests != 0;
}

std::optional<std::vector<Box>> FamilySieve::sieve(const Box& tile, const SievePlan& plan,
                                                   const Visitor& visit,
                                                   const Control& control) const {
  constexpr std::size_t suspiciously_many = 64;
  // All of a singular line would survive, and a long line is a tile by itself.
  if (is_singular_throughout(tile)) return {{tile}};
  std::vector<Box> singular_lines;
  const LineVisitor visit_line = [&](const Box& line, std::span<Position> survivors) {
    if (survivors.size() > suspiciously_many && is_singular_throughout(line)) {
      singular_lines.push_back(line);
      return true;
    }
    if (survivors.size() > max_line_survivors) return false;
    std::ranges::sort(survivors);
    return std::all_of(survivors.begin(), std::unique(survivors.begin(), survivors.end()),
                       [&](const Position& position) {
                         return !tables_.family().is_member(position) ||
                                (plan.primes > 0 && !passes_later_primes(position, plan.primes)) ||
                                visit(position);
                       });
  };
  const bool is_whole = plan.line == SievePlan::Line::list
                            ? lists_.sieve(tile, plan, visit_line, control)
                            : intervals_.sieve(tile, plan, max_line_survivors, visit_line);
  return is_whole ? std::optional(singular_lines) : std::nullopt;
}

}  // namespace ectors::search
