// Between its turning points a form is monotone in r, so there the solutions are one run, whose
// ends a binary search finds. The turning points scale with s, and are found once. Doubles decide a
// comparison only where their error cannot change it.
#include "search/parametrization/form_solver.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <stdexcept>

#include "math/arith/inequalities.hpp"

namespace ectors::search {
namespace {

constexpr Word turning_bits = 48;
constexpr std::size_t max_form_degree = 24;

/// The derivative with each of its roots once, so that it changes sign at each.
Polynomial simple_slope(const Polynomial& f) {
  Polynomial slope;
  Polynomial repeated;
  fmpz_poly_derivative(slope.get(), f.get());
  fmpz_poly_derivative(repeated.get(), slope.get());
  fmpz_poly_gcd(repeated.get(), repeated.get(), slope.get());
  fmpz_poly_div(slope.get(), slope.get(), repeated.get());
  return slope;
}

/// The derivative has a root between each of these and the next integer, over 2^48.
std::vector<Wide> turning_points_of(const Polynomial& f) {
  const Polynomial slope = simple_slope(f);
  const Integer reach = Integer(1) << (turning_bits + 12);
  std::vector<Wide> points;
  for (const auto& [lo, hi] : where_nonnegative(
           slope.homogenized(Integer(1) << turning_bits, slope.degree()), {{-reach, reach}})) {
    if (lo > -reach) points.push_back(static_cast<Wide>(lo - 1));
    if (hi < reach) points.push_back(static_cast<Wide>(hi));
  }
  if (std::ssize(points) != fmpz_poly_num_real_roots(slope.get()))
    throw std::logic_error("the turning points of a form cannot be told apart");
  return points;
}

}  // namespace

/// The form at one s.
class FormSolver::Slice {
 public:
  Slice(const FormSolver& solver, Word s, const Limits& limits)
      : solver_(solver), s_(s), limits_(limits) {
    double power = 1;
    for (Word i = solver.degree_; i >= 0; --i, power *= static_cast<double>(s))
      coefficients_[i] = solver.coefficients_[i] * power;
  }

  /// The part within the limits of a piece on which the form is monotone.
  [[nodiscard]] Interval<Word> within(const Interval<Word>& piece) const {
    if (piece.empty()) return {};
    const int first = side_at(piece.lo);
    const int last = side_at(piece.hi);
    if (first == last) return first == 0 ? piece : Interval<Word>{};
    return {
        first == 0 ? piece.lo : first_where(piece, [&](Word r) { return side_at(r) != first; }),
        last == 0 ? piece.hi : first_where(piece, [&](Word r) { return side_at(r) == last; }) - 1};
  }

 private:
  /// -1 below the limits, 1 above them, and otherwise 0.
  [[nodiscard]] int side_at(Word r) const {
    const auto x = static_cast<double>(r);
    double value = 0;
    double size = 0;
    for (Word i = solver_.degree_; i >= 0; --i) {
      value = value * x + coefficients_[i];
      size = size * std::abs(x) + std::abs(coefficients_[i]);
    }
    // Each term is rounded at most 3 degree + 3 times, by 2^-53 of itself. That is under 2^-46. A
    // limit that is within reach of the value is no larger than `size`, and so its own rounding is
    // covered too.
    const double error = size * 0x1p-44;
    if (value + error < limits_.lo) return -1;
    if (value - error > limits_.hi) return 1;
    if (value - error > limits_.lo && value + error < limits_.hi) return 0;
    const Integer exact = solver_.f_.homogenized(s_, solver_.degree_)(r);
    return exact < limits_.exact.lo ? -1 : exact > limits_.exact.hi ? 1 : 0;
  }

  const FormSolver& solver_;
  Word s_;
  const Limits& limits_;
  std::array<double, max_form_degree + 1> coefficients_;
};

FormSolver::Limits::Limits(const Interval<Integer>& values)
    : exact(values), lo(static_cast<double>(values.lo)), hi(static_cast<double>(values.hi)) {}

FormSolver::FormSolver(const Polynomial& f, Word degree)
    : f_(f), degree_(degree), turning_points_(turning_points_of(f)) {
  if (degree > Word{max_form_degree}) throw std::logic_error("the degree of a form is too high");
  for (Word i = 0; i <= degree; ++i) coefficients_.push_back(static_cast<double>(f.coefficient(i)));
}

bool FormSolver::reaches(const Integer& size) const {
  // Then r and s are exact, a turning point is known to within 1, and no double overflows.
  return bit_length(size) < turning_bits &&
         degree_ * bit_length(size) + std::abs(fmpz_poly_max_bits(f_.get())) < 1000;
}

FormSolver::Runs FormSolver::solve(Word s, const Limits& limits, const Runs& domain) const {
  Runs runs;
  if (limits.exact.empty()) return runs;
  const Slice slice(*this, s, limits);
  for (const Interval<Word>& whole : domain) {
    Word next = whole.lo;
    const auto solve_up_to = [&](Word last) {
      const Interval<Word> run = slice.within({next, std::min(last, whole.hi)});
      next = std::max(next, last + 1);
      if (run.empty()) return;
      if (runs.empty() || runs.back().hi + 1 < run.lo) runs.push_back(run);
      runs.back().hi = run.hi;
    };
    for (const Wide point : turning_points_) {
      const auto before = static_cast<Word>(point * s >> turning_bits);
      solve_up_to(before);
      // The next integer may lie on either side of the turning point.
      if ((point + 1) * s >> turning_bits > before) solve_up_to(before + 1);
    }
    solve_up_to(whole.hi);
  }
  return runs;
}

}  // namespace ectors::search
