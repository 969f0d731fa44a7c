#include "ectors/torsion.hpp"

#include "text/curve_text.hpp"
#include "torsion/hensel_method.hpp"
#include "torsion/rational_torsion.hpp"

namespace ectors {

Torsion<std::int64_t> torsion(std::int64_t a, std::int64_t b) {
  const auto found = hensel_torsion(ShortCurve<Word>{a, b});
  if (!found) throw InputError("the curve is singular: 4a^3 + 27b^2 = 0");
  return *found;
}

Torsion<std::string> torsion(std::string_view curve) {
  const Torsion<Rational> found = rational_torsion(parse_curve(curve));
  Torsion<std::string> result{found.group, found.good_prime, found.points_mod_p};
  for (std::size_t i = 0; i < generator_count(found.group); ++i) {
    result.generators[i] = {to_string(found.generators[i].x), to_string(found.generators[i].y)};
  }
  return result;
}

}  // namespace ectors
