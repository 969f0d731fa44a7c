// The gnuplot scripts for counts.
#pragma once

#include <string>

#include "base/namespaces.hpp"
#include "output/plot/frame.hpp"
#include "search/rows/cumulative_counts.hpp"
#include "search/rows/split.hpp"

namespace ectors::output {

std::string frequency_chart(const Frequencies<Integer>& frequencies, const Frame& frame);
/// A panel for each group.
std::string cumulative_chart(const CumulativeCounts& cumulative, const Frame& frame);
/// A bar for each group, cut into the shares of the values.
std::string split_chart(const Split& split, const Frame& frame);

}  // namespace ectors::output
