#include "output/literal.hpp"

#include <algorithm>
#include <optional>
#include <span>
#include <vector>

#include "base/gp_text.hpp"
#include "base/gp_value.hpp"
#include "base/strings.hpp"
#include "math/arith/rational.hpp"

namespace ectors::output {
namespace {

std::string string_literal(std::string_view text, ExportTarget target) {
  std::string literal = gp_string(text);
  std::ranges::replace(literal, '\0', ' ');
  return target == ExportTarget::gp ? literal : replaced(literal, "\r", "\\r");
}

/// 1.5e-7 for 1.5 E-7, and 0.0e-38 for 0.E-38.
std::string number_literal(std::string_view printed) {
  const std::string number = replaced(lower_case(replaced(printed, " ", "")), ".e", ".0e");
  return number.ends_with('.') ? number + "0" : number;
}

bool is_made_of_numbers_and_strings(std::span<const GpToken> tokens) {
  return std::ranges::none_of(tokens, [](const GpToken& token) {
    return token.kind == GpToken::Kind::name ||
           (token.kind == GpToken::Kind::sign && !is_one_of(token.text[0], "[],-/"));
  });
}

std::string token_literal(const GpToken& token, ExportTarget target) {
  if (token.kind == GpToken::Kind::string)
    return string_literal(text_of_gp_string(token.text), target);
  if (token.kind == GpToken::Kind::blank) return " ";
  if (token.kind == GpToken::Kind::number && target != ExportTarget::gp)
    return number_literal(token.text);
  // Magma's lists, whose entries may differ in type, have brackets of their own.
  if (target == ExportTarget::magma && token.text == "[") return "[* ";
  if (target == ExportTarget::magma && token.text == "]") return " *]";
  return std::string(token.text);
}

bool is_printed_fraction(std::string_view text) {
  const auto number = Rational::from_text(std::string(text));
  return number && to_string(*number) == text;
}

}  // namespace

std::string literal_of(const Cell& cell, ExportTarget target) {
  if (cell.kind == Cell::Kind::null) return target == ExportTarget::sage ? "None" : "\"NULL\"";
  if (cell.kind == Cell::Kind::text) return string_literal(cell.value, target);
  const bool is_expression = cell.kind == Cell::Kind::expression;
  // JSON has fractions in quotation marks.
  const std::string text = is_expression ? cell.value : replaced(cell.value, "\"", "");
  const std::optional<std::vector<GpToken>> tokens = as_gp_value(text);
  if (!tokens ||
      !((is_expression && target == ExportTarget::gp) || is_made_of_numbers_and_strings(*tokens)))
    return string_literal(cell.value, target);
  std::string literal;
  for (const GpToken& token : *tokens) literal += token_literal(token, target);
  return literal;
}

bool looks_like_numbers_from_gp(std::string_view text) {
  if (!text.starts_with('[')) {
    Word integer = 0;
    return is_gp_real(text) ? contains(text, " E")
                            : !reads_as(text, integer) && is_printed_fraction(text);
  }
  const std::string entries = replaced(replaced(text, "[", ""), "]", "");
  return as_gp_value(text) && !contains(replaced(text, ", ", ""), ",") &&
         std::ranges::all_of(split(entries, ','), [](std::string_view entry) {
           return entry.empty() || is_gp_real(entry) || is_printed_fraction(entry);
         });
}

}  // namespace ectors::output
