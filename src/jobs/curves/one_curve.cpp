#include "jobs/curves/one_curve.hpp"

#include <cstddef>
#include <utility>
#include <vector>

#include "input/text/curve_text.hpp"
#include "input/text/number.hpp"
#include "input/text/point_text.hpp"
#include "jobs/columns/added_cells.hpp"
#include "math/genus_one/small_point.hpp"
#include "math/local/invariants.hpp"
#include "math/local/points_mod_p.hpp"
#include "math/local/reduce.hpp"
#include "math/quadratic/growth.hpp"
#include "math/quadratic/quadratic_torsion.hpp"
#include "math/torsion/hensel_method.hpp"
#include "math/torsion/point_arithmetic.hpp"
#include "math/torsion/rational_torsion.hpp"
#include "output/curve_report.hpp"
#include "output/explain/change_of_model.hpp"
#include "output/explain/torsion_steps.hpp"
#include "output/point_report.hpp"

namespace ectors::jobs {
namespace {

Torsion<Integer> torsion_of(const RationalCurve& curve, const CurveQuestion& question,
                            std::vector<std::string>& steps) {
  if (!question.explain)
    return question.by_nagell_lutz ? nagell_lutz_torsion(curve) : short_torsion(curve);
  const auto concluded = [&](auto& explanation, const Torsion<Integer>& torsion) {
    for (std::string& line : explanation.conclude(torsion.group)) steps.push_back(std::move(line));
    return torsion;
  };
  if (question.by_nagell_lutz) {
    output::NagellLutzExplanation explanation(curve);
    return concluded(explanation, nagell_lutz_torsion(curve, &explanation));
  }
  output::HenselExplanation explanation(curve);
  return concluded(explanation, hensel_torsion(curve.short_model(), explanation).value());
}

std::string point_modulo(const GivenCurve& curve, const PointQuestion& question,
                         output::Format format) {
  if (curve.pointed() != nullptr) {
    throw InputError("--mod needs a Weierstrass model, and a point of that. This curve has " +
                     ainvs_text(curve.coefficients()));
  }
  const PointsModP group(curve,
                         input::parse_option("--mod", *question.prime, input::parse_integer));
  const auto given = [&](const std::string& text) {
    return group.point(input::parse_point(text).coordinates);
  };
  const auto point = group.sum(
      group.multiple(given(question.point), input::parse_integer(question.times.value_or("1"))),
      given(question.addend.value_or("O")));
  return output::point_report(output::PointWriter(curve, format)
                                  .one(point ? RationalPoint({point->x, point->y}) : std::nullopt),
                              group.order_of(point), "", question.times || question.addend, format);
}

GivenCurve pointed_curve(const std::string& text, const std::optional<std::string>& identity,
                         input::Listener& listener) {
  try {
    return input::parse_curve(text, listener, identity);
  } catch (const NoBasePoint& error) {
    throw InputError(std::string(error.what()) + "; if you know one, give it with --point");
  }
}

}  // namespace

GivenCurve read_curve(const std::string& text, const std::optional<std::string>& identity,
                      bool is_strict, const Control& control) {
  input::Listener listener(is_strict, control.warn, control.note);
  GivenCurve curve = pointed_curve(text, identity, listener);
  if (!identity && curve.pointed() != nullptr)
    control.note("took " +
                 output::PointWriter(curve, output::Format::table).one(std::nullopt).value +
                 " as the identity; --point chooses another");
  return curve;
}

std::string describe_curve(const GivenCurve& curve, const CurveQuestion& question,
                           AddedColumns& added, output::Format format, const Control& control) {
  if (question.over && (question.explain || question.by_nagell_lutz))
    throw InputError(
        "--explain and --method are for the torsion over Q, and do not go with --over");
  output::CurveExtras extras;
  if (question.explain && curve.pointed() != nullptr)
    extras.steps = output::explain_maps(*curve.pointed());
  const Torsion<Integer> torsion = torsion_of(curve, question, extras.steps);
  CurveFacts facts(curve, torsion);
  if (question.over) {
    const Integer d = input::parse_option("--over", *question.over, input::parse_integer);
    extras.over = torsion_over(curve, torsion, d);
    if (extras.over->d != to_string(d))
      control.note("took the squarefree part of D, so w is the square root of " + extras.over->d);
  }
  if (question.growth) extras.growth = math::quadratic_growth(curve, torsion);
  if (question.invariants) extras.invariants = facts.invariants();
  const std::vector<std::string> fixed{"curve",         "name",       "structure",
                                       "torsion_order", "generators", "good_prime",
                                       "points_mod_p",  "points",     "point_orders"};
  const std::vector<std::string> names = added.after(fixed);
  AddedCells annotations(added, control);
  annotations.add(facts);
  annotations.finish();
  std::vector<output::Cell> cells;
  annotations.append(0, format, cells);
  for (std::size_t i = 0; i < cells.size(); ++i)
    extras.added.emplace_back(names[fixed.size() + i], cells[i]);
  return output::curve_report(curve, torsion, extras, format);
}

std::string describe_point(const GivenCurve& curve, const PointQuestion& question,
                           output::Format format) {
  if (question.prime) return point_modulo(curve, question, format);
  RationalPoint point = input::parse_point_on(curve, question.point);
  const RationalPoint addend = input::parse_point_on(curve, question.addend.value_or("O"));
  if (question.times) point = point_multiple(curve, point, input::parse_integer(*question.times));
  if (addend) point = point_sum(curve, point, addend);
  const auto [order, fractional_multiple] = point_order(curve, point);
  return output::point_report(output::PointWriter(curve, format).one(point), order,
                              order ? "" : output::why_infinite(curve, fractional_multiple),
                              question.times || question.addend, format);
}

std::string describe_reduction(const GivenCurve& curve, const Integer& q, bool lists_points,
                               output::Format format, const Control& control) {
  const ReducedCurve reduced = reduce(curve, q);
  output::ReductionExtras extras{other_model_at(curve, reduced.p)};
  if (!extras.model && curve.pointed() != nullptr) extras.model = curve;
  if (extras.model) {
    control.note((curve.pointed() != nullptr
                      ? "the curve as given is no Weierstrass model"
                      : "the model as given is not minimal at " + std::to_string(reduced.p)) +
                 ", so this reduces " + equation_of(*extras.model));
  }
  if (lists_points && reduced.degree > 1)
    throw InputError("--points needs a prime, and " + to_string(q) + " is a power of one");
  if (lists_points) extras.points = PointsModP(extras.model.value_or(curve), q).points();
  return output::reduction_report(curve, reduced, extras, format);
}

}  // namespace ectors::jobs
