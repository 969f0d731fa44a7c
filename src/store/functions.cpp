#include "store/functions.hpp"

#include "base/strings.hpp"
#include "input/text/curve_text.hpp"
#include "input/text/number.hpp"
#include "math/arith/thread_caches.hpp"
#include "math/local/invariants.hpp"
#include "math/local/point_count.hpp"
#include "math/local/reduce.hpp"
#include "math/rank/descent.hpp"
#include "math/torsion/hensel_method.hpp"

namespace ectors::store {
namespace {

using Data = std::span<const SqlDatum>;

SqlDatum exact(const Rational& q) {
  if (q.is_integer() && fits_word(q.numerator())) return static_cast<Word>(q.numerator());
  return to_string(q);
}

Integer integer_from(const SqlDatum& value) {
  const Rational number = rational_from(value);
  if (!number.is_integer()) throw InputError(excerpt(to_string(number)) + " is not an integer");
  return number.numerator();
}

std::vector<SqlFunction> number_functions() {
  return {
      {"compare", 2, false,
       [](Data x) { return Word{compare(rational_from(x[0]), rational_from(x[1]))}; }},
      {"sort_key", 1, false, [](Data x) { return sort_key(rational_from(x[0])); }},
      {"to_real", 1, false,
       [](Data x) {
         return std::holds_alternative<double>(x[0]) ? x[0] : nearest_double(rational_from(x[0]));
       }},
      {"numerator", 1, true, [](Data x) { return exact(rational_from(x[0]).numerator()); }},
      {"denominator", 1, true, [](Data x) { return exact(rational_from(x[0]).denominator()); }},
      {"gcd", 2, true, [](Data x) { return exact(gcd(integer_from(x[0]), integer_from(x[1]))); }}};
}

GivenCurve curve_in(Data arguments) {
  if (arguments.size() == 2)
    return RationalCurve({0, 0, 0, integer_from(arguments[0]), integer_from(arguments[1])});
  if (const auto* const text = std::get_if<std::string>(arguments.data()))
    return input::parse_curve(*text);
  throw InputError("a curve is a and b, or one text such as '[0,0,1,-1,0]'");
}

using Curve = const GivenCurve&;

Group group_of(Curve curve) { return hensel_torsion(curve.short_model()).value().group; }

SqlDatum structure_of(Curve curve) { return std::string(structure(group_of(curve))); }
SqlDatum order_of(Curve curve) { return Word{order(group_of(curve))}; }
SqlDatum discriminant_of(Curve curve) { return exact(curve.discriminant()); }
SqlDatum j_invariant_of(Curve curve) { return exact(curve.j_invariant()); }
SqlDatum minimal_model_of(Curve curve) { return ainvs_text(minimal_model(curve)); }
SqlDatum conductor_of(Curve curve) { return exact(invariants(curve).conductor); }
SqlDatum tamagawa_product_of(Curve curve) { return exact(invariants(curve).tamagawa_product); }

SqlDatum generators_of(Curve curve) { return generators_column(affine_generators(curve)); }

SqlDatum height_of(Curve curve) {
  return exact(
      naive_height(curve.is_short_model() ? curve.short_model() : minimal_short_model(curve)));
}

std::vector<SqlFunction> curve_functions(const Warn& warn) {
  std::vector<SqlFunction> functions;
  const auto warn_once = std::make_shared<Warn>(warn);
  const auto add = [&](const std::string& name, int more, bool is_number,
                       const std::function<SqlDatum(Curve, Data)>& of) {
    const auto call = [=](Data arguments) -> SqlDatum {
      std::optional<GivenCurve> curve;
      try {
        curve = curve_in(arguments.first(arguments.size() - more));
        return of(*curve, arguments.last(more));
      } catch (const SingularCurve&) {
        return {};
      } catch (const TooHardToFactor&) {
        if (const Warn first = std::exchange(*warn_once, nullptr)) {
          first(name + " is NULL for " + excerpt(to_string(curve.value())) +
                ", whose discriminant is too hard to factor. So it is for any other such curve");
        }
        return {};
      }
    };
    for (const int arity : {1, 2}) functions.push_back({name, arity + more, is_number, call});
  };
  const auto plain = [](SqlDatum (*of)(Curve)) {
    return [of](Curve curve, Data /*more*/) { return of(curve); };
  };
  add("torsion_structure", 0, false, plain(structure_of));
  add("torsion_order", 0, false, plain(order_of));
  add("torsion_generators", 0, false, plain(generators_of));
  add("discriminant", 0, true, plain(discriminant_of));
  add("j_invariant", 0, true, plain(j_invariant_of));
  add("naive_height", 0, true, plain(height_of));
  add("minimal_model", 0, false, plain(minimal_model_of));
  add("conductor", 0, true, plain(conductor_of));
  add("tamagawa_product", 0, true, plain(tamagawa_product_of));
  add("count_points", 1, false, [](Curve curve, Data p) {
    const auto count = count_points(curve, field_prime(integer_from(p[0])));
    return count ? SqlDatum(*count) : SqlDatum();
  });
  // The last answer is kept, so that both bounds of a row come from one descent.
  const auto last =
      std::make_shared<std::pair<ShortCurve<Integer>, std::optional<RankBounds<Rational>>>>();
  for (const bool is_lower : {true, false}) {
    add(is_lower ? "rank_lower" : "rank_upper", 0, false, [=](Curve curve, Data /*more*/) {
      auto& [ranked, bounds] = *last;
      if (std::exchange(ranked, curve.short_model()) != curve.short_model()) {
        bounds.reset();
        if (order(group_of(curve)) % 2 == 0) bounds = rank_bounds(curve, default_effort);
      }
      return bounds ? SqlDatum(Word{is_lower ? bounds->lower : bounds->upper}) : SqlDatum();
    });
  }
  return functions;
}

}  // namespace

Rational rational_from(const SqlDatum& value) {
  if (const auto* const integer = std::get_if<Word>(&value)) return *integer;
  if (const auto* const text = std::get_if<std::string>(&value))
    return input::parse_rational(*text);
  const double real = std::get<double>(value);
  if (real != std::floor(real)) {
    throw InputError(
        "a floating-point argument is not an integer; write a fraction in quotes, as '1/2'");
  }
  if (std::abs(real) >= 0x1p53) {
    throw InputError(
        "a floating-point argument may have lost digits; write a large integer in quotes, as "
        "'1e24'");
  }
  return static_cast<Word>(real);
}

std::vector<SqlFunction> sql_functions(const Warn& warn) {
  std::vector<SqlFunction> functions = curve_functions(warn);
  std::ranges::move(number_functions(), std::back_inserter(functions));
  for (SqlFunction& function : functions) {
    function.call = [call = std::move(function.call)](Data arguments) {
      free_caches_with_this_thread();
      const auto is_null = [](const SqlDatum& value) { return value.index() == 0; };
      return std::ranges::any_of(arguments, is_null) ? SqlDatum() : call(arguments);
    };
  }
  return functions;
}

}  // namespace ectors::store
