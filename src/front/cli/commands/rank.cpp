#include "base/strings.hpp"
#include "front/cli/console.hpp"
#include "front/cli/job.hpp"
#include "front/cli/options.hpp"
#include "input/curve_text.hpp"
#include "math/curve/notation.hpp"
#include "math/rank/descent.hpp"
#include "output/explain/descent_steps.hpp"

namespace ectors {
namespace {

int rank_main(const Arguments& arguments) {
  const Word effort = integer_in({1, max_effort}, "--effort",
                                 arguments.text("--effort", std::to_string(default_effort)));
  std::string steps;
  const auto explain = [&](const Side& side, const Side& dual, int bound) {
    if (arguments.has("--explain"))
      steps += joined(explain_isogeny(side, dual, bound), "\n") + "\n\n";
  };
  const auto [lower, upper, points] = rank_bounds(parse_curve(curve_text_from(arguments)), effort,
                                                  {Job(arguments).control().progress, explain});
  const Format format = format_from(arguments);
  Record record{{"lower", count_cell(lower)}, {"upper", count_cell(upper)}};
  if (lower == upper || format != Format::table) {
    record.emplace_back("rank", lower == upper ? count_cell(lower) : Cell{});
  }
  record.emplace_back("points", format == Format::table ? text_cell(to_string(points))
                                                        : json_cell(to_json(points)));
  if (!steps.empty() && format != Format::table)
    record.emplace_back("explanation", text_cell(trimmed(steps)));
  print((format == Format::table ? steps : "") + format_record(format, record));
  if (lower < upper) {
    log(Level::note, "this descent proves only that the rank is from " + std::to_string(lower) +
                         " to " + std::to_string(upper) +
                         "; a larger --effort may find more points");
  }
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
           format_option()},
          {"rank -82 0", "rank 'y^2 = x^3 - 1156x' --effort 10000"},
          rank_main};
}

}  // namespace ectors
