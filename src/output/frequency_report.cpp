#include "output/frequency_report.hpp"

#include "output/latex.hpp"

namespace ectors {
namespace {

using Rows = std::vector<std::vector<Cell>>;

void write(Format format, const std::vector<std::string>& columns, const Rows& rows,
           const Sink& sink) {
  if (format == Format::latex) return sink(latex_table(columns, rows));
  TableWriter table(format, columns, sink);
  for (const auto& row : rows) table.add(row);
  table.finish();
}

bool is_for_programs(Format format) { return format == Format::csv || format == Format::json; }

Cell fraction_cell(const Integer& part, const Integer& whole, int digits) {
  // Both are cut to the range of a double.
  const Word excess = std::max<Word>(0, bit_length(whole) - 1000);
  return real_cell(
      whole == 0 ? 0 : static_cast<double>(part >> excess) / static_cast<double>(whole >> excess),
      digits);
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

Cell fitted_cell(const Growth& growth, Group group, bool minimal) {
  const auto exponent = fitted_exponent(growth, group, minimal);
  return exponent ? real_cell(*exponent, 3) : Cell{};
}

Cell predicted_cell(const Growth& growth, Group group) {
  return growth.measure == Measure::height ? real_cell(growth_exponent(group), 3) : Cell{};
}

/// A power of ten as "1e12".
std::string short_cutoff(const Integer& cutoff) {
  const std::string digits = to_string(cutoff);
  const bool is_power = digits.size() > 1 && cutoff == pow(Integer(10), std::ssize(digits) - 1);
  return is_power ? "1e" + std::to_string(digits.size() - 1) : digits;
}

void report_growth_by_step(const Growth& growth, const Scope& scope, Format format,
                           const Sink& sink) {
  const bool minimal = scope.is_minimal();
  std::vector<std::string> columns = group_columns();
  columns.emplace(columns.begin(), name(growth.measure));
  columns.insert(columns.end(), {"fitted_exponent", "predicted_exponent"});
  Rows rows;
  for (const auto& [cutoff, frequencies] : growth.steps) {
    for (const Group group : all_groups) {
      auto& row = rows.emplace_back(group_cells(frequencies, group, scope));
      row.insert(row.begin(), count_cell(cutoff));
      row.insert(row.end(), {fitted_cell(growth, group, minimal), predicted_cell(growth, group)});
    }
  }
  write(format, columns, rows, sink);
}

}  // namespace

void report_frequencies(const Frequencies<Integer>& frequencies, const Scope& scope, Format format,
                        const Sink& sink) {
  Rows rows;
  if (is_for_programs(format)) {
    for (const Group group : all_groups) rows.push_back(group_cells(frequencies, group, scope));
    return write(format, group_columns(), rows, sink);
  }
  const bool minimal = scope.is_minimal();
  const Frequency<Integer> total = frequencies.total();
  const auto add = [&](std::string_view label, std::string_view invariants,
                       const Frequency<Integer>& frequency) {
    auto& row = rows.emplace_back(std::vector{text_cell(label), json_cell(invariants)});
    if (!minimal) row.push_back(count_cell(frequency.count));
    if (scope.models != Models::as_given) row.push_back(count_cell(frequency.minimal_count));
    row.push_back(fraction_cell(frequency.of(minimal), total.of(minimal), 6));
  };
  for (const Group group : all_groups) add(name(group), structure(group), frequencies[group]);
  add("total", "", total);
  std::vector<std::string> columns{"group", "structure"};
  if (!minimal) columns.emplace_back("count");
  if (scope.models != Models::as_given) columns.emplace_back("minimal");
  columns.emplace_back("fraction");
  write(format, columns, rows, sink);
}

void report_growth(const Growth& growth, const Scope& scope, Format format, const Sink& sink) {
  const bool minimal = scope.is_minimal();
  if (is_for_programs(format)) return report_growth_by_step(growth, scope, format, sink);
  std::vector<std::string> columns{std::string(name(growth.measure))};
  for (const Group group : all_groups) columns.emplace_back(name(group));
  Rows rows;
  const auto add = [&](Cell label, const auto& cell_of) {
    auto& row = rows.emplace_back(std::vector{std::move(label)});
    for (const Group group : all_groups) row.push_back(cell_of(group));
  };
  for (const GrowthStep& step : growth.steps) {
    add({Cell::Kind::number, short_cutoff(step.cutoff)},
        [&](Group group) { return count_cell(step.frequencies[group].of(minimal)); });
  }
  add(text_cell("fitted exponent"),
      [&](Group group) { return fitted_cell(growth, group, minimal); });
  if (growth.measure == Measure::height) {
    add(text_cell("predicted 1/d"), [&](Group group) { return predicted_cell(growth, group); });
  }
  write(format, columns, rows, sink);
}

}  // namespace ectors
