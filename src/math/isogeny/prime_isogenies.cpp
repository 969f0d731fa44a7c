#include "math/isogeny/prime_isogenies.hpp"

#include <optional>
#include <tuple>
#include <utility>

#include "math/curve/good_primes.hpp"
#include "math/torsion/rational_roots.hpp"
#include "math/torsion/rational_torsion.hpp"

namespace ectors::math {
namespace {

constexpr auto prime_degrees = std::to_array({2, 3, 5, 7, 11, 13, 17, 19, 37, 43, 67, 163});

/// Frobenius keeps the kernel, and so has an eigenvalue modulo l. Assumes that p is not l.
bool allows_isogeny(const Reduction& reduction, Word l) {
  const Word trace = reduction.p + 1 - reduction.points;
  return l == 2 ? trace % 2 == 0 : legendre(mod(trace * trace - 4 * Word{reduction.p}, l), l) >= 0;
}

/// The same curve, with as few factors l as leave it integral. Assumes that only l divides a
/// denominator.
ShortCurve<Integer> rescaled_at(Word l, Rational a, Rational b) {
  const Integer fourth = pow(l, 4);
  const Integer sixth = pow(l, 6);
  for (; !a.is_integer() || !b.is_integer(); a = a * fourth) b = b * sixth;
  ShortCurve<Integer> curve{a.numerator(), b.numerator()};
  if (divides(fourth, curve.a) && divides(sixth, curve.b))
    return {floor_div(curve.a, fourth), floor_div(curve.b, sixth)};
  return curve;
}

/// Velu's formulas, where the kernel has order 2 or 3 and its points have this x.
ShortCurve<Integer> velu_image(const ShortCurve<Integer>& curve, const Rational& x, int l) {
  const Rational t = (l - 1) * (3 * x * x + curve.a);
  const Rational w = x * t + (l == 2 ? 0 : 4 * ((x * x + curve.a) * x + curve.b));
  return rescaled_at(l, curve.a - 5 * t, curve.b - 7 * w);
}

/// The curves with an isogeny of degree l are those with j = F(h)/h for a rational h. Its image has
/// F(0)/h in place of h.
class FrickeEquation {
 public:
  explicit FrickeEquation(int l) : l_(l) {
    const auto times_cube = [](const Polynomial& f, const Polynomial& g) { return f * g * g * g; };
    using P = Polynomial;
    if (l == 5) f_ = times_cube(1, P::with_coefficients({5, 10, 1}));
    if (l == 7) f_ = times_cube(P::with_coefficients({49, 13, 1}), P::with_coefficients({1, 5, 1}));
    if (l == 13)
      f_ = times_cube(P::with_coefficients({13, 5, 1}), P::with_coefficients({1, 19, 20, 7, 1}));
  }

  /// No curve over Q with j = 0 or 1728 has such an isogeny, and at any other j the roots h are
  /// simple.
  [[nodiscard]] std::vector<ShortCurve<Integer>> images(const ShortCurve<Integer>& curve) const {
    if (curve.a == 0 || curve.b == 0) return {};
    const Rational j = j_invariant(curve);
    std::vector<ShortCurve<Integer>> found;
    for (const Rational& h :
         rational_roots(j.denominator() * f_ - j.numerator() * Polynomial::variable())) {
      // A model is known from its j and its b/a, which is proportional to the derivative of log j
      // in the upper half plane (Elkies).
      const auto [image_j, image_slope] = at(Rational(f_.coefficient(0)) / h);
      const Rational ratio = Rational(-l_ * curve.b, curve.a) * image_slope / at(h).second;
      const Rational a = 27 * ratio * ratio * image_j / (6912 - 4 * image_j);
      found.push_back(rescaled_at(l_, a, a * ratio));
    }
    return found;
  }

 private:
  /// j, and the derivative of log j by log h.
  [[nodiscard]] std::pair<Rational, Rational> at(const Rational& h) const {
    Rational value;
    Rational slope;
    for (Word i = f_.degree(); i >= 0; --i) {
      slope = slope * h + value;
      value = value * h + f_.coefficient(i);
    }
    return {value / h, h * slope / value - 1};
  }

  int l_;
  Polynomial f_;
};

/// One isogeny for each of the other degrees, up to twists and duals.
struct Sporadic {
  int l;
  ShortCurve<Word> curve;
  /// If there is none, the curve has complex multiplication, and its image is its twist by -l.
  std::optional<ShortCurve<Word>> image;
};

constexpr auto sporadic_isogenies =
    std::to_array<Sporadic>({{11, {-3267, -280962}, {{-4707747, 3931723422}}},
                             {11, {-264, 1694}},
                             {17, {-3940515, 3010787550}, {{-247394115, -1679010134850}}},
                             {19, {-152, 722}},
                             {37, {-10395, 444150}, {{-269675595, -1704553285050}}},
                             {43, {-3440, 77658}},
                             {67, {-29480, 1948226}},
                             {163, {-8697680, 9873093538}}});

std::vector<ShortCurve<Integer>> sporadic_images(const ShortCurve<Integer>& curve, int l) {
  for (const auto& [degree, first, second] : sporadic_isogenies) {
    if (degree != l) continue;
    const ShortCurve<Integer> one = widened(first);
    const ShortCurve<Integer> other = second ? widened(*second) : twisted(one, -l);
    for (const auto& [from, to] : {std::tie(one, other), std::tie(other, one)}) {
      if (!have_same_j(curve, from)) continue;
      const Rational twist(curve.b * from.a, curve.a * from.b);
      return {twisted(to, twist.numerator() * twist.denominator())};
    }
  }
  return {};
}

}  // namespace

std::vector<int> possible_prime_degrees(const ShortCurve<Integer>& curve) {
  // Each prime rules out about half of the false degrees.
  int primes_left = 12;
  std::vector<int> degrees(prime_degrees.begin(), prime_degrees.end());
  for_each_good_prime(curve, [&](const Reduction& reduction) {
    std::erase_if(degrees,
                  [&](int l) { return l != reduction.p && !allows_isogeny(reduction, l); });
    return --primes_left > 0 && !degrees.empty() && degrees.back() > 2;
  });
  return degrees;
}

std::vector<ShortCurve<Integer>> isogenous_curves(const ShortCurve<Integer>& curve,
                                                  const Torsion<Integer>& torsion, int l) {
  if (l == 5 || l == 7 || l == 13) return FrickeEquation(l).images(curve);
  if (l > 3) return sporadic_images(curve, l);
  std::vector<ShortCurve<Integer>> images;
  if (l == 2) {
    for (const Integer& x : two_torsion_roots(curve, torsion))
      images.push_back(velu_image(curve, x, l));
  } else {
    for (const Rational& x : rational_division_roots(curve, l))
      images.push_back(velu_image(curve, x, l));
  }
  return images;
}

}  // namespace ectors::math
