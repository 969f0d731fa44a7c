// The descent through one 2-isogeny in words: each quartic, and its fate.
#pragma once

#include <string>
#include <vector>

#include "base/namespaces.hpp"
#include "math/rank/descent_image.hpp"

namespace ectors::output {

std::vector<std::string> explain_isogeny(const DescentImage& image, const DescentImage& dual,
                                         int upper);

}  // namespace ectors::output
