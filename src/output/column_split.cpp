#include "output/column_split.hpp"

#include <utility>

namespace ectors::output {

std::vector<std::size_t> even_parts(const std::vector<double>& widths, double room) {
  struct Split {
    std::vector<std::size_t> ends;
    std::size_t sum_of_squares = 0;

    [[nodiscard]] auto cost() const { return std::pair(ends.size(), sum_of_squares); }
  };
  // Of the first so many columns.
  std::vector<Split> best(widths.size() + 1);
  for (std::size_t end = 1; end <= widths.size(); ++end) {
    double width = 0;
    for (std::size_t size = 1; size <= end && ((width += widths[end - size]) <= room || size == 1);
         ++size) {
      Split split = best[end - size];
      split.ends.push_back(end);
      split.sum_of_squares += size * size;
      if (size == 1 || split.cost() < best[end].cost()) best[end] = std::move(split);
    }
  }
  return best.back().ends;
}

}  // namespace ectors::output
