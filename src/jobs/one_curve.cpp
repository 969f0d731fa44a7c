#include "jobs/one_curve.hpp"

#include "input/curve_text.hpp"
#include "math/local/invariants.hpp"
#include "math/plane/small_point.hpp"
#include "math/torsion/hensel_method.hpp"
#include "output/curve_report.hpp"
#include "output/explain/change_of_model.hpp"
#include "output/explain/torsion_steps.hpp"

namespace ectors {
namespace {

Torsion<Integer> torsion_of(const RationalCurve& curve, const CurveQuestion& question,
                            std::vector<std::string>& steps) {
  if (!question.explain)
    return question.by_nagell_lutz ? nagell_lutz_torsion(curve)
                                   : hensel_torsion(curve.short_model()).value();
  const auto concluded = [&](auto& explanation, const Torsion<Integer>& torsion) {
    for (std::string& line : explanation.conclude(torsion.group)) steps.push_back(std::move(line));
    return torsion;
  };
  if (question.by_nagell_lutz) {
    NagellLutzExplanation explanation(curve);
    return concluded(explanation, nagell_lutz_torsion(curve, &explanation));
  }
  HenselExplanation explanation(curve);
  return concluded(explanation, hensel_torsion(curve.short_model(), explanation).value());
}

std::string describe(const RationalCurve& curve, const PointedCurve* given,
                     const CurveQuestion& question, Format format) {
  CurveExtras extras{.given = given};
  if (question.explain && given != nullptr) extras.steps = explain_maps(*given);
  const Torsion<Integer> torsion = torsion_of(curve, question, extras.steps);
  if (question.invariants) extras.invariants = invariants(curve);
  return curve_report(curve, torsion, extras, format);
}

std::optional<RationalCurve> as_weierstrass(const std::string& text) {
  try {
    return parse_curve(text);
  } catch (const NotWeierstrass&) {
    return std::nullopt;
  }
}

}  // namespace

std::string describe_curve(const CurveQuestion& question, Format format, const Sink& note) {
  const auto weierstrass = as_weierstrass(question.curve);
  if (weierstrass && !question.point) return describe(*weierstrass, nullptr, question, format);
  const PlaneCurve curve = parse_plane_curve(question.curve);
  const auto identity = question.point ? parse_coordinates(*question.point) : small_point(curve);
  if (!identity) {
    throw InputError(
        "found no rational point at infinity, nor with numerators and denominators up to " +
        std::to_string(small_point_bound) +
        ". With no point the curve has no group; if you know one, give it with --point");
  }
  const PointedCurve pointed(curve, *identity);
  if (!question.point)
    note("took " + point_text(pointed.from_weierstrass(std::nullopt), curve) +
         " as the identity; --point chooses another");
  return describe(pointed.weierstrass(), &pointed, question, format);
}

}  // namespace ectors
