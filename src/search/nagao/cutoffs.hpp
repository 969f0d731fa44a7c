// The cut-offs of the stages, from a seeded sample of a region.
#pragma once

#include <vector>

#include "base/control.hpp"
#include "search/nagao/nagao_settings.hpp"
#include "search/space/parameter_space.hpp"

namespace ectors::search {

/// For the `best` and `primes` of a search. None if the region is small enough to
/// score in full. They are the same on any machine, with any number of threads.
std::vector<Word> choose_cutoffs(const ParameterSpace& space, const NagaoSettings& settings,
                                 const Box& box, const Control& control);

}  // namespace ectors::search
