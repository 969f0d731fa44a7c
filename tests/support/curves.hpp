// The quantities of curves that are given as text.
#pragma once

#include <gmock/gmock.h>

#include <string>
#include <vector>

#include "base/strings.hpp"
#include "input/text/curve_text.hpp"
#include "input/text/quantity_text.hpp"
#include "support/oracle.hpp"

namespace ectors::test {

/// Such as "36|1" for "conductor,root_number". One that is not defined is empty.
inline std::string quantities_of(std::string_view curve, const std::string& names) {
  CurveFacts facts(input::parse_curve(curve));
  return joined(input::parse_quantities({&names, 1}), "|", [&](const QuantityCall& call) {
    const Value value = call.of(facts);
    return value.is_nothing() ? "" : to_string(value);
  });
}

/// Each line of the script is a curve, a semicolon, and those quantities. Returns how many it has.
inline std::size_t expect_quantities(const std::string& names, const std::string& script) {
  const std::vector<std::string> lines = pari(script);
  for (const std::string& line : lines) {
    const auto parts = split(line, ';');
    EXPECT_EQ(quantities_of(parts.at(0), names), parts.at(1)) << parts[0];
  }
  return lines.size();
}

/// Matches a function that throws InputError with these words.
inline auto refuses_with(const std::string& words) {
  return testing::ThrowsMessage<InputError>(testing::HasSubstr(words));
}

}  // namespace ectors::test
