#include "jobs/curves/rank.hpp"

#include "front/cli/console.hpp"
#include "front/cli/job.hpp"
#include "front/cli/options.hpp"
#include "output/point_report.hpp"

namespace ectors::cli {
namespace {

int rank_main(const Arguments& arguments) {
  const RankOptions options{
      .method = arguments.given("--method"),
      .effort = number_from(arguments, "--effort", {1, max_effort}).value_or(default_effort),
      .seconds = seconds_from(arguments),
      .stack = arguments.given("--stack")};
  const GivenCurve curve = curve_argument_from(arguments);
  const auto [rank, steps, remark] = jobs::find_rank(curve, options, arguments.has("--explain"),
                                                     Job(arguments, Job::Kind::search).control());
  if (!remark.empty()) note(remark);
  print(output::rank_report(curve, rank, steps, format_from(arguments)));
  return 0;
}

}  // namespace

Command rank_command() {
  return {"rank",
          "Bound the rank of a curve, and find independent points",
          {curve_argument(),
           {"--method",
            "",
            "With gp, ask PARI's ellrank too (default: gp only if there is no point of order 2)",
            {"descent", "gp"}},
           {"--explain", "", "List each quartic, and its fate"},
           {"--effort", "N",
            "How far to search for points; the time grows as its square (default: " +
                std::to_string(default_effort) + ")"},
           seconds_option,
           stack_option,
           identity_option,
           strict_option,
           format_option()},
          {"rank -82 0", "rank '[0,0,1,-7,6]'", "rank 'y^2 = x^3 - 1156x' --effort 10000"},
          rank_main};
}

}  // namespace ectors::cli
