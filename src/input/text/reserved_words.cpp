#include "input/text/reserved_words.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <initializer_list>

#include "base/strings.hpp"
#include "ectors/error.hpp"

namespace ectors::input {
namespace {

enum class Meaning { field, other_curve, other_pair };

// What must follow a word for it to be reserved.

bool anything(std::string_view /*rest*/) { return true; }
bool nothing(std::string_view rest) { return trimmed(rest).empty(); }
bool an_argument(std::string_view rest) { return !rest.empty() && is_one_of(rest[0], "([{"); }
bool an_operand(std::string_view rest) { return !nothing(rest) && !is_one_of(rest[0], "_-."); }
bool a_number(std::string_view rest) {
  return an_operand(rest) && is_one_of(trimmed(rest)[0], "0123456789=:");
}
bool the_word_field(std::string_view rest) {
  return lower_case(trimmed(rest).substr(0, 5)) == "field";
}
bool by_or_of(std::string_view rest) {
  return trimmed(rest).starts_with("by ") || trimmed(rest).starts_with("of ");
}

/// As in F_p and Q(i), but not in k_bound.
bool an_index(std::string_view rest) {
  return an_argument(rest) || (rest.starts_with('_') && rest.size() > 1 && rest[1] != '_' &&
                               (rest.size() == 2 || !is_letter(rest[1]) || !is_letter(rest[2])));
}

bool not_the_rationals(std::string_view rest) {
  const std::string lower = lower_case(trimmed(rest).substr(0, 24));
  if (lower.starts_with("rational") || lower.starts_with("the rational"))
    return contains(lower, "function");
  const std::size_t end = lower.find_first_not_of('q');
  return !lower.empty() && (end == 0 || (end != npos && !is_one_of(lower[end], " \t.,;:)")));
}

struct Reserved {
  Meaning meaning;
  /// In lower case, with a space on both sides of each.
  std::string_view words;
  bool (*before)(std::string_view rest);
};

constexpr auto reserved = std::to_array<Reserved>(
    {{Meaning::field,
      " modulo modulus pmod bmod equiv gf zmod ffgen nfinit sqrt mathbb integers qp ", anything},
     {Meaning::field, " over ", not_the_rationals},
     {Meaning::field, " mod ", an_operand},
     {Meaning::field, " char characteristic prime ", a_number},
     {Meaning::field, " f q z k ", an_index},
     {Meaning::field, " finite number quadratic ", the_word_field},
     {Meaning::field, " field ", an_argument},
     {Meaning::other_curve, " of times plus minus ", nothing},
     {Meaning::other_curve, " twist ", by_or_of},
     {Meaning::other_pair,
      " point points generator generators gen gens torsion structure group jinv invariant primes ",
      anything}});

/// "NumberField" is "field", and "twisted" is "twist".
std::string stem_of(const std::string& word) {
  if (word.starts_with("twist")) return "twist";
  return word.ends_with("field") && word != "rationalfield" ? "field" : word;
}

bool has_word(std::string_view text, Meaning meaning) {
  for (const auto* start = text.begin();
       (start = std::find_if(start, text.end(), is_letter)) != text.end();) {
    const auto* const end = std::find_if_not(start, text.end(), is_letter);
    const std::string word = " " + stem_of(lower_case({start, end})) + " ";
    const auto matches = [&](const Reserved& entry) {
      return entry.meaning == meaning && contains(entry.words, word) &&
             entry.before({end, text.end()});
    };
    if (std::ranges::any_of(reserved, matches)) return true;
    start = end;
  }
  return false;
}

bool is_balanced(std::string_view text) {
  int depth = 0;
  for (const char c : text) {
    depth += static_cast<int>(c == '(') - static_cast<int>(c == ')');
    if (depth < 0) return false;
  }
  return depth == 0;
}

}  // namespace

bool names_other_field(std::string_view text) {
  return contains(text, "≡") || contains(text, "𝔽") || contains(text, "√") ||
         has_word(text, Meaning::field);
}

bool is_label(std::string_view text) {
  text = trimmed(text);
  // A label such as "11a1" or "26.b2" has no word at all.
  if (text.empty() || (is_digit(text[0]) && is_table_label(text))) return true;

  // "1)" is a numbering, and "P = (3" is not.
  const bool is_numbering = text.size() <= 5 && text.ends_with(')') && !contains(text, "(");
  return !contains_any(text, "=[]") && !contains(text, "y^") && !contains(text, "x^") &&
         !is_one_of(text.front(), "+*/^%~!") && !is_one_of(text.back(), "+-*/^%~") &&
         (is_numbering || is_balanced(text)) && !has_word(text, Meaning::other_curve) &&
         !names_other_field(text);
}

bool names_other_pair(std::string_view label) {
  const bool is_point_name = !label.empty() && is_one_of(label[0], "PQGT") &&
                             label.find_first_not_of("0123456789_'", 1) == std::string_view::npos;
  return is_point_name || label == "j" || has_word(label, Meaning::other_pair);
}

bool is_table_label(std::string_view text) {
  const auto take = [&](std::string_view set) {
    const std::size_t size = std::min(text.find_first_not_of(set), text.size());
    text.remove_prefix(size);
    return size;
  };
  constexpr std::string_view digits = "0123456789";
  if (take(digits) == 0) return false;
  take(". ");
  const bool is_term = !text.empty() && is_one_of(text[0], "xyXY");
  const std::size_t letters = take("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ");
  take(" ");
  return letters > 0 && letters < 5 && (take(digits) > 0 || !is_term) && text.empty();
}

void refuse_other_field(std::string_view text) {
  throw InputError(excerpt(text) +
                   " names a modulus or another field, and only Q is supported. `ectors reduce` "
                   "takes a curve over Q to a finite field");
}

void refuse_bare_label(std::string_view text) {
  throw InputError(excerpt(text) +
                   " is only a label: it has no coefficients, and ectors has no tables to look it "
                   "up in. Give the a-invariants");
}

void refuse_two_readings(std::string_view text, const std::string& first, const std::string& second,
                         const std::string& remedy) {
  throw InputError(excerpt(text) + " is ambiguous. It has two readings: " + first + ", or " +
                   second + ". " + remedy);
}

}  // namespace ectors::input
