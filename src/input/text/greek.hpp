// Greek letters, which are names like any other.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "base/namespaces.hpp"

namespace ectors::input {

/// "alpha" to "omega", and the same with a capital.
const std::vector<std::string>& greek_names();

/// Writes "lambda" for both \lambda and λ, apart from the letters beside it. Adds the names that it
/// writes to `found`, if that is given.
std::string with_greek_spelled(std::string_view text, std::vector<std::string>* found = nullptr);

}  // namespace ectors::input
