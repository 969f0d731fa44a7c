#include "jobs/columns/added_columns.hpp"

#include <algorithm>
#include <utility>

#include "base/gp_text.hpp"
#include "base/number_text.hpp"
#include "base/strings.hpp"
#include "base/utf8.hpp"
#include "input/text/quantity_text.hpp"
#include "sql/functions.hpp"

namespace ectors::jobs {
namespace {

/// SQL does not tell capitals from small letters.
bool has_name(const std::vector<std::string>& names, std::string_view name) {
  return std::ranges::count(names, lower_case(name), lower_case) > 0;
}

ColumnDefinition parse_expression(std::string_view text) {
  constexpr std::size_t max_name_size = 64;
  const std::size_t sign = std::min(text.find('='), text.size());
  const std::string_view name = trimmed(text.substr(0, sign));
  const std::string_view expression = trimmed(text.substr(std::min(sign + 1, text.size())));
  if (name.empty() || name.size() > max_name_size || !is_letter(name[0]) || expression.empty() ||
      !std::ranges::all_of(name, [](char c) { return is_letter(c) || is_digit(c) || c == '_'; })) {
    throw InputError(
        "--gp must be NAME=EXPR, such as 'ap=ellap(E, 101)', where NAME is a letter and then up to "
        "63 letters, digits or _; not " +
        excerpt(text));
  }
  if (as_valid_utf8(expression) != expression)
    throw InputError("the expression for " + std::string(name) + " is not in UTF-8");
  return {std::string(name), true, std::string(expression)};
}

}  // namespace

AddedColumns::AddedColumns(const ColumnRequest& request, std::vector<std::string> parameters) {
  const gp::Limits limits(request.seconds, request.stack);
  std::vector<std::string> names;
  for (const QuantityCall& call : input::parse_quantities(request.quantities)) {
    columns_.push_back({{names.emplace_back(call.name()),
                         false,
                         std::string(call.quantity->help),
                         {"ectors " ECTORS_VERSION}},
                        call});
  }
  std::vector<std::string> expressions;
  for (const std::string& text : request.gp) {
    const ColumnDefinition definition = parse_expression(text);
    if (has_name(names, definition.name))
      throw InputError("two columns are called " + definition.name);
    names.push_back(definition.name);
    columns_.push_back({definition, std::nullopt, expressions.size()});
    expressions.push_back(definition.definition);
    of_expressions_.emplace_back();
  }
  if (!expressions.empty())
    evaluator_.emplace(gp::Briefing{expressions, std::move(parameters), limits});
  for (Column& column : columns_) {
    if (!column.call) column.definition.made_by = {evaluator_->version()};
  }
}

std::vector<std::string> AddedColumns::after(std::vector<std::string> names) {
  std::erase_if(columns_, [&](const Column& column) {
    if (!has_name(names, column.definition.name)) return false;
    if (column.call) return true;
    throw InputError("there is a column " + column.definition.name +
                     " already; give --gp another name");
  });
  for (const Column& column : columns_) names.push_back(column.definition.name);
  return names;
}

std::vector<ColumnDefinition> AddedColumns::definitions() const {
  std::vector<ColumnDefinition> all;
  all.reserve(columns_.size());
  for (const Column& column : columns_) all.push_back(column.definition);
  return all;
}

void AddedColumns::warn_about_answer(std::size_t column, const Annotation& cell,
                                     std::string_view arguments, const Control& control) const {
  const auto curve = [&] { return excerpt(arguments.substr(1, arguments.find(']'))); };
  const std::string& column_name = columns_[column].definition.name;
  Warnings& warnings = of_expressions_[columns_[column].expression];
  if (cell.outcome != Outcome::value && !warnings.lost.exchange(true)) {
    control.warn(column_name + " " + std::string(name(cell.outcome)) + " on " + curve() +
                 (cell.outcome == Outcome::failed
                      ? ": " + std::get<std::string>(cell.datum)
                      : " after " + rough_duration(std::get<double>(cell.datum))) +
                 "; any such curve is left with no value");
  }
  if (cell.type == TextType::expression && is_gp_real(std::get<std::string>(cell.datum)) &&
      !warnings.out_of_range.exchange(true)) {
    control.warn(
        column_name + " on " + curve() +
        " is a real beyond the range of a double; any such value is kept as text, which SQL does "
        "not take for a number");
  }
}

Annotation AddedColumns::own_cell(std::size_t column, CurveFacts& facts,
                                  const Control& control) const {
  const QuantityCall& call = *columns_[column].call;
  try {
    const Value value = call.of(facts);
    return {value.is_nothing() ? Outcome::not_defined : Outcome::value,
            sql::sql_value_of(*call.quantity, value)};
  } catch (const TooHardToFactor&) {
    if (!has_given_up_.exchange(true))
      control.warn(sql::too_hard_warning(*call.quantity, facts.curve()));
    return {Outcome::gave_up};
  }
}

}  // namespace ectors::jobs
