// A form is homogeneous, so a lower bound on the height along two edges of a square bounds the
// parameters of every curve up to a height. It comes from Taylor expansions on ever shorter pieces.
// A scale that divides both forms is made of primes of their resultant, and is found p-adically.
#include "search/parametrization/forms.hpp"

#include <stdexcept>

#include "math/arith/factor.hpp"
#include "math/arith/inequalities.hpp"

namespace ectors::search {
namespace {

/// The edges of the unit square are cut into pieces no shorter than 2^-precision.
constexpr Word precision = 24;

/// A lower bound on |f(t)| for real |t - center| <= radius.
Integer magnitude_floor(const Polynomial& f, const Integer& center, const Integer& radius) {
  const Polynomial local = f.substituted(center, radius);
  Integer floor = abs(local.coefficient(0));
  for (Word i = 1; i <= local.degree(); ++i) floor -= abs(local.coefficient(i));
  return std::max<Integer>(floor, 0);
}

/// A positive lower bound on the height of (a(t), b(t)) for real |t - center| <= radius.
Integer height_floor(const Polynomial& a, const Polynomial& b, const Integer& center,
                     const Integer& radius) {
  Integer floor =
      naive_height({magnitude_floor(a, center, radius), magnitude_floor(b, center, radius)});
  if (4 * floor >= naive_height({a(center), b(center)}) && floor > 0) return floor;
  if (radius == 1)
    throw std::logic_error("the forms of a parametrization all but share a real zero");
  const Integer half = radius >> 1;
  return std::min(height_floor(a, b, center - half, half), height_floor(a, b, center + half, half));
}

/// Whether some p-adic integer t has p^4j | a(t) and p^6j | b(t). A polynomial whose content
/// falls short can make up for it only at the roots of its primitive part, and restricting t to
/// one of them raises the content, so the search ends.
bool scale_occurs(const Polynomial& a, const Polynomial& b, Word p, Word j) {
  const Word in_a = valuation(a.content(), p);
  const Word in_b = valuation(b.content(), p);
  if (in_a >= 4 * j && in_b >= 6 * j) return true;
  const Polynomial& lacking = in_a < 4 * j ? a : b;
  const Integer next_power = pow(Integer(p), (in_a < 4 * j ? in_a : in_b) + 1);
  for (Word t = 0; t < p; ++t) {
    if (divides(next_power, lacking(t)) &&
        scale_occurs(a.substituted(t, p), b.substituted(t, p), p, j)) {
      return true;
    }
  }
  return false;
}

}  // namespace

Forms::Forms(Polynomial a, Polynomial b)
    : a_(std::move(a)),
      b_(std::move(b)),
      k_(std::max(ceil_div<Word>(a_.degree(), 4), ceil_div<Word>(b_.degree(), 6))),
      a_solver_(a_, 4 * k_),
      b_solver_(b_, 6 * k_) {
  // By homogeneity it is enough to bound the height on two edges of a square.
  const Integer side = Integer(1) << precision;
  const auto on_edge = [&](const Polynomial& f, const Polynomial& g) {
    return height_floor(f.homogenized(side, 4 * k_), g.homogenized(side, 6 * k_), 0, side);
  };
  height_floor_ = std::min(on_edge(a_, b_), on_edge(a_.reversed(4 * k_), b_.reversed(6 * k_)));
}

void Forms::for_each_run(const Region& region, const Interval<Integer>& slices,
                         const Integer& reach,
                         const std::function<Interval<Integer>(const Integer& s)>& domain,
                         const RunVisitor& visit) const {
  const Integer size = std::max(reach, slices.hi);
  const bool fits_doubles = a_solver_.reaches(size) && b_solver_.reaches(size);
  const FormSolver::Limits a(region.a);
  const FormSolver::Limits b(region.b);
  for (Integer s = slices.lo; s <= slices.hi; ++s) {
    const Interval<Integer> rs = domain(s);
    if (rs.empty()) continue;
    if (fits_doubles) {
      const auto word = static_cast<Word>(s);
      for (const auto& run : b_solver_.solve(word, b, a_solver_.solve(word, a, {rs.as<Word>()})))
        visit(s, run.as<Integer>());
    } else {
      for (const auto& run :
           where_within(b_in_slice(s), region.b, where_within(a_in_slice(s), region.a, {rs})))
        visit(s, run);
    }
  }
}

Integer Forms::parameter_bound(const Integer& height) const {
  return floor_root(floor_div(height << (12 * k_ * precision), height_floor_), 12 * k_);
}

Integer Forms::common_scale() const {
  // A prime that divides both forms at coprime (r, s) divides their resultant.
  const Integer at_infinity = gcd(a_.coefficient(4 * k_), b_.coefficient(6 * k_));
  const Factorization primes = try_factor(resultant(a_, b_) * at_infinity).value();
  Integer scale = 1;
  for (const PrimePower& power : primes) {
    const auto p = static_cast<Word>(power.prime);
    // Either s is a unit at p, or r is a unit and p divides s.
    const Polynomial far_a = a_.reversed(4 * k_).substituted(0, p);
    const Polynomial far_b = b_.reversed(6 * k_).substituted(0, p);
    for (Word j = 1; scale_occurs(a_, b_, p, j) || scale_occurs(far_a, far_b, p, j); ++j) {
      scale *= p;
    }
  }
  return scale;
}

}  // namespace ectors::search
