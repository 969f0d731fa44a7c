// The guesses that are made in reading a text. Every other function reads it in the same way, and
// says nothing, so ask these first about a text that a person wrote.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "ectors/error.hpp"
#include "ectors/export.hpp"

namespace ectors {

/// A warning for each guess, such as that 1/2x is x/2. It has the equation that was read, and how
/// to say otherwise. To be strict, refuse a text that has any. It may throw InputError for a text
/// that is no curve.
ECTORS_API std::vector<std::string> guesses(std::string_view curve);

/// The same for the text of a family, with parameters as for `family`.
ECTORS_API std::vector<std::string> family_guesses(std::string_view curve,
                                                   const std::vector<std::string>& parameters = {});

}  // namespace ectors
