// Groups as users write them.
#pragma once

#include <string_view>

#include "base/namespaces.hpp"
#include "ectors/group.hpp"

namespace ectors::input {

/// Reads "[2,4]", "Z/2 x Z/4", "Z2xZ4", "C2xC4", "Z/2Z x Z/4Z", "trivial" and the like.
/// Throws InputError if the text is not one of Mazur's groups.
Group parse_group(std::string_view text);

}  // namespace ectors::input
