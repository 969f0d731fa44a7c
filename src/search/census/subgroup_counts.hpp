// Counting the curves with a group without listing them. See docs/census.md.
#pragma once

#include <span>

#include "base/control.hpp"
#include "base/namespaces.hpp"
#include "search/rows/frequencies.hpp"

namespace ectors::search {

/// Given the frequencies of all the other groups, fills in those of `counted`, which has the
/// subgroups of each of its groups, the trivial one included.
void count_by_subgroups(std::span<const Group> counted, const Region& region,
                        Frequencies<Integer>& frequencies, const Control& control);

/// Roughly what that takes on one thread.
double subgroup_seconds(std::span<const Group> counted, const Region& region);

}  // namespace ectors::search
