#include "search/region/parameter_space.hpp"

namespace ectors::search {

Integer ParameterSpace::size(const BoxSet& boxes) const {
  Integer total;
  for (const Box& box : boxes) total += size(box);
  return total;
}

std::string range_text(const Interval<Word>& side) {
  return std::to_string(side.lo) + ":" + std::to_string(side.hi);
}

}  // namespace ectors::search
