#include "math/torsion/point_arithmetic.hpp"

#include <algorithm>
#include <optional>
#include <string>

namespace ectors::math {
namespace {

[[noreturn]] void refuse_large_result() {
  throw InputError("the result is too large: it has more than the limit of " +
                   std::to_string(max_digits) + " digits");
}

RationalPoint on_short_model(const RationalCurve& curve, const RationalPoint& point) {
  return point ? RationalPoint(curve.to_short(*point)) : std::nullopt;
}

RationalPoint as_result(const RationalCurve& curve, const RationalPoint& on_short) {
  if (!on_short) return std::nullopt;
  Point<Rational> point = curve.from_short(*on_short);
  if (exceeds_digit_limit(point.x) || exceeds_digit_limit(point.y)) refuse_large_result();
  return point;
}

/// Refuses early if `factor` times the point is far too large. The size of x is quadratic in the
/// multiple, up to an error of the size of the curve, and y is half as large again.
void check_forecast(const RationalCurve& curve, const Point<Rational>& point,
                    const Integer& factor) {
  constexpr Word limit_bits = max_digits * 10 / 3;
  const auto& [a, b] = curve.short_model();
  const Word error =
      2 * (bit_length(a) + bit_length(b) + bit_length(curve.change_of_model().y_scale)) + 64;
  if (3 * std::max<Word>(bit_length(point.x) - error, 0) * factor * factor >
      2 * (limit_bits + 3 * error)) {
    refuse_large_result();
  }
}

}  // namespace

PointOrder point_order(const RationalCurve& curve, const RationalPoint& point) {
  if (!point) return {1};
  const auto [x, y] = curve.to_short(*point);
  if (!x.is_integer()) return {std::nullopt, 1};
  return order_of_point(curve.short_model(), Point<Integer>{x.numerator(), y.numerator()});
}

RationalPoint point_sum(const RationalCurve& curve, const RationalPoint& p,
                        const RationalPoint& q) {
  return as_result(
      curve,
      over_rationals(curve.short_model()).sum(on_short_model(curve, p), on_short_model(curve, q)));
}

RationalPoint point_multiple(const RationalCurve& curve, const RationalPoint& point,
                             const Integer& n) {
  const auto model = over_rationals(curve.short_model());
  const RationalPoint given = on_short_model(curve, point);
  if (const auto order = point_order(curve, point).finite) {
    return as_result(curve, model.multiple(given, mod(n, Word{*order})));
  }

  const RationalPoint start = n < 0 ? model.negative(given.value()) : given;
  RationalPoint multiple;
  for (Word bit = bit_length(n) - 1; bit >= 0; --bit) {
    if (multiple) check_forecast(curve, *multiple, floor_div(abs(n), abs(n) >> (bit + 1)));
    multiple = model.sum(multiple, multiple);
    if (mod(abs(n) >> bit, Word{2}) == 1) multiple = model.sum(multiple, start);
  }
  return as_result(curve, multiple);
}

}  // namespace ectors::math
