// The definitions that follow an equation, as in "y^2 = x^3 + bx, b = c^2 + 1 where c = 1/t".
#pragma once

#include <map>
#include <string>
#include <string_view>

#include "base/namespaces.hpp"

namespace ectors::input {

struct DefinedText {
  std::string equation;
  /// Each name, with the text of its value.
  std::map<std::string, std::string> definitions;
};

/// Assumes `plain_math` text. Throws InputError if a name is defined twice.
DefinedText without_definitions(std::string_view text);

/// Whether the text is a letter, and then letters, digits or underscores.
bool is_name(std::string_view text);

}  // namespace ectors::input
