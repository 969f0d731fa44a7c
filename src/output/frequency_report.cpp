#include "output/frequency_report.hpp"

#include "base/number_text.hpp"
#include "base/strings.hpp"
#include "output/column_split.hpp"
#include "output/latex.hpp"
#include "output/quantity_report.hpp"

namespace ectors::output {
namespace {

constexpr std::size_t terminal_width = 80;

using Rows = std::vector<std::vector<Cell>>;

void write(Format format, const std::vector<std::string>& columns, const Rows& rows,
           const Sink& sink) {
  TableWriter table(format, columns, sink);
  for (const auto& row : rows) table.add(row);
  table.finish();
}

bool is_for_programs(Format format) { return format == Format::csv || format == Format::json; }

Cell fraction_cell(const Integer& part, const Integer& whole, int digits) {
  // Both are cut to the range of a double.
  const Word excess = std::max<Word>(0, bit_length(whole) - 1000);
  Cell cell = real_cell(
      whole == 0 ? 0 : static_cast<double>(part >> excess) / static_cast<double>(whole >> excess),
      digits);
  if (cell.value == "1" && part != whole) {
    // As many digits as show what it lacks.
    const Word places = std::ssize(to_string(floor_div(whole, whole - part))) + 1;
    cell.value =
        "0." + to_string(floor_div(2 * part * pow(Integer(10), places) + whole, 2 * whole));
  }
  return cell;
}

void write_caption(const Scope& scope, const Sink& sink) {
  sink(joined(wrapped(scope.caption(), terminal_width), "\n") + "\n");
}

/// The first column, and those from `begin` to `end`.
void write_aligned(const PaperTable& table, std::size_t begin, std::size_t end, const Sink& sink) {
  Rows rows;
  for (const auto& line : table.lines) {
    auto& row = rows.emplace_back(1, line[0]);
    row.insert(row.end(), line.begin() + static_cast<Word>(begin),
               line.begin() + static_cast<Word>(end));
  }
  std::vector<std::string> columns;
  for (const Cell& heading : rows[0]) columns.push_back(heading.value);
  write(Format::table, columns, {rows.begin() + 1, rows.end()}, sink);
}

void write_in_parts(const PaperTable& table, const Sink& sink) {
  std::vector<double> widths(table.lines[0].size());
  for (const auto& line : table.lines) {
    for (std::size_t i = 0; i < line.size(); ++i)
      widths[i] = std::max(widths[i], static_cast<double>(line[i].value.size() + (i > 0 ? 2 : 0)));
  }
  std::size_t begin = 0;
  for (const std::size_t end :
       even_parts({widths.begin() + 1, widths.end()}, terminal_width - widths[0])) {
    if (begin > 0) sink("\n");
    write_aligned(table, begin + 1, end + 1, sink);
    begin = end;
  }
}

std::vector<std::string> group_columns() {
  return {"structure", "name", "torsion_order", "count", "minimal_count", "fraction"};
}

std::vector<Cell> group_cells(const Frequencies<Integer>& frequencies, Group group,
                              const Scope& scope) {
  const bool minimal = scope.is_minimal();
  const Integer count = frequencies[group].of(minimal);
  return {json_cell(structure(group)),
          text_cell(name(group)),
          count_cell(order(group)),
          count_cell(count),
          scope.models == Models::as_given ? Cell{} : count_cell(frequencies[group].minimal_count),
          fraction_cell(count, frequencies.total().of(minimal), 15)};
}

Cell fitted_cell(const CumulativeCounts& cumulative, Group group, bool minimal) {
  const auto exponent = fitted_exponent(cumulative, group, minimal);
  return exponent ? real_cell(*exponent, 3) : Cell{};
}

Cell predicted_cell(const CumulativeCounts& cumulative, Group group) {
  return cumulative.measure == Measure::height ? real_cell(predicted_exponent(group), 3) : Cell{};
}

Cell constant_cell(const CumulativeCounts& cumulative, const CutoffCounts& step, Group group,
                   bool minimal, int digits) {
  return cumulative.measure == Measure::height
             ? real_cell(leading_constant(step, group, minimal), digits)
             : Cell{};
}

void report_by_cutoff(const CumulativeCounts& cumulative, const Scope& scope, Format format,
                      const Sink& sink) {
  const bool minimal = scope.is_minimal();
  std::vector<std::string> columns = group_columns();
  columns.emplace(columns.begin(), name(cumulative.measure));
  columns.insert(columns.end(), {"fitted_exponent", "predicted_exponent", "leading_constant"});
  Rows rows;
  for (const CutoffCounts& step : cumulative.steps) {
    for (const Group group : scope.groups) {
      auto& row = rows.emplace_back(group_cells(step.frequencies, group, scope));
      row.insert(row.begin(), count_cell(step.cutoff));
      row.insert(row.end(),
                 {fitted_cell(cumulative, group, minimal), predicted_cell(cumulative, group),
                  constant_cell(cumulative, step, group, minimal, 10)});
    }
  }
  write(format, columns, rows, sink);
}

void report_pairs(const Split& split, Format format, const Sink& sink) {
  TableWriter table(format, {"structure", "value", "count"}, sink);
  for (const Group group : all_groups) {
    for (const auto& [value, counts] : split.by_value) {
      if (counts[group].count > 0)
        table.add(
            {json_cell(structure(group)), datum_cell(value), count_cell(counts[group].count)});
    }
  }
  table.finish();
}

}  // namespace

void report_frequencies(const Frequencies<Integer>& frequencies, const Scope& scope, Format format,
                        const Sink& sink) {
  if (is_for_programs(format)) {
    Rows rows;
    for (const Group group : scope.groups) rows.push_back(group_cells(frequencies, group, scope));
    return write(format, group_columns(), rows, sink);
  }
  const bool minimal = scope.is_minimal();
  const bool is_latex = format == Format::latex;
  PaperTable table{.summary_lines = 1};
  const auto add = [&](std::string_view label, Cell invariants, Cell count, Cell minimal_count,
                       Cell fraction) {
    auto& line = table.lines.emplace_back(1, text_cell(label));
    if (!is_latex) line.push_back(std::move(invariants));
    if (!minimal) line.push_back(std::move(count));
    if (scope.models != Models::as_given) line.push_back(std::move(minimal_count));
    line.push_back(std::move(fraction));
  };
  const Frequency<Integer> total = frequencies.total();
  const auto add_counts = [&](std::string_view label, std::string_view invariants,
                              const Frequency<Integer>& frequency) {
    add(label, json_cell(invariants), count_cell(frequency.count),
        count_cell(frequency.minimal_count),
        fraction_cell(frequency.of(minimal), total.of(minimal), is_latex ? 4 : 6));
  };
  add("group", text_cell("structure"), text_cell("count"), text_cell("minimal"),
      text_cell("fraction"));
  for (const Group group : scope.groups)
    add_counts(name(group), structure(group), frequencies[group]);
  add_counts(scope.groups.size() == group_count ? "total" : "all groups", "", total);
  if (is_latex) return sink(latex_whole(table, scope));
  write_caption(scope, sink);
  write_aligned(table, 1, table.lines[0].size(), sink);
}

void report_cumulative(const CumulativeCounts& cumulative, const Scope& scope, Format format,
                       const Sink& sink) {
  if (is_for_programs(format)) return report_by_cutoff(cumulative, scope, format, sink);
  const bool minimal = scope.is_minimal();
  PaperTable table;
  const auto add = [&](const Cell& label, const auto& cell_of) {
    auto& line = table.lines.emplace_back(1, label);
    for (const Group group : scope.groups) line.push_back(cell_of(group));
  };
  add(text_cell(name(cumulative.measure)), [](Group group) { return text_cell(name(group)); });
  for (const CutoffCounts& step : cumulative.steps) {
    add({Cell::Kind::number, exact_scientific(to_string(step.cutoff))},
        [&](Group group) { return count_cell(step.frequencies[group].of(minimal)); });
  }
  add(text_cell("fitted exponent"),
      [&](Group group) { return fitted_cell(cumulative, group, minimal); });
  if (cumulative.measure == Measure::height) {
    add(text_cell("predicted 1/d"), [&](Group group) { return predicted_cell(cumulative, group); });
    add(text_cell("count/H^(1/d)"), [&](Group group) {
      return constant_cell(cumulative, cumulative.steps.back(), group, minimal, 6);
    });
  }
  table.summary_lines = table.lines.size() - 1 - cumulative.steps.size();
  if (format == Format::latex) return sink(latex_in_parts(table, scope));
  write_caption(scope, sink);
  write_in_parts(table, sink);
}

void report_split(const Split& split, Scope scope, Format format, const Sink& sink) {
  if (is_for_programs(format)) return report_pairs(split, format, sink);
  auto by_value = split.by_value;
  by_value.try_emplace({});
  PaperTable table{{{text_cell("group")}}, 1};
  for (const auto& [value, counts] : by_value)
    table.lines[0].push_back(value == Datum() ? text_cell("missing") : datum_cell(value));
  table.lines[0].push_back(text_cell("total"));
  const auto add = [&](std::string_view label, const auto& count_in) {
    auto& line = table.lines.emplace_back(1, text_cell(label));
    for (const auto& [value, counts] : by_value) line.push_back(count_cell(count_in(counts)));
    line.push_back(count_cell(count_in(split.total)));
  };
  for (const Group group : all_groups) {
    if (split.total[group].count > 0)
      add(name(group), [group](const Frequencies<Word>& counts) { return counts[group].count; });
  }
  add("total", [](const Frequencies<Word>& counts) { return counts.total().count; });
  scope.counted += "; those with a row, by " + split.column;
  if (format == Format::latex) return sink(latex_in_parts(table, scope));
  write_caption(scope, sink);
  write_in_parts(table, sink);
}

}  // namespace ectors::output
