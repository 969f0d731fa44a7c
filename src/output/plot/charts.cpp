#include "output/plot/charts.hpp"

#include <fmt/format.h>

#include "output/number_text.hpp"
#include "output/plot/style.hpp"

namespace ectors {
namespace {

std::string_view curves_word(bool minimal) { return minimal ? "minimal curves" : "curves"; }

}  // namespace

std::string frequency_chart(const Frequencies<Integer>& frequencies, bool minimal) {
  const Integer total = frequencies.total().of(minimal);
  if (total == 0) throw InputError("there are no curves to plot");
  std::string data;
  for (const Group group : all_groups) {
    const Integer count = frequencies[group].of(minimal);
    data += fmt::format("{} \"{}\" {} \"{}\"\n", index(group), plot_label(group),
                        static_cast<double>(count) / static_cast<double>(total),
                        with_separators(count));
  }
  return fmt::format(R"($counts << END
{0}END
floor = 0.2 / {1:e}
set title 'Torsion of {2} {3}'
set xlabel 'fraction of the {3}'
set ylabel 'torsion subgroup'
set logscale x
set format x '10^{{%T}}'
set xrange [floor:1]
set yrange [14.7:-0.7]
set border 3
set tics nomirror out
set grid xtics
set rmargin {4}
unset key
plot $counts using (floor):1:(floor):($3 > 0 ? $3 : floor):($1 - 0.35):($1 + 0.35):ytic(2) with boxxyerror fillstyle solid noborder {5}, \
     $counts using ($3 > 0 ? $3 : floor):1:(stringcolumn(4)) with labels left offset 0.7,0
)",
                     data, static_cast<double>(total), with_separators(total), curves_word(minimal),
                     with_separators(total).size() + 4, plot_colour(Group::z2));
}

std::string growth_chart(const Growth& growth, bool minimal) {
  const bool by_height = growth.measure == Measure::height;
  std::string data;
  std::vector<std::string> plots;
  for (const Group group : all_groups) {
    const GrowthStep& last = growth.steps.back();
    if (last.frequencies[group].of(minimal) == 0) continue;
    data += fmt::format("$group{} << END\n", index(group));
    for (const auto& [cutoff, frequencies] : growth.steps) {
      const Integer count = frequencies[group].of(minimal);
      if (count > 0) {
        data += fmt::format("{:e} {:e}\n", static_cast<double>(cutoff), static_cast<double>(count));
      }
    }
    data += "END\n";
    const std::string slope =
        group == Group::trivial ? "5/6" : fmt::format("1/{}", growth_denominator(group));
    plots.push_back(fmt::format("$group{} with points {} pointsize 0.8 title '{}{}'", index(group),
                                plot_mark(group), plot_label(group),
                                by_height ? "  (" + slope + ")" : ""));
    plots.push_back(
        by_height
            ? fmt::format("{:e} * (x / {:e}) ** {:e} with lines dashtype 2 {} notitle",
                          static_cast<double>(last.frequencies[group].of(minimal)),
                          static_cast<double>(last.cutoff), growth_exponent(group),
                          plot_colour(group))
            : fmt::format("$group{} with lines {} notitle", index(group), plot_colour(group)));
  }
  if (plots.empty()) throw InputError("there are no curves to plot");
  if (by_height) {
    plots.emplace_back("NaN with lines dashtype 2 linecolor rgb 'gray40' title 'predicted slope'");
  }
  return fmt::format(R"({}set xlabel '{}'
set ylabel 'number of {} up to the cut-off'
set logscale xy
set format xy '10^{{%T}}'
set xrange [1:{:e}]
set yrange [0.5:*]
set grid
unset mxtics
unset mytics
set key outside right center Left reverse samplen 2 spacing 1.15 title '{}'
plot {}
)",
                     data, by_height ? "naive height max(4|a|^3, 27b^2)" : "bound max(|a|, |b|)",
                     curves_word(minimal), 2 * static_cast<double>(growth.steps.back().cutoff),
                     by_height ? "group (slope)" : "group", joined(plots, ", \\\n"));
}

}  // namespace ectors
