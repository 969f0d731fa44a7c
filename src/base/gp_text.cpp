#include "base/gp_text.hpp"

#include <algorithm>

#include "base/strings.hpp"

namespace ectors::base {
namespace {

std::size_t end_of_digits(std::string_view text, std::size_t end) {
  while (end < text.size() && is_digit(text[end])) ++end;
  return end;
}

/// Such as 12, 1.5e-7, or 1.5 E-7 as gp prints it. In 1..n the dots are no part of it.
std::size_t number_size(std::string_view text) {
  std::size_t size = end_of_digits(text, 0);
  if (text.substr(size).starts_with('.') && !text.substr(size).starts_with(".."))
    size = end_of_digits(text, size + 1);
  std::size_t next = size;
  const auto skip = [&](std::string_view set) {
    const bool is_there = next < text.size() && is_one_of(text[next], set);
    next += is_there ? 1 : 0;
    return is_there;
  };
  skip(" ");
  if (!skip("eE")) return size;
  skip("+-");
  return end_of_digits(text, next) > next ? end_of_digits(text, next) : size;
}

GpToken first_token(std::string_view text) {
  using enum GpToken::Kind;
  const auto through = [&](std::string_view end) {
    return text.substr(0, std::min(text.find(end, 2), text.size()) + end.size());
  };
  if (text.starts_with("/*")) return {blank, through("*/")};
  if (text.starts_with("\\\\")) return {blank, through("\n")};
  if (text.starts_with("\\\n")) return {blank, text.substr(0, 2)};
  if (is_digit(text[0])) return {number, text.substr(0, number_size(text))};
  std::size_t size = 1;
  if (text[0] == '"') {
    while (size < text.size() && text[size] != '"') size += text[size] == '\\' ? 2 : 1;
    return {string, text.substr(0, size + 1)};
  }
  if (!is_letter(text[0])) return {is_space(text[0]) ? blank : sign, text.substr(0, 1)};
  while (size < text.size() && (is_letter(text[size]) || is_digit(text[size]) || text[size] == '_'))
    ++size;
  return {name, text.substr(0, size)};
}

}  // namespace

std::vector<GpToken> gp_tokens(std::string_view text) {
  std::vector<GpToken> tokens;
  while (!text.empty()) text.remove_prefix(tokens.emplace_back(first_token(text)).text.size());
  return tokens;
}

std::string without_blanks(std::string_view text) {
  std::string kept;
  for (const auto& [kind, token] : gp_tokens(text)) {
    if (kind == GpToken::Kind::number) {
      kept += replaced(token, " ", "");
    } else if (kind != GpToken::Kind::blank) {
      kept += token;
    }
  }
  return kept;
}

bool is_gp_real(std::string_view text) {
  if (text.starts_with('-')) text.remove_prefix(1);
  return contains(text, ".") && is_digit(text[0]) && !contains_any(text, "e+") &&
         number_size(text) == text.size();
}

std::string gp_string(std::string_view text) {
  return '"' + replaced(replaced(replaced(text, "\\", "\\\\"), "\"", "\\\""), "\n", "\\n") + '"';
}

std::string text_of_gp_string(std::string_view string) {
  std::string text;
  for (std::size_t i = 1; i < string.size() && string[i] != '"'; ++i) {
    const bool is_escape = string[i] == '\\' && i + 1 < string.size();
    const char c = string[is_escape ? ++i : i];
    text += !is_escape ? c : c == 'n' ? '\n' : c == 't' ? '\t' : c == 'e' ? '\x1b' : c;
  }
  return text;
}

}  // namespace ectors::base
