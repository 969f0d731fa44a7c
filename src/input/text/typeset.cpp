#include "input/text/typeset.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include "base/strings.hpp"

namespace ectors::input {
namespace {

struct Spelling {
  std::string_view typeset;
  std::string_view plain;
};

constexpr auto symbols = std::to_array<Spelling>({{"−", "-"},
                                                  {"–", "-"},
                                                  {"—", "-"},
                                                  {"‐", "-"},
                                                  {"‑", "-"},
                                                  {"×", "*"},
                                                  {"·", "*"},
                                                  {"⋅", "*"},
                                                  {"∗", "*"},
                                                  {"⁄", "/"},
                                                  {"𝑥", "x"},
                                                  {"𝑦", "y"},
                                                  {"ℤ", "Z"},
                                                  {"⊕", "*"},
                                                  {"“", "\""},
                                                  {"”", "\""},
                                                  {"‘", "'"},
                                                  {"’", "'"},
                                                  {"\u00a0", " "},
                                                  {"\u2009", " "},
                                                  {"\u202f", " "},
                                                  {"\u200b", ""},
                                                  {"\u2062", ""},
                                                  {"\ufeff", ""},
                                                  {"\\cdot", "*"},
                                                  {"\\times", "*"},
                                                  {"\\left", ""},
                                                  {"\\right", ""},
                                                  {"\\,", " "},
                                                  {"$", ""},
                                                  {"\\tfrac", "\\frac"},
                                                  {"\\dfrac", "\\frac"},
                                                  {"\\(", ""},
                                                  {"\\)", ""},
                                                  {"\\[", ""},
                                                  {"\\]", ""},
                                                  {"\\;", " "},
                                                  {"\\:", " "},
                                                  {"\\!", ""},
                                                  {"\\ ", " "},
                                                  {"\\quad", "  "},
                                                  {"\\qquad", "  "},
                                                  {"\\colon", ":"},
                                                  {"\\displaystyle", ""},
                                                  {"\\nonumber", ""},
                                                  {"\\notag", ""},
                                                  {"\\item", ""},
                                                  {"\\mathbb{Q}", "Q"},
                                                  {"\\mathbf{Q}", "Q"},
                                                  {"ℚ", "Q"},
                                                  {"𝑧", "z"},
                                                  {"\\\\", "\\\\"},
                                                  {"₁", "1"},
                                                  {"₂", "2"},
                                                  {"₃", "3"},
                                                  {"₄", "4"},
                                                  {"₆", "6"},
                                                  {"₀", "0"},
                                                  {"₅", "5"},
                                                  {"₇", "7"},
                                                  {"₈", "8"},
                                                  {"₉", "9"},
                                                  {"（", "("},
                                                  {"）", ")"},
                                                  {"［", "["},
                                                  {"］", "]"},
                                                  {"，", ","}});

/// Between the groups of digits of one number.
constexpr auto thin_spaces =
    std::to_array<Spelling>({{"\\,", ""}, {"\u2009", ""}, {"\u202f", ""}, {"{,}", ""}});

/// Commands that only frame a formula, each with one argument.
constexpr auto frames = std::to_array<Spelling>({{"\\begin{equation", ""},
                                                 {"\\end{equation", ""},
                                                 {"\\begin{align", ""},
                                                 {"\\end{align", ""},
                                                 {"\\label{", ""},
                                                 {"\\tag{", ""}});

constexpr auto superscripts = std::to_array<Spelling>({{"⁰", "0"},
                                                       {"¹", "1"},
                                                       {"²", "2"},
                                                       {"³", "3"},
                                                       {"⁴", "4"},
                                                       {"⁵", "5"},
                                                       {"⁶", "6"},
                                                       {"⁷", "7"},
                                                       {"⁸", "8"},
                                                       {"⁹", "9"}});

/// If the text starts with one of the spellings, removes it and returns it.
template <std::size_t size>
const Spelling* take_spelling(std::string_view& text, const std::array<Spelling, size>& spellings) {
  for (const Spelling& spelling : spellings) {
    if (!text.starts_with(spelling.typeset)) continue;
    text.remove_prefix(spelling.typeset.size());
    return &spelling;
  }
  return nullptr;
}

bool is_plain(char c) {
  return static_cast<unsigned char>(c) < 0x80 && c != '\\' && c != '$' && c != '{';
}

/// Removes a thin space that stands before a group of three digits.
bool take_thin_space(std::string_view& text) {
  std::string_view rest = text;
  if (take_spelling(rest, thin_spaces) == nullptr) return false;
  if (std::min(rest.find_first_not_of("0123456789"), rest.size()) != 3) return false;
  text = rest;
  return true;
}

/// A numbering or a dash that stands outside LaTeX's brackets is no part of the equation.
std::string_view without_mark_before_formula(std::string_view text) {
  const std::size_t start = text.find_first_not_of("0123456789.()- ");
  if (start == std::string_view::npos ||
      (text[start] != '$' && !text.substr(start).starts_with("\\(")))
    return text;
  return contains(text, "=") ? text.substr(start) : text;
}

bool take_frame(std::string_view& text) {
  // An argument of one character needs no braces.
  if (const std::string_view tag = text.starts_with("\\tag") ? trimmed(text.substr(4)) : "";
      !tag.empty() && is_digit(tag[0]) && (tag.size() == 1 || !is_digit(tag[1]))) {
    text = tag.substr(1);
    return true;
  }
  const std::size_t end = text.substr(0, 100).find('}');
  if (std::string_view rest = text;
      end == std::string_view::npos || take_spelling(rest, frames) == nullptr) {
    return false;
  }
  text.remove_prefix(end + 1);
  return true;
}

}  // namespace

std::string plain_math(std::string_view text) {
  text = without_mark_before_formula(text);
  std::string plain;
  while (true) {
    const std::string_view run(text.begin(),
                               std::ranges::find_if_not(text, [](char c) { return is_plain(c); }));
    plain += run;
    text.remove_prefix(run.size());
    if (text.empty()) return plain;
    if (!plain.empty() && is_digit(plain.back()) && take_thin_space(text)) continue;
    if (text.front() == '\\' && take_frame(text)) continue;
    if (const Spelling* symbol = take_spelling(text, symbols)) {
      plain += symbol->plain;
    } else if (const Spelling* digit = take_spelling(text, superscripts)) {
      plain += "^(";
      for (; digit != nullptr; digit = take_spelling(text, superscripts)) plain += digit->plain;
      plain += ')';
    } else {
      plain += text.front();
      text.remove_prefix(1);
    }
  }
}

}  // namespace ectors::input
