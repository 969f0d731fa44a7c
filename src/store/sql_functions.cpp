#include "store/sql_functions.hpp"

#include <flint/fmpz.h>

#include <sqlite3ext.h>

#include <array>
#include <cmath>
#include <span>
#include <variant>

#include "input/number.hpp"
#include "math/arith/thread_caches.hpp"
#include "math/local/point_count.hpp"
#include "math/torsion/hensel_method.hpp"

SQLITE_EXTENSION_INIT3

namespace ectors {
namespace {

using Curve = ShortCurve<Integer>;
using Arguments = std::span<const Integer>;
/// NULL, an integer, or text.
using Result = std::variant<std::monostate, Word, std::string>;

Result exact(const Rational& q) {
  if (q.is_integer() && fits_word(q.numerator())) return static_cast<Word>(q.numerator());
  return to_string(q);
}

Result torsion_structure(const Curve& curve, Arguments /*more*/) {
  return std::string(structure(hensel_torsion(curve).value().group));
}

Result torsion_order(const Curve& curve, Arguments /*more*/) {
  return Word{order(hensel_torsion(curve).value().group)};
}

/// As in the column `generators`.
Result torsion_generators(const Curve& curve, Arguments /*more*/) {
  const auto torsion = hensel_torsion(curve).value();
  std::string json = "[";
  for (const auto& [x, y] : std::span(torsion.generators).first(generator_count(torsion.group))) {
    json += (json.size() > 1 ? ",[" : "[") + to_string(x) + "," + to_string(y) + "]";
  }
  return json + "]";
}

Result discriminant(const Curve& curve, Arguments /*more*/) {
  return exact(-16 * cubic_discriminant(curve));
}

Result j_invariant(const Curve& curve, Arguments /*more*/) {
  return exact({6912 * pow(curve.a, 3), cubic_discriminant(curve)});
}

Result height(const Curve& curve, Arguments /*more*/) { return exact(naive_height(curve)); }

Result points(const Curve& curve, Arguments more) {
  const Integer& prime = more[0];
  if (prime < 2 || prime >= max_field_size || fmpz_is_prime(prime.get()) != 1) {
    throw InputError("p must be a prime below 2^62");
  }
  const auto p = static_cast<Word>(prime);
  if (p == 2 || mod(cubic_discriminant(curve), p) == 0) return {};
  return count_points({mod(curve.a, p), mod(curve.b, p)}, p);
}

struct Function {
  const char* name;
  int arity;
  Result (*evaluate)(const Curve&, Arguments);
};

constexpr std::array<Function, 7> functions{{{"torsion_structure", 2, torsion_structure},
                                             {"torsion_order", 2, torsion_order},
                                             {"torsion_generators", 2, torsion_generators},
                                             {"discriminant", 2, discriminant},
                                             {"j_invariant", 2, j_invariant},
                                             {"naive_height", 2, height},
                                             {"count_points", 3, points}}};

Integer integer_from(sqlite3_value* value) {
  const int type = sqlite3_value_type(value);
  if (type == SQLITE_INTEGER) return sqlite3_value_int64(value);
  if (type == SQLITE_FLOAT) {
    const double real = sqlite3_value_double(value);
    if (real != std::floor(real)) throw InputError("an argument is not an integer");
    if (std::abs(real) >= 0x1p53) {
      throw InputError(
          "a floating-point argument may have lost digits; pass large integers as text");
    }
    return static_cast<Word>(real);
  }
  if (type != SQLITE_TEXT) throw InputError("an argument is a blob, not an integer");
  const auto* const text = reinterpret_cast<const char*>(sqlite3_value_text(value));
  return parse_integer({text, static_cast<std::size_t>(sqlite3_value_bytes(value))});
}

Result evaluate(const Function& function, std::span<sqlite3_value*> values) {
  std::array<Integer, 3> integers;
  for (std::size_t i = 0; i < values.size(); ++i) {
    if (sqlite3_value_type(values[i]) == SQLITE_NULL) return {};
    integers.at(i) = integer_from(values[i]);
  }
  const Curve curve{integers[0], integers[1]};
  return is_singular(curve) ? Result() : function.evaluate(curve, Arguments(integers).subspan(2));
}

void call(sqlite3_context* context, int count, sqlite3_value** values) {
  free_caches_with_this_thread();
  const auto& function = *static_cast<const Function*>(sqlite3_user_data(context));
  try {
    const Result result = evaluate(function, {values, static_cast<std::size_t>(count)});
    if (const auto* const integer = std::get_if<Word>(&result)) {
      sqlite3_result_int64(context, *integer);
    }
    if (const auto* const text = std::get_if<std::string>(&result)) {
      sqlite3_result_text(context, text->c_str(), -1, SQLITE_TRANSIENT);
    }
  } catch (const std::exception& error) {
    sqlite3_result_error(context, (std::string(function.name) + ": " + error.what()).c_str(), -1);
  }
}

}  // namespace

int register_sql_functions(sqlite3* connection) {
  for (const Function& function : functions) {
    const int code =
        sqlite3_create_function(connection, function.name, function.arity,
                                SQLITE_UTF8 | SQLITE_DETERMINISTIC | SQLITE_INNOCUOUS,
                                const_cast<Function*>(&function), call, nullptr, nullptr);
    if (code != SQLITE_OK) return code;
  }
  return SQLITE_OK;
}

}  // namespace ectors
