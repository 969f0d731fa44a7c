// Any text is refused as bad input, or is a curve that survives being printed and read again, and
// whose generators have the orders of its invariants.
#include "input/text/curve_text.hpp"
#include "input/text/family_text.hpp"
#include "input/text/printed_curve.hpp"
#include "math/curve/notation.hpp"
#include "math/torsion/point_arithmetic.hpp"
#include "math/torsion/rational_torsion.hpp"

namespace {

void check_with_parameters(std::string_view text) {
  using namespace ectors;
  using namespace ectors::base;
  using namespace ectors::math;
  std::string written;
  try {
    written = input::parse_family_equation(text).text();
  } catch (const InputError&) {
    return;
  }
  try {
    if (input::parse_family_equation(written).text() != written) std::abort();
  } catch (const InputError&) {
    // Expanded, it may pass the limit on work.
  }
}

/// A printed curve is read with no tree. With an ending that changes nothing, it takes the parser.
void check_printed_form(const std::string& text, const ectors::math::RationalCurve& curve) {
  using namespace ectors::input;
  if (!printed_curve(Phrase(Source(text)))) return;
  const char* const ending = text.find('=') == std::string::npos ? ";" : " + k, k = 0";
  if (to_string(parse_curve(text + ending)) != to_string(curve)) std::abort();
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
  using namespace ectors;
  using namespace ectors::base;
  using namespace ectors::math;
  check_with_parameters({data, size});
  std::optional<RationalCurve> curve;
  try {
    curve = input::parse_curve({data, size});
  } catch (const InputError&) {
    return 0;
  }
  check_printed_form({data, size}, *curve);
  if (bit_length(curve->short_model().a) + bit_length(curve->short_model().b) > 10'000) return 0;
  if (input::parse_curve(equation_of(*curve)).short_model() != curve->short_model()) std::abort();
  const Torsion<Rational> torsion = rational_torsion(*curve);
  if (torsion.group == Group::trivial) return 0;
  const Point<Rational>& last = torsion.generators.at(generator_count(torsion.group) - 1);
  if (!curve->contains(last) || point_order(*curve, last).finite != exponent(torsion.group)) {
    std::abort();
  }
  return 0;
}
