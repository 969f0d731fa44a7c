#include "output/quantity_report.hpp"

#include "base/json.hpp"

namespace ectors::output {

Cell quantity_cell(const Quantity& quantity, const Value& value, Format format) {
  using Type = Quantity::Type;
  if (value.is_nothing()) return {};
  const std::string text = to_string(value);
  if (quantity.type == Type::points)
    return json_cell(format == Format::json ? with_all_quoted(text) : with_fractions_quoted(text));
  if (quantity.type == Type::list) return json_cell(text);
  if (quantity.type == Type::model) return text_cell(text);
  return {quantity.type == Type::exact ? Cell::Kind::exact : Cell::Kind::number, text};
}

std::string signature_of(const Quantity& quantity) {
  return std::string(quantity.name) +
         (quantity.argument.empty() ? "" : "(" + std::string(quantity.argument) + ")");
}

std::string quantity_help() {
  Record lines;
  for (const Quantity& quantity : all_quantities())
    lines.emplace_back("  " + signature_of(quantity), text_cell(quantity.help));
  return format_record(Format::table, lines);
}

}  // namespace ectors::output
