// Quantities as users name them.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "base/namespaces.hpp"
#include "math/quantity/table.hpp"

namespace ectors::input {

/// Reads lists such as "conductor,count_points(101)", and drops repeats. Throws InputError for a
/// name that is not in the table, or an argument that is missing or that the quantity refuses.
std::vector<QuantityCall> parse_quantities(std::span<const std::string> lists);

}  // namespace ectors::input
