#include "gp/limits.hpp"

#include <charconv>
#include <cmath>
#include <string_view>

#include "base/strings.hpp"
#include "ectors/error.hpp"

namespace ectors::gp {
namespace {

constexpr std::string_view size_units = "kMGT";

/// It is 0 if the text is no size.
double bytes_in(std::string_view size) {
  double number = 0;
  const char* const end = size.data() + size.size();
  std::string unit = lower_case(trimmed({std::from_chars(size.data(), end, number).ptr, end}));
  if (unit.ends_with('b')) unit.pop_back();
  if (unit.empty()) return number;
  const std::size_t place = lower_case(size_units).find(unit);
  return unit.size() > 1 || place == npos ? 0 : number * std::pow(1000, place + 1);
}

}  // namespace

Limits::Limits(double seconds, const std::optional<std::string>& stack) : seconds_(seconds) {
  if (!(seconds > 0 && seconds <= 1e9))
    throw InputError("the seconds for gp must be above 0, and at most 1e9");
  if (!stack) return;
  const double bytes = bytes_in(trimmed(*stack));
  // gp starts with 8M, and needs much of that to start at all.
  if (!(bytes >= 8e6 && bytes <= 1e14)) {
    throw InputError("the stack for gp must be a size from 8M to 100T, such as 4G; not " +
                     excerpt(*stack));
  }
  stack_bytes_ = std::llround(bytes);
}

std::string Limits::stack_text() const {
  Word number = stack_bytes_;
  std::size_t steps = 0;
  for (; number % 1000 == 0 && steps < size_units.size(); ++steps) number /= 1000;
  return std::to_string(number).append(steps == 0 ? "" : size_units.substr(steps - 1, 1));
}

}  // namespace ectors::gp
