#include "math/arith/inequalities.hpp"

namespace ectors::math {
namespace {

/// Assumes that `holds` changes at most once on `piece`.
template <class Predicate>
Interval<Integer> part_where(const Interval<Integer>& piece, const Predicate& holds) {
  if (piece.empty()) return {};
  const bool at_lo = holds(piece.lo);
  const bool at_hi = holds(piece.hi);
  if (at_lo == at_hi) return at_lo ? piece : Interval<Integer>{};
  const Integer change = first_where(piece, [&](const Integer& t) { return holds(t) == at_hi; });
  if (at_lo) return {piece.lo, change - 1};
  return {change, piece.hi};
}

/// The union of what `select` keeps of each piece of the domain on which f is monotone.
template <class Select>
IntervalList from_monotone_pieces(const Polynomial& f, const IntervalList& domain,
                                  const Select& select) {
  // f is monotone wherever f(t + 1) - f(t), which has a lower degree, keeps its sign.
  const IntervalList rising = f.degree() > 1 && !domain.empty()
                                  ? where_nonnegative(f.substituted(1) - f, domain)
                                  : IntervalList{};
  IntervalList result;
  for (const auto& interval : domain) {
    Integer next = interval.lo;
    for (const auto& run : rising) {
      const auto piece = run & interval;
      if (piece.empty()) continue;
      append_run(result, select({next, piece.lo - 1}));
      append_run(result, select(piece));
      next = piece.hi + 1;
    }
    append_run(result, select({next, interval.hi}));
  }
  return result;
}

}  // namespace

IntervalList where_nonnegative(const Polynomial& f, const IntervalList& domain) {
  return from_monotone_pieces(f, domain, [&](const Interval<Integer>& piece) {
    return part_where(piece, [&](const Integer& t) { return f(t) >= 0; });
  });
}

IntervalList where_within(const Polynomial& f, const Interval<Integer>& values,
                          const IntervalList& domain) {
  return from_monotone_pieces(f, domain, [&](const Interval<Integer>& piece) {
    return part_where(part_where(piece, [&](const Integer& t) { return f(t) >= values.lo; }),
                      [&](const Integer& t) { return f(t) <= values.hi; });
  });
}

}  // namespace ectors::math
