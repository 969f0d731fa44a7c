#include "store/sql_functions.hpp"

#include <sqlite3ext.h>

#include <algorithm>
#include <memory>

#include "store/curve_functions.hpp"

SQLITE_EXTENSION_INIT3

namespace ectors {
namespace {

struct Binding {
  const CurveFunctions::Function& function;
  std::shared_ptr<CurveFunctions> state;
};

SqlDatum datum_of(sqlite3_value* value) {
  const int type = sqlite3_value_type(value);
  if (type == SQLITE_NULL) return {};
  if (type == SQLITE_INTEGER) return Word{sqlite3_value_int64(value)};
  if (type == SQLITE_FLOAT) return sqlite3_value_double(value);
  if (type != SQLITE_TEXT) throw InputError("an argument is a blob, not an integer");
  const auto* const text = reinterpret_cast<const char*>(sqlite3_value_text(value));
  return std::string(text, sqlite3_value_bytes(value));
}

void call(sqlite3_context* context, int count, sqlite3_value** values) {
  const auto& [function, state] = *static_cast<const Binding*>(sqlite3_user_data(context));
  try {
    std::array<SqlDatum, 3> arguments;
    std::transform(values, values + count, arguments.begin(), datum_of);
    const SqlDatum result = state->call(function, std::span(arguments).first(count));
    if (const auto* const integer = std::get_if<Word>(&result))
      sqlite3_result_int64(context, *integer);
    if (const auto* const text = std::get_if<std::string>(&result))
      sqlite3_result_text(context, text->c_str(), -1, SQLITE_TRANSIENT);
  } catch (const std::exception& error) {
    sqlite3_result_error(context, (std::string(function.name) + ": " + error.what()).c_str(), -1);
  }
}

}  // namespace

int register_sql_functions(sqlite3* connection,
                           const std::function<void(const std::string&)>& warn) {
  const auto state = std::make_shared<CurveFunctions>(warn);
  for (const auto& function : CurveFunctions::all()) {
    for (const int curve_arguments : {1, 2}) {
      const int code = sqlite3_create_function_v2(
          connection, function.name, curve_arguments + function.more_arguments,
          SQLITE_UTF8 | SQLITE_DETERMINISTIC | SQLITE_INNOCUOUS, new Binding{function, state}, call,
          nullptr, nullptr, [](void* binding) { delete static_cast<Binding*>(binding); });
      if (code != SQLITE_OK) return code;
    }
  }
  return SQLITE_OK;
}

}  // namespace ectors
