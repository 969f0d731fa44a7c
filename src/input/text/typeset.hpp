// Mathematics as it is pasted from a page or from LaTeX.
#pragma once

#include <string>
#include <string_view>

namespace ectors {

/// The same in ASCII: minus signs, superscripts, products, odd spaces.
std::string plain_math(std::string_view text);

}  // namespace ectors
