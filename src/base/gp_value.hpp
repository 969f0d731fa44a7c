// Text for a value in gp, told apart from text that would do something.
#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "base/gp_text.hpp"

namespace ectors::base {

/// The tokens of one expression that gp reads as the printed value, whatever its variables hold. It
/// calls only constructors such as Mod, and may define a function in parentheses but not call it.
/// Gives nothing for any other text.
std::optional<std::vector<GpToken>> as_gp_value(std::string_view printed);

}  // namespace ectors::base
