// The public functions: text in, the library's own types between, and text out.
#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>
#include "ectors/point.hpp"
#include "input/text/family_text.hpp"
#include "input/text/quantity_text.hpp"
#include "math/family/family_summary.hpp"

#include "ectors/quantity.hpp"
#include "ectors/rank.hpp"
#include "ectors/reading.hpp"
#include "ectors/reduction.hpp"
#include "ectors/torsion.hpp"
#include "input/text/curve_text.hpp"
#include "input/text/number.hpp"
#include "input/text/point_text.hpp"
#include "math/arith/thread_caches.hpp"
#include "math/isogeny/isogeny_class.hpp"
#include "math/local/invariants.hpp"
#include "math/local/reduce.hpp"
#include "math/quadratic/growth.hpp"
#include "math/quadratic/quadratic_torsion.hpp"
#include "math/rank/descent.hpp"
#include "math/torsion/hensel_method.hpp"
#include "math/torsion/point_arithmetic.hpp"
#include "math/torsion/rational_torsion.hpp"

namespace ectors {

using namespace math;

namespace {

/// What each function does first, on the host's thread.
GivenCurve entered(std::string_view curve) {
  free_caches_with_this_thread();
  return input::parse_curve(curve);
}

input::Listener collecting_in(std::vector<std::string>& warnings) {
  return input::Listener(false, [&](const std::string& text) { warnings.push_back(text); });
}

Point<std::string> as_text(const Point<Rational>& point) {
  return {to_string(point.x), to_string(point.y)};
}

CurvePoint<std::string> as_text(const GivenCurve& curve, const RationalPoint& point) {
  return point ? std::optional(as_text(curve.affine_as_given(point).value())) : std::nullopt;
}

}  // namespace

Torsion<std::int64_t> torsion(std::int64_t a, std::int64_t b) {
  free_caches_with_this_thread();
  const auto found = hensel_torsion(ShortCurve<Word>{a, b});
  if (!found) throw InputError("the curve is singular: 4a^3 + 27b^2 = 0");
  return *found;
}

Torsion<std::string> torsion(std::string_view curve) {
  const GivenCurve given = entered(curve);
  const Torsion<Rational> found = rational_torsion(given);
  Torsion<std::string> result{found.group, found.good_prime, found.points_mod_p};
  for (std::size_t i = 0; i < generator_count(found.group); ++i) {
    result.generators[i] = as_text(given, found.generators[i]).value();
  }
  return result;
}

std::optional<int> point_order(std::string_view curve, std::string_view point) {
  const GivenCurve model = entered(curve);
  return point_order(model, input::parse_point_on(model, point)).finite;
}

CurvePoint<std::string> point_sum(std::string_view curve, std::string_view p, std::string_view q) {
  const GivenCurve model = entered(curve);
  return as_text(
      model, point_sum(model, input::parse_point_on(model, p), input::parse_point_on(model, q)));
}

CurvePoint<std::string> point_multiple(std::string_view curve, std::string_view point,
                                       std::int64_t n) {
  const GivenCurve model = entered(curve);
  return as_text(model, point_multiple(model, input::parse_point_on(model, point), n));
}

Invariants<std::string> invariants(std::string_view curve) {
  const Invariants<Integer> found = CurveFacts(entered(curve)).invariants();
  Invariants<std::string> result{{}, to_string(found.conductor), to_string(found.tamagawa_product)};
  std::ranges::transform(found.minimal_model, result.minimal_model.begin(),
                         [](const Integer& a) { return to_string(a); });
  for (const auto& [p, kodaira, exponent, tamagawa, reduction] : found.local)
    result.local.push_back({to_string(p), kodaira, exponent, tamagawa, reduction});
  return result;
}

std::array<std::string, 5> minimal_model(std::string_view curve) {
  const auto [a1, a2, a3, a4, a6] = minimal_model(entered(curve));
  return {to_string(a1), to_string(a2), to_string(a3), to_string(a4), to_string(a6)};
}

std::string discriminant(std::string_view curve) {
  return to_string(entered(curve).discriminant());
}

std::string j_invariant(std::string_view curve) { return to_string(entered(curve).j_invariant()); }

ReducedCurve reduce(std::string_view curve, std::int64_t q) { return reduce(entered(curve), q); }

RankBounds<std::string> rank_bounds(std::string_view curve, std::int64_t effort) {
  return rank_bounds(curve, effort, {});
}

RankBounds<std::string> rank_bounds(std::string_view curve, std::int64_t effort,
                                    const JobOptions& job) {
  if (effort < 1 || effort > max_effort) {
    throw InputError("the effort must be from 1 to " + std::to_string(max_effort));
  }
  const auto progress = [&](double share) {
    if (job.cancelled && job.cancelled()) throw Interrupted();
    if (job.progress) job.progress(share);
  };
  const GivenCurve given = entered(curve);
  const RankBounds<Rational> found =
      rank_bounds(given, short_torsion(given), effort, DescentObserver{progress});
  RankBounds<std::string> result{found.lower, found.upper};
  for (const auto& point : found.points) result.points.push_back(as_text(given, point).value());
  return result;
}

std::vector<std::optional<std::string>> quantities(std::string_view curve,
                                                   const std::vector<std::string>& names) {
  CurveFacts facts(entered(curve));
  std::vector<std::optional<std::string>> texts;
  for (const std::string& name : names) {
    for (const QuantityCall& call : input::parse_quantities({&name, 1})) {
      const Value value = call.of(facts);
      texts.push_back(value.is_nothing() ? std::nullopt : std::optional(to_string(value)));
    }
  }
  return texts;
}

FamilySummary family(std::string_view curve, const std::vector<std::string>& parameters) {
  free_caches_with_this_thread();
  input::Listener nobody;
  return summary_of(input::parse_named_family(curve, parameters, nobody));
}

std::vector<std::string> guesses(std::string_view curve) {
  free_caches_with_this_thread();
  // The tree shows the guesses, and only their warnings need the curve.
  input::Remarks remarks;
  input::parse_curve_tree(input::Phrase(input::Source(curve)), {}, remarks);
  std::vector<std::string> warnings;
  input::Listener listener = collecting_in(warnings);
  if (!remarks.all.empty()) input::parse_curve(curve, listener);
  return warnings;
}

std::vector<std::string> family_guesses(std::string_view curve,
                                        const std::vector<std::string>& parameters) {
  free_caches_with_this_thread();
  std::vector<std::string> warnings;
  input::Listener listener = collecting_in(warnings);
  input::parse_named_family(curve, parameters, listener);
  return warnings;
}

Isogenies isogenies(std::string_view curve) {
  return with_minimal_models(CurveFacts(entered(curve)).isogeny_class());
}

TorsionOver torsion_over(std::string_view curve, std::string_view d) {
  const GivenCurve given = entered(curve);
  return math::torsion_over(given, short_torsion(given), input::parse_integer(d));
}

std::vector<GrowthField> quadratic_growth(std::string_view curve) {
  std::vector<GrowthField> fields;
  const GivenCurve given = entered(curve);
  for (const auto& [d, structure] : math::quadratic_growth(given, short_torsion(given)))
    fields.push_back({to_string(d), structure});
  return fields;
}

}  // namespace ectors
