#include "input/typeset.hpp"

#include <algorithm>
#include <array>

namespace ectors {
namespace {

struct Spelling {
  std::string_view typeset;
  std::string_view plain;
};

constexpr auto symbols = std::to_array<Spelling>(
    {{"−", "-"},       {"–", "-"},     {"—", "-"},      {"‐", "-"},      {"‑", "-"},
     {"×", "*"},       {"·", "*"},     {"⋅", "*"},      {"∗", "*"},      {"⁄", "/"},
     {"𝑥", "x"},       {"𝑦", "y"},     {"ℤ", "Z"},      {"⊕", "*"},      {"“", "\""},
     {"”", "\""},      {"‘", "'"},     {"’", "'"},      {"\u00a0", " "}, {"\u2009", " "},
     {"\u202f", " "},  {"\u200b", ""}, {"\u2062", ""},  {"\ufeff", ""},  {"\\cdot", "*"},
     {"\\times", "*"}, {"\\left", ""}, {"\\right", ""}, {"\\,", " "},    {"$", ""}});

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

bool is_plain(char c) { return static_cast<unsigned char>(c) < 0x80 && c != '\\' && c != '$'; }

}  // namespace

std::string plain_math(std::string_view text) {
  std::string plain;
  while (true) {
    const std::string_view run(text.begin(),
                               std::ranges::find_if_not(text, [](char c) { return is_plain(c); }));
    plain += run;
    text.remove_prefix(run.size());
    if (text.empty()) return plain;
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

}  // namespace ectors
