// The Cassels-Tate pairing on the 2-Selmer group, by the formula of Fisher ("On binary quartics and
// the Cassels-Tate pairing"). The classes of rational points pair trivially with everything.
#pragma once

#include "math/rank/second_descent.hpp"

namespace ectors::math {

/// The rank of the pairing, given a basis of the survivors of the second descent; or 0 if the group
/// is too large to try. May throw TooHardToFactor.
int cassels_tate_rank(SecondDescent& descent, const std::vector<Integer>& survivors);

}  // namespace ectors::math
