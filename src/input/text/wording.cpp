#include "input/text/wording.hpp"

#include <algorithm>
#include <initializer_list>

#include "base/strings.hpp"
#include "ectors/error.hpp"

namespace ectors::input {
namespace {

bool is_among(std::string_view word, std::initializer_list<std::string_view> choices) {
  return std::ranges::count(choices, word) > 0;
}

/// Whether `holds` for some run of letters, in lower case, and the text that follows it.
template <class Predicate>
bool any_word(std::string_view text, const Predicate& holds) {
  for (const auto* start = text.begin(); start != text.end();) {
    start = std::find_if(start, text.end(), is_letter);
    const auto* const end = std::find_if_not(start, text.end(), is_letter);
    if (start != end && holds(lower_case({start, end}), std::string_view(end, text.end()))) {
      return true;
    }
    start = end;
  }
  return false;
}

bool starts_with_rationals(std::string_view text) {
  const std::string lower = lower_case(trimmed(text.substr(0, 24)));
  if (lower.starts_with("rational") || lower.starts_with("the rational")) {
    return !contains(lower, "function");
  }
  const std::size_t end = lower.find_first_not_of('q');
  return !lower.empty() && end != 0 &&
         (end == std::string::npos || is_one_of(lower[end], " \t.,;:)"));
}

bool is_field_word(const std::string& word, std::string_view rest) {
  const std::string_view next = trimmed(rest);
  const bool has_argument = !rest.empty() && is_one_of(rest[0], "([{");
  const bool has_subscript = rest.starts_with('_') && rest.size() > 1 && rest[1] != '_' &&
                             (rest.size() == 2 || !is_letter(rest[1]) || !is_letter(rest[2]));
  const bool has_value = !next.empty() && is_one_of(next[0], "=:");
  if (word == "over") return !next.empty() && !starts_with_rationals(next);
  if (is_among(word, {"mod", "char", "characteristic", "prime"})) {
    return !next.empty() && !is_one_of(rest[0], "_-.") &&
           (word == "mod" || is_digit(next[0]) || has_value);
  }
  if (is_among(word, {"f", "q", "z", "k"})) return has_argument || has_subscript;
  if (is_among(word, {"finite", "number", "quadratic"}))
    return lower_case(next.substr(0, 5)) == "field";
  return is_among(word, {"modulo", "modulus", "pmod", "bmod", "equiv", "gf", "zmod", "ffgen",
                         "nfinit", "sqrt", "mathbb", "integers", "qp"}) ||
         (word.ends_with("field") && word != "rationalfield" && has_argument);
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
         any_word(text, is_field_word);
}

bool is_label(std::string_view text) {
  text = trimmed(text);
  // A label such as "11a1" or "26.b2" has no word at all.
  if (text.empty() || (is_digit(text[0]) && is_table_label(text))) return true;
  const auto changes_curve = [](const std::string& word, std::string_view rest) {
    const std::string_view next = trimmed(rest);
    return is_field_word(word, rest) ||
           (is_among(word, {"of", "times", "plus", "minus"}) && next.empty()) ||
           (word.starts_with("twist") && (next.starts_with("by ") || next.starts_with("of ")));
  };
  // "1)" is a numbering, and "P = (3" is not.
  const bool is_numbering = text.size() <= 5 && text.ends_with(')') && !contains(text, "(");
  return !contains_any(text, "=[]") && !contains(text, "y^") && !contains(text, "x^") &&
         !is_one_of(text.front(), "+*/^%~!") && !is_one_of(text.back(), "+-*/^%~") &&
         (is_numbering || is_balanced(text)) && !any_word(text, changes_curve) &&
         !contains(text, "≡") && !contains(text, "𝔽") && !contains(text, "√");
}

bool names_other_pair(std::string_view label) {
  const bool is_point_name = !label.empty() && is_one_of(label[0], "PQGT") &&
                             label.find_first_not_of("0123456789_'", 1) == std::string_view::npos;
  return is_point_name ||
         any_word(label,
                  [](const std::string& word, std::string_view /*rest*/) {
                    return is_among(
                        word, {"point", "points", "generator", "generators", "gen", "gens",
                               "torsion", "structure", "group", "jinv", "invariant", "primes"});
                  }) ||
         label == "j";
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
