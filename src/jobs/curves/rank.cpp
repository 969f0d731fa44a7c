#include "jobs/curves/rank.hpp"

#include <cmath>
#include <stdexcept>
#include <variant>

#include "base/number_text.hpp"
#include "base/strings.hpp"
#include "gp/ellrank.hpp"
#include "math/rank/descent.hpp"
#include "math/rank/independence.hpp"
#include "math/torsion/rational_torsion.hpp"
#include "output/explain/descent_steps.hpp"

namespace ectors::jobs {
namespace {

RankAnswer by_descent(const GivenCurve& curve, const Torsion<Integer>& torsion,
                      const RankOptions& options, bool explain, const Control& control) {
  std::string steps;
  const auto add_steps = [&](const DescentImage& side, const DescentImage& dual, int bound) {
    if (explain) steps += joined(output::explain_isogeny(side, dual, bound), "\n") + "\n\n";
  };
  const auto progress = [&](double share) {
    control.check_interrupt();
    control.progress(share);
  };
  return {{rank_bounds(curve, torsion, options.effort, {progress, add_steps}), "descent"}, steps};
}

/// The time of ellrank grows as the cube of its effort, and that of ours as the square.
Word effort_for_gp(Word effort) {
  return std::lround(std::cbrt(std::pow(static_cast<double>(effort) / default_effort, 2)));
}

/// Keeps the better of each bound.
void improve(RankAnswer& answer, const gp::Ellrank& found, const GivenCurve& curve,
             const Torsion<Integer>& torsion) {
  Rank<Rational>& rank = answer.rank;
  rank.method = "gp";
  const auto points = independent_points(curve.short_model(), torsion, found.points);
  if (std::ssize(points) > rank.lower) {
    rank.lower = static_cast<int>(points.size());
    rank.points.clear();
    for (const Point<Rational>& point : points) rank.points.push_back(curve.from_short(point));
  }
  if (found.upper < rank.upper) {
    rank.upper = found.upper;
    // If the cubic is irreducible, PARI needs the class group of its field, and does not certify
    // it. Otherwise it needs none: see makevbnf in PARI's ellrank.c.
    if (order(torsion.group) % 2 == 1) rank.assumes = {"GRH"};
  }
  if (rank.lower > rank.upper)
    throw std::runtime_error("the bounds of ellrank contradict those that are proved");
  if (found.expected_lower > rank.lower) {
    answer.remark = "PARI expects a rank of at least " + std::to_string(found.expected_lower) +
                    " if Sha is finite, but has found too few points to prove it. ";
  }
}

std::string why_no_bounds(const Annotation& cell) {
  if (cell.outcome == Outcome::failed)
    return "ellrank failed: " + std::get<std::string>(cell.datum);
  return "ellrank had not ended after " + rough_duration(std::get<double>(cell.datum)) +
         "; --seconds gives it longer";
}

RankAnswer by_both(const GivenCurve& curve, const Torsion<Integer>& torsion,
                   const RankOptions& options, bool explain, const Control& control) {
  const auto reply = gp::ellrank(curve.short_model(), effort_for_gp(options.effort),
                                 {options.seconds, options.stack}, control);
  const auto* const found = std::get_if<gp::Ellrank>(&reply);
  std::optional<RankAnswer> ours;
  try {
    if (order(torsion.group) % 2 == 0) ours = by_descent(curve, torsion, options, explain, control);
  } catch (const TooHardToFactor&) {
    if (found == nullptr) throw;
  }
  if (found == nullptr) {
    const std::string message = why_no_bounds(std::get<Annotation>(reply));
    if (!ours) throw std::runtime_error(message);
    control.warn(message + ". These are the bounds of our own descent");
    return *ours;
  }
  RankAnswer answer = ours.value_or(RankAnswer{{{0, INT32_MAX}}});
  improve(answer, *found, curve, torsion);
  if (explain) {
    answer.steps += "PARI's ellrank bounds the rank by " + std::to_string(found->upper) +
                    ". Its points are checked on the curve, and proved independent by their "
                    "classes modulo squares at small primes.\n\n";
  }
  return answer;
}

}  // namespace

RankAnswer find_rank(const GivenCurve& curve, const RankOptions& options, bool explain,
                     const Control& control) {
  if (options.effort < 1 || options.effort > max_effort)
    throw InputError("the effort must be from 1 to " + std::to_string(max_effort));
  // Bad limits are refused whatever the method.
  static_cast<void>(gp::Limits(options.seconds, options.stack));
  const Torsion<Integer> torsion = short_torsion(curve);
  const std::string method =
      options.method.value_or(order(torsion.group) % 2 == 0 ? "descent" : "gp");
  if (method != "descent" && method != "gp")
    throw InputError("the method is descent or gp, and not " + excerpt(method));
  RankAnswer answer =
      (method == "gp" ? by_both : by_descent)(curve, torsion, options, explain, control);
  const Rank<Rational>& rank = answer.rank;
  if (rank.lower < rank.upper) {
    answer.remark += "This descent proves only that the rank is from " +
                     std::to_string(rank.lower) + " to " + std::to_string(rank.upper) +
                     "; a larger --effort may find more points";
  }
  return answer;
}

}  // namespace ectors::jobs
