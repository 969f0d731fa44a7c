// The gnuplot scripts for counts.
#pragma once

#include <string>

#include "search/region/growth.hpp"

namespace ectors {

std::string frequency_chart(const Frequencies<Integer>& frequencies, bool minimal);
std::string growth_chart(const Growth& growth, bool minimal);

}  // namespace ectors
