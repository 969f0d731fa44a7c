#include "math/local/reduce.hpp"
#include "front/cli/console.hpp"
#include "front/cli/options.hpp"
#include "input/text/number.hpp"
#include "jobs/curves/one_curve.hpp"

namespace ectors::cli {
namespace {

int reduce_main(const Arguments& arguments) {
  const auto [curve, size] = curve_and_last_from(arguments, "Q");
  print(jobs::describe_reduction(curve, input::parse_integer(size), arguments.has("--points"),
                                 format_from(arguments), console_control(arguments)));
  return 0;
}

}  // namespace

Command reduce_command() {
  return {
      "reduce",
      "Print the group of a curve over the field with Q elements",
      {curve_argument("Q", "a prime or prime power below 2^62"),
       {"--points", "", "List the points over a small prime field, with their orders"},
       identity_option,
       strict_option,
       format_option()},
      {"reduce 2 1 125", "reduce 1 6 11 --points", "reduce '[0,-1,1,-10,-20]' 11 --format json"},
      reduce_main};
}

}  // namespace ectors::cli
