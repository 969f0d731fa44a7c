#include "output/plot/map_axis.hpp"

#include <fmt/format.h>

#include "base/number_text.hpp"
#include "base/strings.hpp"
#include "output/plot/frame.hpp"

namespace ectors::output {
namespace {

constexpr Word most_cells = 161;
constexpr Word most_steps = 7;

/// The least of 1, 2, 5, 10, 20 and so on that cuts a length into few enough steps.
Word round_step(Word length) {
  for (Word power = 1;; power *= 10) {
    for (const Word digit : {1, 2, 5}) {
      if (Wide{digit} * power * most_steps >= length) return digit * power;
    }
  }
}

}  // namespace

MapAxis::MapAxis(std::string name, const Interval<Word>& range)
    : name_(std::move(name)), range_(range), cell_size_(ceil_div(range.size(), most_cells)) {}

std::string MapAxis::settings(char axis) const {
  const Word step = round_step(range_.size() - 1);
  Word power = 1;
  while (step / 10 >= power) power *= 10;
  const bool is_far = range_.min_abs() / 1000 > 10 * power;
  const Word origin = is_far ? floor_div(range_.lo, 100 * power) * 100 * power : 0;
  const Word unit = power >= 10'000 ? power : 1;

  std::string label = name_;
  if (origin != 0) label += (origin < 0 ? " + " : " - ") + short_exact(std::to_string(abs(origin)));
  if (unit != 1)
    label = (origin != 0 ? "(" + label + ")" : label) + " / 10^" +
            std::to_string(std::to_string(unit).size() - 1);
  std::vector<std::string> ticks;
  for (Word n = ceil_div(range_.lo, step) * step; n <= range_.hi; n += step) {
    ticks.push_back(
        fmt::format("'{}' {:f}", typeset_formula(std::to_string((n - origin) / unit)), middle(n)));
  }
  return fmt::format("set {0}label {1} noenhanced\nset {0}range [0:1]\nset {0}tics ({2})\n", axis,
                     plot_text(typeset_formula(label)), joined(ticks, ", "));
}

}  // namespace ectors::output
