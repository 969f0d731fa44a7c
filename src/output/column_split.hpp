// Cuts a table that is too wide into parts.
#pragma once

#include <vector>

#include "base/namespaces.hpp"

namespace ectors::output {

/// The ends of the runs of columns. They are as few as `room` allows, and then as equal in their
/// numbers of columns. A column that is wider than the room stands alone.
std::vector<std::size_t> even_parts(const std::vector<double>& widths, double room);

}  // namespace ectors::output
