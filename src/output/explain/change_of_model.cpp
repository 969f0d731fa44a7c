#include "output/explain/change_of_model.hpp"

#include <fmt/format.h>

#include "base/strings.hpp"
#include "math/curve/formula_text.hpp"
#include "math/curve/notation.hpp"
#include "search/geometry/rectangle.hpp"

namespace ectors::output {

std::vector<std::string> explain_short_model(const RationalCurve& curve) {
  if (curve.is_short_model()) return {};
  const auto& [x_scale, x_shift, y_scale, xy_scale, y_shift] = curve.change_of_model();
  const Multivariate x = Multivariate::variable(0);
  const Multivariate y = Multivariate::variable(1);
  return {
      fmt::format("Change of model: (x, y) -> ({}, {}) gives {}. The steps below use this model.",
                  to_string(x_scale * x + x_shift, {"x"}),
                  to_string(y_scale * y + xy_scale * x + y_shift, {"x", "y"}),
                  equation_of(RationalCurve(over_rationals(curve.short_model()))))};
}

Point<std::string> map_text(const Point<RationalFunction>& map,
                            const std::vector<std::string>& letters) {
  return {to_string(map.x, letters), to_string(map.y, letters)};
}

std::vector<std::string> explain_maps(const PointedCurve& curve) {
  const std::vector<std::string>& letters = curve.curve().names();
  const auto [big_x, big_y] = map_text(curve.map_to_weierstrass(), letters);
  const auto [x, y] = map_text(curve.map_from_weierstrass(), {"X", "Y"});
  return {fmt::format("The curve is isomorphic to {}, with its identity going to O{}:",
                      replaced(replaced(equation_of(curve.weierstrass()), "x", "X"), "y", "Y"),
                      letters.size() == 3 ? ". Where " + letters[2] + " = 1" : ""),
          "  X = " + big_x,
          "  Y = " + big_y,
          "The inverse map is",
          "  " + letters[0] + " = " + x,
          "  " + letters[1] + " = " + y,
          "Below, x and y stand for X and Y."};
}

}  // namespace ectors::output
