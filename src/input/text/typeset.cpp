#include "input/text/typeset.hpp"

#include <algorithm>
#include <optional>
#include <utility>

#include "base/strings.hpp"
#include "input/text/digits.hpp"

namespace ectors::input {
namespace {

/// Pairs of a typeset sign and its plain form.
using Spellings = std::vector<std::pair<std::string_view, std::string_view>>;

/// From each plain form with the signs for it, between bars.
Spellings spelt(const Spellings& by_plain_form) {
  Spellings all;
  for (auto [plain, signs] : by_plain_form) {
    for (std::size_t end = 0; end != npos; signs.remove_prefix(end == npos ? 0 : end + 1))
      all.emplace_back(signs.substr(0, end = signs.find('|')), plain);
  }
  return all;
}

const Spellings& symbols() {
  static const Spellings all =
      spelt({{"-", "−|–|—|‐|‑"},
             {"*", "×|·|⋅|∗|⊕|\\cdot|\\times"},
             {" ", "\u00a0|\u2009|\u202f|\\,|\\;|\\:|\\ "},
             {"  ", "\\quad|\\qquad"},
             {"", "\u200b|\u2062|\ufeff|$|\\(|\\)|\\[|\\]|\\!|\\left|\\right"},
             {"", "\\displaystyle|\\nonumber|\\notag|\\item"},
             {"\\frac", "\\tfrac|\\dfrac"},
             {"\\\\", "\\\\"},
             {":", "\\colon"},
             {"Q", "ℚ|\\mathbb{Q}|\\mathbf{Q}"},
             {"\"", "“|”"},
             {"'", "‘|’"}});
  return all;
}

/// If the text starts with one of the spellings, removes it and gives its plain form.
std::optional<std::string_view> take_spelling(std::string_view& text, const Spellings& spellings) {
  for (const auto& [typeset, plain] : spellings) {
    if (!text.starts_with(typeset)) continue;
    text.remove_prefix(typeset.size());
    return plain;
  }
  return std::nullopt;
}

/// The same for signs whose plain forms are the characters of a text, in their order.
std::optional<char> take_sign(std::string_view& text, const std::vector<std::string_view>& signs,
                              std::string_view plain) {
  const auto sign = std::ranges::find_if(signs, [&](auto one) { return text.starts_with(one); });
  if (sign == signs.end()) return std::nullopt;
  text.remove_prefix(sign->size());
  return plain[sign - signs.begin()];
}

/// Removes a thin space that stands before a group of digits.
bool take_thin_space(std::string_view& text) {
  static const Spellings thin_spaces = spelt({{"", "\\,|\u2009|\u202f|{,}"}});
  std::string_view rest = text;
  if (!take_spelling(rest, thin_spaces) || !starts_with_group(rest)) return false;
  text = rest;
  return true;
}

/// A numbering or a dash that stands outside LaTeX's brackets is no part of the equation.
std::string_view without_mark_before_formula(std::string_view text) {
  const std::string_view rest =
      text.substr(std::min(text.find_first_not_of("0123456789.()- "), text.size()));
  return (rest.starts_with('$') || rest.starts_with("\\(")) && contains(text, "=") ? rest : text;
}

/// Removes a command with one argument that only frames a formula, or that holds the word between
/// an equation and a definition.
std::optional<std::string> take_command(std::string_view& text) {
  static const Spellings frames =
      spelt({{"", "\\begin{equation|\\end{equation|\\begin{align|\\end{align|\\label{|\\tag{"},
             {" ", "\\text{|\\mbox{"}});
  // An argument of one character needs no braces.
  if (const std::string_view tag = text.starts_with("\\tag") ? trimmed(text.substr(4)) : "";
      !tag.empty() && is_digit(tag[0]) && (tag.size() == 1 || !is_digit(tag[1]))) {
    text = tag.substr(1);
    return "";
  }
  std::string_view rest = text;
  const auto plain = take_spelling(rest, frames);
  const std::size_t end = rest.substr(0, 100).find('}');
  if (!plain || end == npos) return std::nullopt;
  const std::string word(trimmed(rest.substr(0, end)));
  if (!plain->empty() && word != "where" && word != "with" && word != "and") return std::nullopt;
  text = rest.substr(end + 1);
  return plain->empty() ? "" : " " + word + " ";
}

/// Removes one sign, command or character, and gives the plain form that is to follow `last`.
std::string take_piece(std::string_view& text, char last) {
  static const auto raised = words("⁰ ¹ ² ³ ⁴ ⁵ ⁶ ⁷ ⁸ ⁹ ⁻");
  static const auto others = words("₀ ₁ ₂ ₃ ₄ ₅ ₆ ₇ ₈ ₉ 𝑥 𝑦 𝑧 ℤ ⁄ （ ） ［ ］ ，");
  if (is_digit(last) && take_thin_space(text)) return "";
  if (auto plain = text[0] == '\\' ? take_command(text) : std::nullopt) return std::move(*plain);
  if (const auto plain = take_spelling(text, symbols())) {
    // A thin space makes no gap wider.
    if (plain == " ") text.remove_prefix(std::min(text.find_first_not_of(' '), text.size()));
    return std::string(plain == " " && last == ' ' ? "" : *plain);
  }
  if (const auto plain = take_sign(text, others, "0123456789xyzZ/()[],")) return {*plain};
  std::string power;
  while (const auto digit = take_sign(text, raised, "0123456789-")) power += *digit;
  return power.empty() ? std::string{std::exchange(text, text.substr(1))[0]} : "^{" + power + "}";
}

bool is_sign(char c) { return static_cast<unsigned char>(c) >= 0x80 || c == '\\' || c == '$'; }

}  // namespace

bool is_plain(std::string_view text) {
  unsigned char has_sign = 0;
  for (const char c : text) has_sign |= static_cast<unsigned char>(is_sign(c));
  return has_sign == 0 && !contains(text, "{,}");
}

PlainText in_plain_signs(std::string_view text) {
  PlainText plain;
  for (std::string_view rest = without_mark_before_formula(text); !rest.empty();) {
    const auto begin = static_cast<std::uint32_t>(text.size() - rest.size());
    if (is_sign(rest[0]) || rest.starts_with("{,}")) {
      plain.text += take_piece(rest, plain.text.empty() ? '\0' : plain.text.back());
    } else {
      plain.text += std::exchange(rest, rest.substr(1))[0];
    }
    plain.origins.resize(plain.text.size(),
                         {begin, static_cast<std::uint32_t>(text.size() - rest.size())});
  }
  return plain;
}

}  // namespace ectors::input
