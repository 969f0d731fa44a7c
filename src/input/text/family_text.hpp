// Families as papers print them. Each reader throws InputError with the cause.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "base/namespaces.hpp"
#include "math/family/family_equation.hpp"

namespace ectors::input {

/// What is known of the names in a family before its text is read.
struct FamilyNames {
  /// Names of several letters that may occur. Any other letter, with its digits, is a name too.
  std::vector<std::string> known;
  /// If these are given, the other names with no definition are the coordinates. Otherwise those
  /// are x and y, or the only two names in which the equation has genus 1.
  std::optional<std::vector<std::string>> parameters;
  /// As in `Variables`.
  bool is_trusted = false;
};

/// Any form of a curve, with quotients of polynomials for coefficients, and then any definitions.
FamilyEquation parse_family_equation(std::string_view text, const FamilyNames& names = {});

/// The same for `family`, where the parameters need not be named.
FamilyEquation parse_named_family(std::string_view text, std::span<const std::string> parameters);

/// "lambda1" for "\lambda_1", and the like.
std::string plain_name(std::string_view text);

}  // namespace ectors::input
