#include "front/cli/console.hpp"
#include "front/cli/options.hpp"
#include "jobs/curves/one_curve.hpp"

namespace ectors::cli {
namespace {

int curve_main(const Arguments& arguments) {
  const jobs::CurveQuestion question{.by_nagell_lutz = arguments.text("--method") == "nagell-lutz",
                                     .explain = arguments.has("--explain"),
                                     .invariants = arguments.has("--invariants"),
                                     .growth = arguments.has("--growth"),
                                     .over = arguments.given("--over")};
  jobs::AddedColumns added(column_request_from(arguments));
  print(jobs::describe_curve(curve_argument_from(arguments), question, added,
                             format_from(arguments), console_control(arguments)));
  return 0;
}

}  // namespace

Command curve_command() {
  return {"curve",
          "Print the torsion subgroup of one curve",
          with_column_options(
              {curve_argument(),
               identity_option,
               {"--explain", "", "Show each step"},
               {"--invariants", "",
                "Add the minimal model, the conductor and the data at each bad prime"},
               {"--over", "D", "Give the torsion over the quadratic field Q(sqrt(D)) instead"},
               {"--growth", "", "Add each quadratic field over which the torsion grows"},
               {"--method", "", "The algorithm (default: hensel)", {"hensel", "nagell-lutz"}},
               strict_option,
               format_option()}),
          {"curve -43 166", "curve '[1,0,0,-45,81]' --format json",
           "curve 'y^2 = x(x-1)(x+2)' --explain", "curve '[1,1,1,-10,-10]' --over -1 --growth",
           "curve 'x^3 + y^3 = 2' --point '(1,1)'"},
          curve_main};
}

}  // namespace ectors::cli
