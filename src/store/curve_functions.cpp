#include "store/curve_functions.hpp"

#include <algorithm>
#include <cmath>

#include "base/strings.hpp"
#include "input/curve_text.hpp"
#include "input/number.hpp"
#include "math/arith/thread_caches.hpp"
#include "math/local/invariants.hpp"
#include "math/local/point_count.hpp"
#include "math/local/reduce.hpp"
#include "math/rank/descent.hpp"
#include "math/torsion/hensel_method.hpp"
#include "math/torsion/rational_torsion.hpp"

namespace ectors {
namespace {

using Curve = const RationalCurve&;

SqlDatum exact(const Rational& q) {
  if (q.is_integer() && fits_word(q.numerator())) return static_cast<Word>(q.numerator());
  return to_string(q);
}

Group group_of(Curve curve) { return hensel_torsion(curve.short_model()).value().group; }

SqlDatum structure_of(Curve curve) { return std::string(structure(group_of(curve))); }
SqlDatum order_of(Curve curve) { return Word{order(group_of(curve))}; }
SqlDatum discriminant_of(Curve curve) { return exact(curve.discriminant()); }
SqlDatum j_invariant_of(Curve curve) { return exact(curve.j_invariant()); }
SqlDatum minimal_model_of(Curve curve) { return ainvs_text(minimal_model(curve)); }
SqlDatum conductor_of(Curve curve) { return exact(invariants(curve).conductor); }
SqlDatum tamagawa_product_of(Curve curve) { return exact(invariants(curve).tamagawa_product); }

SqlDatum generators_of(Curve curve) {
  const Torsion<Rational> torsion = rational_torsion(curve);
  std::vector<Point<std::string>> points;
  for (const auto& [x, y] : std::span(torsion.generators).first(generator_count(torsion.group)))
    points.push_back({to_string(x), to_string(y)});
  return generators_column(points);
}

SqlDatum height_of(Curve curve) {
  return exact(
      naive_height(curve.is_short_model() ? curve.short_model() : minimal_short_model(curve)));
}

SqlDatum points_modulo(CurveFunctions& /*state*/, Curve curve, const Integer& p) {
  const auto count = count_points(curve, field_prime(p));
  return count ? SqlDatum(*count) : SqlDatum();
}

template <int RankBounds<Rational>::*Bound>
SqlDatum rank_bound(CurveFunctions& state, Curve curve, const Integer& /*more*/) {
  const auto& bounds = state.rank_of(curve);
  return bounds ? SqlDatum(Word{*bounds.*Bound}) : SqlDatum();
}

template <SqlDatum (*OfCurve)(Curve)>
SqlDatum plain(CurveFunctions& /*state*/, Curve curve, const Integer& /*more*/) {
  return OfCurve(curve);
}

Integer integer_from(const SqlDatum& value) {
  if (const auto* const integer = std::get_if<Word>(&value)) return *integer;
  if (const auto* const text = std::get_if<std::string>(&value)) return parse_integer(*text);
  const double real = std::get<double>(value);
  if (real != std::floor(real)) throw InputError("an argument is not an integer");
  if (std::abs(real) >= 0x1p53)
    throw InputError("a floating-point argument may have lost digits; pass large integers as text");
  return static_cast<Word>(real);
}

RationalCurve curve_of(std::span<const SqlDatum> arguments) {
  if (arguments.size() == 2)
    return RationalCurve({0, 0, 0, integer_from(arguments[0]), integer_from(arguments[1])});
  if (const auto* const text = std::get_if<std::string>(arguments.data()))
    return parse_curve(*text);
  throw InputError("a curve is a and b, or one text such as '[0,0,1,-1,0]'");
}

}  // namespace

std::span<const CurveFunctions::Function> CurveFunctions::all() {
  static constexpr auto functions =
      std::to_array<Function>({{"torsion_structure", 0, plain<structure_of>},
                               {"torsion_order", 0, plain<order_of>},
                               {"torsion_generators", 0, plain<generators_of>},
                               {"discriminant", 0, plain<discriminant_of>},
                               {"j_invariant", 0, plain<j_invariant_of>},
                               {"naive_height", 0, plain<height_of>},
                               {"count_points", 1, points_modulo},
                               {"minimal_model", 0, plain<minimal_model_of>},
                               {"conductor", 0, plain<conductor_of>},
                               {"tamagawa_product", 0, plain<tamagawa_product_of>},
                               {"rank_lower", 0, rank_bound<&RankBounds<Rational>::lower>},
                               {"rank_upper", 0, rank_bound<&RankBounds<Rational>::upper>}});
  return functions;
}

SqlDatum CurveFunctions::call(const Function& function, std::span<const SqlDatum> arguments) {
  free_caches_with_this_thread();
  if (std::ranges::any_of(arguments, [](const SqlDatum& value) { return value.index() == 0; }))
    return {};
  std::optional<RationalCurve> curve;
  try {
    const Integer more = function.more_arguments > 0 ? integer_from(arguments.back()) : 0;
    curve = curve_of(arguments.first(arguments.size() - function.more_arguments));
    return function.evaluate(*this, *curve, more);
  } catch (const SingularCurve&) {
    return {};
  } catch (const TooHardToFactor&) {
    if (const Warn warn = std::exchange(warn_, nullptr)) {
      warn(std::string(function.name) + " is NULL for " + excerpt(to_string(curve.value())) +
           ", whose discriminant is too hard to factor. So it is for any other such curve");
    }
    return {};
  }
}

const std::optional<RankBounds<Rational>>& CurveFunctions::rank_of(const RationalCurve& curve) {
  if (ranked_ == curve.short_model()) return rank_;
  ranked_ = curve.short_model();
  rank_.reset();
  if (order(group_of(curve)) % 2 == 0) rank_ = rank_bounds(curve, default_effort);
  return rank_;
}

}  // namespace ectors
