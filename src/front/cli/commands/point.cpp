#include "front/cli/console.hpp"
#include "front/cli/options.hpp"
#include "jobs/curves/one_curve.hpp"

namespace ectors::cli {
namespace {

int point_main(const Arguments& arguments) {
  const auto [curve, point] = curve_and_last_from(arguments, "P");
  print(jobs::describe_point(
      curve,
      {point, arguments.given("--times"), arguments.given("--add"), arguments.given("--mod")},
      format_from(arguments)));
  return 0;
}

}  // namespace

Command point_command() {
  return {"point",
          "Print the order of a point P, or the point N P + Q",
          {curve_argument("P", "a point (x,y), [x,y], [x:y:z] or O"),
           {"--add", "Q", "A point to add"},
           {"--times", "N", "An integer to multiply P by"},
           {"--mod", "p", "Work modulo this prime"},
           identity_option,
           strict_option,
           format_option()},
          {"point -4 1 '(0,1)'", "point 'y^2 = x^3 - 2' '(3,5)' --times 2",
           "point 1 6 '(2,7)' --mod 11"},
          point_main};
}

}  // namespace ectors::cli
