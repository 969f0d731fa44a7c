#include "output/plot/map.hpp"

#include <fmt/format.h>

#include "output/plot/style.hpp"

namespace ectors {
namespace {

constexpr Word max_single_marks = 20'000;

Word cell_count(const Interval<Word>& range, bool binned) {
  return binned ? std::min<Word>(range.size(), 161) : range.size();
}

}  // namespace

double CurveMap::Axis::position(double cell) const {
  return static_cast<double>(range.lo - origin()) - 0.5 +
         cell * static_cast<double>(range.size()) / static_cast<double>(cells);
}

std::string CurveMap::Axis::settings(char axis, char coefficient) const {
  const std::string shift =
      origin() == 0 ? "" : fmt::format(" {} {}", origin() < 0 ? "+" : "−", abs(origin()));
  return fmt::format("set {0}label '{1}{2}'\nset {0}range [{3:.17e}:{4:.17e}]\n", axis, coefficient,
                     shift, position(0), position(static_cast<double>(cells)));
}

CurveMap::CurveMap(const Rectangle& extent, Word expected_rows)
    : binned_(expected_rows > max_single_marks),
      a_{extent.a, cell_count(extent.a, binned_)},
      b_{extent.b, cell_count(extent.b, binned_)} {}

void CurveMap::add(const Row& row) {
  ++cells_[index(row.torsion.group)][{a_.cell_of(row.position[0]), b_.cell_of(row.position[1])}];
}

std::string CurveMap::script() const {
  std::string data;
  std::vector<std::string> plots;
  std::vector<Group> groups(all_groups.begin(), all_groups.end());
  // The rarest are drawn last, on top.
  std::ranges::stable_sort(groups, std::greater{}, [&](Group group) {
    return group == Group::z2 ? SIZE_MAX : cells_[index(group)].size();
  });
  for (const Group group : groups) {
    const auto& cells = cells_[index(group)];
    if (cells.empty()) continue;
    data += fmt::format("$group{} << END\n", index(group));
    for (const auto& [cell, count] : cells) {
      data += fmt::format("{} {} {}\n", a_.position(static_cast<double>(cell.first) + 0.5),
                          b_.position(static_cast<double>(cell.second) + 0.5), count);
    }
    data += "END\n";
    if (binned_ && group == Group::z2) {
      plots.push_back(
          fmt::format("$group{} using 1:2:({:e}):({:e}):3 with boxxyerror fillstyle solid "
                      "linecolor palette z notitle",
                      index(group), (a_.position(1) - a_.position(0)) / 2,
                      (b_.position(1) - b_.position(0)) / 2));
      continue;
    }
    const double size =
        cells.size() > 1000 ? 0.22 : 1.1 - 0.2 * std::log10(static_cast<double>(cells.size()));
    plots.push_back(
        fmt::format("$group{0} using 1:2 with points {1} pointsize {2:f} notitle, NaN with points "
                    "{1} title '{3}'",
                    index(group), plot_mark(group), size, plot_label(group)));
  }
  if (plots.empty()) throw InputError("there are no curves with torsion to plot");
  return data + a_.settings('x', 'a') + b_.settings('y', 'b') +
         R"(set title 'Curves y^2 = x^3 + ax + b with torsion'
set tics out nomirror
set key outside below center horizontal Left reverse samplen 1 maxcols 5 height 1
set palette defined (0 '#FFFFFF', 1 '#707070')
set logscale cb
set cbrange [0.5:*]
set format cb '10^{%T}'
set cblabel 'curves with Z/2 in a cell' offset 1,0
plot )" + joined(plots, ", \\\n") +
         "\n";
}

}  // namespace ectors
