#include "output/plot/charts.hpp"

#include <fmt/format.h>

#include <cmath>

#include "base/number_text.hpp"
#include "output/plot/style.hpp"
#include "output/quantity_report.hpp"

namespace ectors::output {
namespace {

// Logarithms go on plain axes, so that counts may be of any size and no minor tick is drawn.
double log10_of(const Integer& n) {
  // A little high, so that a power of ten reaches its own tick.
  return fmpz_dlog(n.get()) / std::log(10.0) + 1e-9;
}

/// Exact while that is short.
std::string count_label(const Integer& count) {
  constexpr std::size_t most_digits = 10;
  const std::string digits = to_string(count);
  if (digits.size() <= most_digits) return with_separators(count);
  const std::string rounded =
      fmt::format("{:.2e}", std::stod(digits.substr(0, 1) + "." + digits.substr(1, 12)));
  return typeset_formula(fmt::format("{}*10^{}", rounded.substr(0, 4),
                                     digits.size() - (rounded.ends_with('1') ? 0 : 1)));
}

/// The commands that draw one group, once its place is set.
std::string cumulative_panel(const CumulativeCounts& cumulative, Group group, bool minimal) {
  const bool by_height = cumulative.measure == Measure::height;
  std::string data;
  for (const auto& [cutoff, frequencies] : cumulative.steps) {
    const Integer count = frequencies[group].of(minimal);
    if (count > 0) data += fmt::format("{:f} {:f}\n", log10_of(cutoff), log10_of(count));
  }
  const auto& [last_cutoff, last_frequencies] = cumulative.steps.back();
  const double most = log10_of(last_frequencies[group].of(minimal));
  const double top = std::max(1.0, most) * 1.08;
  const std::string slope =
      group == Group::trivial ? "5/6" : fmt::format("1/{}", exponent_denominator(group));
  const std::string prediction =
      fmt::format("{:f} + {:f} * (x - {:f}) with lines dashtype 2 linecolor rgb 'gray30', ", most,
                  predicted_exponent(group), log10_of(last_cutoff));
  return fmt::format(
      "$counts << END\n{}END\nset title '{}{}' offset 0,-0.8\nset yrange [{:f}:{:f}]\n{}plot "
      "{}$counts with {} {} pointtype 7 pointsize {:f}\n",
      data, plot_label(group), by_height ? "  (" + slope + ")" : "", -top / 15, top,
      decade_ticks('y', top, 3), by_height ? prediction : "", by_height ? "points" : "linespoints",
      plot_colour(Group::z2xz2), cumulative.steps.size() > 15 ? 0.35 : 0.55);
}

}  // namespace

std::string frequency_chart(const Frequencies<Integer>& frequencies, const Frame& frame) {
  const bool minimal = frame.scope.is_minimal();
  const Integer total = frequencies.total().of(minimal);
  if (total == 0) throw InputError("there are no curves to plot");
  // A bar starts left of 1, so that a single curve shows.
  constexpr double start = -0.4;
  std::string data;
  int bars = 0;
  double longest = 1;
  for (const Group group : frame.scope.groups) {
    const Integer count = frequencies[group].of(minimal);
    const double length = count > 0 ? log10_of(count) : start;
    longest = std::max(longest, length);
    data += fmt::format("{} \"{}\" {:f} \"{}\"\n", bars++, plot_label(group), length,
                        count_label(count));
  }
  double top = 0;
  const std::string heading =
      frame.heading("Torsion of " + count_label(total) + " " + frame.things(), {}, top);
  const double end = longest + 0.22 * (longest - start);
  return heading + frame.margins(115, 25, 70, top) +
         fmt::format(R"($counts << END
{0}END
set xlabel 'number of {1}'
set xrange [{2:f}:{3:f}]
set yrange [{4} - 0.3:-0.7]
set border 3
set tics nomirror out
{5}set grid xtics linecolor rgb 'gray80' dashtype solid
unset key
plot $counts using ({2:f}):1:({2:f}):3:($1 - 0.35):($1 + 0.35):ytic(2) with boxxyerror fillstyle solid noborder {6}, \
  $counts using 3:1:(stringcolumn(4)) with labels left offset 0.5,0
)",
                     data, frame.things(), start, end, bars, decade_ticks('x', longest, 9),
                     plot_colour(Group::z2));
}

std::string split_chart(const Split& split, const Frame& frame) {
  std::vector<Group> groups;
  std::ranges::copy_if(frame.scope.groups, std::back_inserter(groups),
                       [&](Group group) { return split.total[group].count > 0; });
  if (groups.empty()) throw InputError("there are no curves to plot");

  // A bar's line has its place, its group, its count, and the share at which each value ends.
  std::string data;
  for (std::size_t i = 0; i < groups.size(); ++i) {
    const Word total = split.total[groups[i]].count;
    data += fmt::format(R"({} "{}" "{}" 0)", i, plot_label(groups[i]), count_label(total));
    Word sum = 0;
    for (const auto& [value, counts] : split.by_value)
      data += fmt::format(" {:f}", 100 * static_cast<double>(sum += counts[groups[i]].count) /
                                       static_cast<double>(total));
    data += '\n';
  }
  const auto values = static_cast<double>(split.by_value.size() - split.by_value.count({}));
  std::string parts;
  int done = 0;
  for (const auto& [value, counts] : split.by_value) {
    const bool is_missing = value == Datum();
    parts += fmt::format(
        "$shares using {0}:1:{0}:{1}:($1 - 0.35):($1 + 0.35):ytic(2) with boxxyerror fillstyle "
        "solid noborder linecolor {2} title {3} noenhanced, ",
        done + 4, done + 5,
        is_missing ? "rgb 'gray80'"
                   : fmt::format("palette frac {:f}", done / std::max(1.0, values - 1)),
        plot_text(is_missing ? "missing" : datum_cell(value).value));
    ++done;
  }
  double top = 0;
  const std::string heading =
      frame.heading("The " + frame.things() + " of each group, by " + split.column, {}, top);
  return heading + frame.margins(115, 120, 130, top) +
         fmt::format(R"($shares << END
{}END
set xlabel 'percent of the group'
set xrange [0:100]
set yrange [{} - 0.3:-0.7]
set border 3
set tics nomirror out
set palette defined (0 '#0072B2', 1 '#56B4E9', 2 '#009E73', 3 '#F0E442', 4 '#E69F00', 5 '#D55E00')
unset colorbox
set key at screen 0.5, screen 0.02 center bottom horizontal Left reverse samplen 1
plot {}$shares using (100):1:(stringcolumn(3)) with labels left offset 0.5,0 notitle
)",
                     data, groups.size(), parts);
}

std::string cumulative_chart(const CumulativeCounts& cumulative, const Frame& frame) {
  const bool minimal = frame.scope.is_minimal();
  const bool by_height = cumulative.measure == Measure::height;
  std::vector<Group> groups;
  std::ranges::copy_if(frame.scope.groups, std::back_inserter(groups), [&](Group group) {
    return cumulative.steps.back().frequencies[group].of(minimal) > 0;
  });
  if (groups.empty()) throw InputError("there are no curves to plot");

  double top = 0;
  std::string script = frame.heading(
      "The number of " + frame.things() + " with each torsion group",
      by_height
          ? std::vector<std::string>{"dashed: the predicted slope, which is given in brackets"}
          : std::vector<std::string>(),
      top);
  const auto [width, height] = frame.canvas;
  const char* const bound =
      frame.scope.models == Models::as_given ? "the largest |parameter|" : "max(|a|, |b|)";
  script += fmt::format("set label '{}' at screen 0.5, screen {:f} center noenhanced\n",
                        by_height ? "naive height max(4|a|³, 27b²)" : bound, 16 / height);
  script += fmt::format(
      "set label 'number up to the cut-off' at screen {:f}, screen {:f} center rotate by 90\n",
      16 / width, top / 2);

  const auto count = static_cast<double>(groups.size());
  const double rows = std::ceil(count / std::ceil(std::sqrt(count * width / (height * top) * 0.8)));
  const double columns = std::ceil(count / rows);
  const double last = std::max(1.0, log10_of(cumulative.steps.back().cutoff));
  script += fmt::format(
      "set multiplot\nunset key\nset tics nomirror scale 0.5\nset ytics offset 0.6,0\nset xtics "
      "offset 0,0.3\n"
      "set grid linecolor rgb 'gray88' dashtype solid\nset border 3\nset xrange [0:{:f}]\n{}",
      last * 1.04, decade_ticks('x', last, columns > 3 ? 3 : 5));
  const double across = (width - 40) / columns;
  const double down = (height * top - 25) / rows;
  for (std::size_t i = 0; i < groups.size(); ++i) {
    const double row = std::floor(static_cast<double>(i) / columns);
    const double left = 30 + across * (static_cast<double>(i) - row * columns);
    const double upper = height * top - down * row;
    script += frame.margins(left + 45, width - left - across + 5, upper - down + 35,
                            (upper - 20) / height) +
              cumulative_panel(cumulative, groups[i], minimal) + "unset label\n";
  }
  return script + "unset multiplot\n";
}

}  // namespace ectors::output
