// Families as papers print them. Each reader throws InputError with the cause.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "input/text/curve_text.hpp"
#include "math/family/family_equation.hpp"

namespace ectors::input {

/// What is known of the names in a family before its text is read.
struct FamilyNames {
  /// Names of several letters that may occur. Any other letter, with its digits, is a name too.
  std::vector<std::string> known;
  /// If they are given, the other names are the coordinates.
  std::optional<std::vector<std::string>> parameters;
  /// As in `Setting`.
  bool is_trusted = false;
};

/// Any CURVE of docs/input.md, in which names may be left with no value.
FamilyEquation read_family(std::string_view text, const FamilyNames& names, Remarks& remarks);

/// The same for a text that ectors wrote, or of which the user has been told already.
FamilyEquation parse_family_equation(std::string_view text, const FamilyNames& names = {});

/// The same for `family`, where the parameters need not be named.
FamilyEquation parse_named_family(std::string_view text, std::span<const std::string> parameters,
                                  Listener& listener);

/// One name, such as "lambda1" for "\lambda_1". Any other text stays as it is.
std::string parse_name(std::string_view text);

}  // namespace ectors::input
