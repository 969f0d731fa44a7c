#include "math/arith/polynomial.hpp"

namespace ectors {
namespace {

void append(IntervalList& list, Interval<Integer> interval) {
  if (interval.empty()) return;
  if (!list.empty() && list.back().hi + 1 >= interval.lo) {
    list.back().hi = std::max(list.back().hi, interval.hi);
  } else {
    list.push_back(std::move(interval));
  }
}

/// Assumes that f is monotone on the integers of `piece`.
Interval<Integer> nonnegative_part(const Polynomial& f, const Interval<Integer>& piece) {
  if (piece.empty()) return {};
  const bool at_lo = f(piece.lo) >= 0;
  const bool at_hi = f(piece.hi) >= 0;
  if (at_lo == at_hi) return at_lo ? piece : Interval<Integer>{};
  const Integer change = first_where(piece, [&](const Integer& t) { return (f(t) >= 0) == at_hi; });
  if (at_lo) return {piece.lo, change - 1};
  return {change, piece.hi};
}

}  // namespace

Polynomial Polynomial::with_coefficients(std::initializer_list<Integer> coefficients) {
  Polynomial f;
  Word i = 0;
  for (const Integer& coefficient : coefficients) f.set(i++, coefficient);
  return f;
}

Polynomial Polynomial::substituted(const Integer& start, const Integer& step) const {
  Polynomial f = from(fmpz_poly_taylor_shift_horner, get(), start.get());
  if (step == 1) return f;
  Integer power = 1;
  for (Word i = 1; i <= degree(); ++i) f.set(i, f.coefficient(i) * (power *= step));
  return f;
}

Polynomial Polynomial::homogenized(const Integer& s, Word degree, Word weight) const {
  Polynomial f;
  for (Word i = this->degree(); i >= 0; --i) f.set(i, coefficient(i) * pow(s, degree - weight * i));
  return f;
}

IntervalList where_nonnegative(const Polynomial& f, const IntervalList& domain) {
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
      append(result, nonnegative_part(f, {next, piece.lo - 1}));
      append(result, nonnegative_part(f, piece));
      next = piece.hi + 1;
    }
    append(result, nonnegative_part(f, {next, interval.hi}));
  }
  return result;
}

IntervalList where_within(const Polynomial& f, const Interval<Integer>& values,
                          const IntervalList& domain) {
  return where_nonnegative(f - values.lo, where_nonnegative(values.hi - f, domain));
}

IntervalList united(IntervalList intervals) {
  std::ranges::sort(intervals, {}, &Interval<Integer>::lo);
  IntervalList result;
  for (auto& interval : intervals) append(result, std::move(interval));
  return result;
}

Integer total_size(const IntervalList& intervals) {
  Integer total;
  for (const auto& interval : intervals) total += interval.size();
  return total;
}

}  // namespace ectors
