#include "math/genus_one/small_point.hpp"

#include <array>
#include <cstdint>
#include <vector>

#include "math/genus_one/projection.hpp"
#include "math/rank/quartic_search.hpp"

namespace ectors::math {
namespace {

/// 0, 1, -1, 2, -2 and so on.
constexpr Word alternating(Word i) { return i % 2 == 1 ? (i + 1) / 2 : -i / 2; }

std::optional<Triple> affine_point_of_cubic(const Multivariate& form, Word bound) {
  // The value modulo 2^64 rules out nearly every triple.
  struct Term {
    std::uint64_t coefficient;
    Multivariate::Exponents exponents;
  };
  std::vector<Term> terms;
  const Multivariate monic = 1 / form.leading() * form;
  for (const auto& [coefficient, exponents] : (Rational(monic.denominator()) * monic).terms()) {
    terms.push_back({fmpz_get_ui(mod(coefficient.numerator(), Integer(1) << 64).get()), exponents});
  }
  for (Word z = 1; z <= bound; ++z) {
    for (Word i = 0; i <= 2 * bound; ++i) {
      const Word x = alternating(i);
      std::array<std::uint64_t, 4> in_y{};
      for (const auto& [coefficient, exponents] : terms)
        in_y.at(exponents[1]) += coefficient * (pow(x, exponents[0]) * pow(z, exponents[2]));
      for (Word j = 0; j <= 2 * bound; ++j) {
        const Word y = alternating(j);
        if (((in_y[3] * y + in_y[2]) * y + in_y[1]) * y + in_y[0] == 0 &&
            form.at<Rational>({x, y, z}) == 0)
          return Triple{x, y, z};
      }
    }
  }
  return std::nullopt;
}

std::optional<Triple> point_of_cubic(const Multivariate& form) {
  const auto at_infinity = rational_roots(form.coefficients_in(2)[0]);
  if (!at_infinity.empty()) return Triple{at_infinity[0][0], at_infinity[0][1], 0};
  for (const Word bound : {Word{1}, Word{3}, Word{10}, small_point_bound}) {
    if (auto point = affine_point_of_cubic(form, bound)) return point;
  }
  return std::nullopt;
}

std::vector<CoverPoint> searched_points(const Projection& projection) {
  const Multivariate quartic = projection.cover().quartic();
  BinaryForm whole{{}, 4};
  for (const auto& term : quartic.terms())
    whole.f.set(term.exponents[0], (term.coefficient * pow(quartic.denominator(), 2)).numerator());
  const QuarticSearch search(whole);
  for (const Word bound : {Word{1}, Word{10}, small_point_bound, 10 * small_point_bound}) {
    if (const auto found = search.point(bound, [](double /*share*/) {}))
      return projection.fibre(found->x, found->z);
  }
  return {};
}

}  // namespace

std::optional<Triple> small_point(const GenusOneCurve& curve) {
  if (curve.shape() == GenusOneCurve::Shape::cubic) return point_of_cubic(curve.form());
  const Projection projection(curve);
  std::vector<CoverPoint> points;
  if (curve.shape() == GenusOneCurve::Shape::biquadratic) points = projection.fibre(0, 1);
  if (points.empty()) points = projection.points_at_infinity();
  if (points.empty()) points = searched_points(projection);
  return points.empty() ? std::nullopt
                        : std::optional(projection.projective_point(points[0]).coordinates);
}

}  // namespace ectors::math
