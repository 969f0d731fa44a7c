// The descent through one 2-isogeny in words: each quartic, and its fate.
#pragma once

#include <string>
#include <vector>

#include "math/rank/side.hpp"

namespace ectors {

std::vector<std::string> explain_isogeny(const Side& side, const Side& dual, int upper);

}  // namespace ectors
