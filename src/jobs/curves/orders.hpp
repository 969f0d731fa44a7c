// The orders of the torsion of many small curves, in parallel.
#pragma once

#include <span>

#include "base/control.hpp"
#include "base/namespaces.hpp"
#include "math/arith/word.hpp"

namespace ectors::jobs {

/// 0 for a singular curve. Throws InputError unless the three have one size.
void find_orders(std::span<const Word> a, std::span<const Word> b, std::span<Word> orders,
                 const Control& control);

}  // namespace ectors::jobs
