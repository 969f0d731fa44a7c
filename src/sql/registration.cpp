#include "sql/registration.hpp"

#include <sqlite3ext.h>

#include <algorithm>
#include <array>

#include "ectors/error.hpp"

SQLITE_EXTENSION_INIT3

namespace ectors::sql {
Datum datum_of(sqlite3_value* value) {
  const int type = sqlite3_value_type(value);
  if (type == SQLITE_NULL) return {};
  if (type == SQLITE_INTEGER) return Word{sqlite3_value_int64(value)};
  if (type == SQLITE_FLOAT) return sqlite3_value_double(value);
  if (type != SQLITE_TEXT) throw InputError("an argument is a blob, not a number");
  const auto* const text = reinterpret_cast<const char*>(sqlite3_value_text(value));
  return std::string(text, sqlite3_value_bytes(value));
}

void set_result(sqlite3_context* context, const Datum& result) {
  if (const auto* const real = std::get_if<double>(&result)) sqlite3_result_double(context, *real);
  if (const auto* const integer = std::get_if<Word>(&result))
    sqlite3_result_int64(context, *integer);
  if (const auto* const text = std::get_if<std::string>(&result))
    sqlite3_result_text(context, text->c_str(), -1, SQLITE_TRANSIENT);
}

namespace {

void call(sqlite3_context* context, int count, sqlite3_value** values) {
  const auto& function = *static_cast<const Function*>(sqlite3_user_data(context));
  try {
    std::array<Datum, 3> arguments;
    std::transform(values, values + count, arguments.begin(), datum_of);
    set_result(context, function.call(std::span(arguments).first(count)));
  } catch (const std::exception& error) {
    sqlite3_result_error(context, (function.name + ": " + error.what()).c_str(), -1);
  }
}

}  // namespace

int register_functions(sqlite3* connection, std::vector<Function> functions) {
  for (Function& function : functions) {
    auto* const kept = new Function(std::move(function));
    const int code = sqlite3_create_function_v2(
        connection, kept->name.c_str(), kept->arity,
        SQLITE_UTF8 | SQLITE_DETERMINISTIC | SQLITE_INNOCUOUS, kept, call, nullptr, nullptr,
        [](void* owned) { delete static_cast<Function*>(owned); });
    if (code != SQLITE_OK) return code;
  }
  return SQLITE_OK;
}

}  // namespace ectors::sql
