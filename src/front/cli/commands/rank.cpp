#include "base/strings.hpp"
#include "front/cli/console.hpp"
#include "front/cli/job.hpp"
#include "front/cli/options.hpp"
#include "input/text/curve_text.hpp"
#include "jobs/one_curve.hpp"
#include "math/curve/notation.hpp"
#include "math/rank/descent.hpp"
#include "output/explain/descent_steps.hpp"

namespace ectors::cli {
namespace {

int rank_main(const Arguments& arguments) {
  const Word effort = input::integer_in({1, max_effort}, "--effort",
                                        arguments.text("--effort", std::to_string(default_effort)));
  const GivenCurve curve = curve_argument_from(arguments);
  print(jobs::describe_rank(curve, effort, arguments.has("--explain"), format_from(arguments),
                            Job(arguments, Job::Kind::search).control(), note));
  return 0;
}

}  // namespace

Command rank_command() {
  return {"rank",
          "Bound the rank of a curve with a point of order 2",
          {curve_argument(),
           {"--explain", "", "List each quartic, and its fate"},
           {"--effort", "N",
            "How far to search for points; the time grows as its square (default: " +
                std::to_string(default_effort) + ")"},
           identity_option(),
           format_option()},
          {"rank -82 0", "rank 'y^2 = x^3 - 1156x' --effort 10000"},
          rank_main};
}

}  // namespace ectors::cli
