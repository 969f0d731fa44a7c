#include "base/json.hpp"

#include <algorithm>

#include "base/strings.hpp"

namespace ectors::base {
namespace {

std::string with_quotes(std::string_view numbers, bool around_integers) {
  std::string json;
  json.reserve(numbers.size() + 2);
  while (!numbers.empty()) {
    const std::string_view number(numbers.begin(), std::ranges::find_if(numbers, [](char c) {
                                    return c == '[' || c == ']' || c == ',';
                                  }));
    const bool is_quoted = !number.empty() && (around_integers || contains(number, "/"));
    if (is_quoted) json += '"';
    json += number;
    if (is_quoted) json += '"';
    if (number.size() < numbers.size()) json += numbers[number.size()];
    numbers.remove_prefix(std::min(numbers.size(), number.size() + 1));
  }
  return json;
}

}  // namespace

std::string with_fractions_quoted(std::string_view numbers) { return with_quotes(numbers, false); }

std::string with_all_quoted(std::string_view numbers) { return with_quotes(numbers, true); }

}  // namespace ectors::base
