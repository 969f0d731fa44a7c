// Mathematics as it is pasted from a page or from LaTeX.
#pragma once

#include <string>
#include <string_view>

#include "base/namespaces.hpp"

namespace ectors::input {

/// The same in ASCII: minus signs, superscripts, products, odd spaces.
std::string plain_math(std::string_view text);

}  // namespace ectors::input
