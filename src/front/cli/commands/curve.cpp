#include <memory>

#include "front/cli/console.hpp"
#include "front/cli/options.hpp"
#include "math/local/invariants.hpp"
#include "math/torsion/hensel_method.hpp"
#include "output/curve_report.hpp"

namespace ectors {
namespace {

int run(const Arguments& arguments) {
  const RationalCurve curve = curve_from(arguments);
  const ShortCurve<Integer>& model = curve.short_model();
  const auto steps = arguments.has("--explain") ? std::make_unique<Explanation>(curve) : nullptr;
  const auto compute = [&] {
    if (arguments.text("--method") == "nagell-lutz") return nagell_lutz_torsion(model, steps.get());
    return steps ? hensel_torsion(model, *steps) : hensel_torsion(model);
  };
  const Torsion<Integer> torsion = compute().value();
  if (steps) steps->conclude(torsion.group);
  CurveExtras extras{.steps = steps ? steps->lines() : std::vector<std::string>()};
  if (arguments.has("--invariants")) extras.invariants = invariants(curve);
  print(curve_report(curve, torsion, extras, format_from(arguments)));
  return 0;
}

}  // namespace

Command curve_command() {
  return {
      "curve",
      "Print the torsion subgroup of one curve",
      {curve_argument(),
       {"--explain", "", "Show each step"},
       {"--invariants", "", "Add the minimal model, the conductor and the data at each bad prime"},
       {"--method", "", "The algorithm (default: hensel)", {"hensel", "nagell-lutz"}},
       format_option()},
      {"curve -43 166", "curve '[1,0,0,-45,81]' --format json",
       "curve 'y^2 = x(x-1)(x+2)' --explain"},
      run};
}

}  // namespace ectors
