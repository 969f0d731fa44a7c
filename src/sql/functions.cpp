#include "sql/functions.hpp"

#include <algorithm>
#include <cmath>
#include <iterator>
#include <memory>
#include <optional>
#include <utility>

#include "base/json.hpp"
#include "base/strings.hpp"
#include "input/text/curve_text.hpp"
#include "input/text/number.hpp"
#include "math/arith/thread_caches.hpp"
#include "math/curve/notation.hpp"

namespace ectors::sql {
namespace {

using Data = std::span<const Datum>;

Integer integer_from(const Datum& value) {
  const Rational number = rational_from(value);
  if (!number.is_integer()) throw InputError(excerpt(to_string(number)) + " is not an integer");
  return number.numerator();
}

std::vector<Function> number_functions() {
  return {{"compare", 2,
           [](Data x) { return Word{compare(rational_from(x[0]), rational_from(x[1]))}; }},
          {"sort_key", 1, [](Data x) { return sort_key(rational_from(x[0])); }, true},
          {"to_real", 1,
           [](Data x) {
             return std::holds_alternative<double>(x[0]) ? x[0]
                                                         : nearest_double(rational_from(x[0]));
           }},
          {"numerator", 1, [](Data x) { return exact(rational_from(x[0]).numerator()); }},
          {"denominator", 1, [](Data x) { return exact(rational_from(x[0]).denominator()); }},
          {"gcd", 2, [](Data x) { return exact(gcd(integer_from(x[0]), integer_from(x[1]))); }}};
}

GivenCurve curve_in(Data arguments, input::Listener& listener) {
  if (arguments.size() == 2)
    return RationalCurve({0, 0, 0, integer_from(arguments[0]), integer_from(arguments[1])});
  if (const auto* const text = std::get_if<std::string>(arguments.data()))
    return input::parse_curve(*text, listener);
  throw InputError("a curve is a and b, or one text such as '[0,0,1,-1,0]'");
}

/// Evaluates the quantities for one connection. It keeps the facts about the last curve, so that
/// the columns of one row share their work.
class CurveEvaluator {
 public:
  CurveEvaluator(const Tell& warn, bool is_strict) : warn_(warn), listener_(is_strict, warn) {}

  Datum value_of(const Quantity& quantity, Data arguments) {
    const bool has_argument = !quantity.argument.empty();
    try {
      CurveFacts& facts = facts_of(arguments.first(arguments.size() - (has_argument ? 1 : 0)));
      return sql_value_of(quantity,
                          quantity.of(facts, has_argument ? integer_from(arguments.back()) : 0));
    } catch (const SingularCurve&) {
      return {};
    } catch (const TooHardToFactor&) {
      if (const Tell first = std::exchange(warn_, nullptr))
        first(too_hard_warning(quantity, facts_.value().curve()));
      return {};
    }
  }

 private:
  CurveFacts& facts_of(Data curve) {
    if (!std::ranges::equal(curve, last_curve_)) {
      facts_ = CurveFacts(curve_in(curve, listener_));
      last_curve_.assign(curve.begin(), curve.end());
    }
    return facts_.value();
  }

  Tell warn_;
  input::Listener listener_;
  std::vector<Datum> last_curve_;
  std::optional<CurveFacts> facts_;
};

std::vector<Function> curve_functions(const Tell& warn, bool is_strict) {
  const auto evaluator = std::make_shared<CurveEvaluator>(warn, is_strict);
  std::vector<Function> functions;
  for (const Quantity& quantity : all_quantities()) {
    for (const int curve_arity : {1, 2}) {
      functions.push_back({std::string(quantity.name),
                           curve_arity + (quantity.argument.empty() ? 0 : 1),
                           [evaluator, &quantity](Data arguments) {
                             return evaluator->value_of(quantity, arguments);
                           }});
    }
  }
  return functions;
}

}  // namespace

Datum exact(const Rational& q) {
  if (q.is_integer() && fits_word(q.numerator())) return static_cast<Word>(q.numerator());
  return to_string(q);
}

Datum sql_value_of(const Quantity& quantity, const Value& value) {
  if (value.is_nothing()) return {};
  if (value.real() != nullptr) return *value.real();
  if (value.number() != nullptr) return exact(*value.number());
  const std::string text = to_string(value);
  return quantity.type == Quantity::Type::points ? with_fractions_quoted(text) : text;
}

std::string too_hard_warning(const Quantity& quantity, const RationalCurve& curve) {
  return std::string(quantity.name) + " is NULL for " + excerpt(to_string(curve)) +
         ", which needs a number that is too hard to factor. So it is for any other such curve";
}

Rational rational_from(const Datum& value) {
  if (const auto* const integer = std::get_if<Word>(&value)) return *integer;
  if (const auto* const text = std::get_if<std::string>(&value))
    return input::parse_rational(unquoted(*text));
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

std::vector<Function> all_functions(const Tell& warn, bool is_strict) {
  std::vector<Function> functions = curve_functions(warn, is_strict);
  std::ranges::move(number_functions(), std::back_inserter(functions));
  for (Function& function : functions) {
    function.call = [call = std::move(function.call)](Data arguments) {
      free_caches_with_this_thread();
      const auto is_null = [](const Datum& value) { return value.index() == 0; };
      return std::ranges::any_of(arguments, is_null) ? Datum() : call(arguments);
    };
  }
  return functions;
}

}  // namespace ectors::sql
