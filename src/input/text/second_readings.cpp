#include "input/text/second_readings.hpp"

#include <algorithm>

#include "base/strings.hpp"
#include "input/text/reserved_words.hpp"

namespace ectors::input {
namespace {

/// "3", "3." or "3.1".
bool is_item_number(std::string_view word) {
  return !word.empty() && is_digit(word[0]) && word.find_first_not_of("0123456789.") == npos;
}

/// Whether some product is written "4 x", as Mathematica prints them.
bool has_spaced_product(std::string_view text) {
  for (std::size_t at = text.find(' ', 1); at < text.size() - 1; at = text.find(' ', at + 1)) {
    if (is_digit(text[at - 1]) && is_letter(text[at + 1])) return true;
  }
  return false;
}

bool starts_with_square(std::string_view text) {
  if (text.starts_with('{') && text.size() > 2 && text[2] == '}') text.remove_prefix(2);
  return text.size() > 2 &&
         (text.substr(1).starts_with("^2") || text.substr(1).starts_with("^(2") ||
          text.substr(1).starts_with("^{2") || text.substr(1).starts_with("**2") ||
          text.starts_with("y"));
}

void check_tag(std::string_view equation) {
  const std::size_t open = equation.find_last_of("({");
  if (open == npos || open == 0 ||
      closing_bracket(equation.substr(open)) != equation.size() - open - 1)
    return;
  const std::string_view tag = equation.substr(open);
  const std::string_view before = trimmed(equation.substr(0, open));
  const bool is_spaced = is_space(equation[open - 1]);
  if (before.empty() || is_one_of(before.back(), "+-*/^=") || std::ranges::any_of(tag, is_letter))
    return;
  if (tag[0] == '{' ? !is_spaced : !is_spaced && !is_item_number(tag.substr(1, tag.size() - 2)))
    return;
  refuse_two_readings(equation, std::string(tag.substr(0, 20)) + " as the number of the equation",
                      "as a factor of its last term", "Remove it, or write * before it");
}

}  // namespace

std::string_view without_numbering(std::string_view equation) {
  check_tag(equation);
  const std::size_t size = equation.starts_with('(') ? closing_bracket(equation) + 1
                                                     : equation.find_first_not_of("0123456789.-");
  if (size == 0 || size >= equation.size()) return equation;
  const std::string_view mark = equation.substr(0, size);
  const std::string_view rest = trimmed(equation.substr(size));
  const std::string_view number = mark[0] == '(' ? mark.substr(1, size - 2) : mark;
  if (is_item_number(mark) && rest.starts_with(')')) return trimmed(rest.substr(1));

  const bool is_spaced = is_space(equation[size]);
  const bool is_dash =
      is_spaced && (mark == "-" || (is_item_number(number) && rest.starts_with("- ") &&
                                    starts_with_square(trimmed(rest.substr(1)))));
  // A factor 1 changes nothing, unless a sign follows it.
  const bool has_sign = is_one_of(rest[0], "+-");
  const bool is_neutral = (number == "1" || number == "1.") && !has_sign;
  const bool is_marked = mark[0] == '(' || mark.ends_with('.');
  const bool is_apart = is_spaced &&
                        (is_letter(rest[0]) || is_one_of(rest[0], "({") ||
                         (has_sign && !is_space(rest[1 % rest.size()]))) &&
                        (is_space(equation[size + 1]) || !has_spaced_product(rest));
  if (is_dash || (is_item_number(number) && !is_neutral && !is_one_of(rest[0], "*/^=") &&
                  (is_marked || is_apart))) {
    refuse_two_readings(
        equation, excerpt(mark) + " as a numbering or bullet before " + excerpt(rest),
        "as part of the first term", "Remove it, or join it to its term as in 2*y^2 or -y^2");
  }
  return equation;
}

bool is_grouped(std::string_view number, char separator) {
  const auto groups = split(number, separator);
  if (groups.size() < 2 || !is_digits(groups[0]) || groups[0].size() > 3 || groups[0][0] == '0') {
    return false;
  }
  return std::all_of(groups.begin() + 1, groups.end(),
                     [](std::string_view group) { return group.size() == 3 && is_digits(group); });
}

void check_commas(std::string_view numbers) {
  if (!contains(numbers, ",") || numbers.size() > 10'000 || std::ranges::none_of(numbers, is_space))
    return;
  std::vector<std::string> regrouped;
  std::string_view grouped;
  for (std::string_view word : words(numbers)) {
    if (word.ends_with(',')) word.remove_suffix(1);
    const std::string_view digits = word.substr(word.starts_with('-') ? 1 : 0);
    if (is_grouped(digits, ',')) grouped = word;
    if (is_digits(digits) || is_grouped(digits, ',')) regrouped.push_back(replaced(word, ",", ""));
  }
  if (grouped.empty() || (regrouped.size() != 2 && regrouped.size() != 5)) return;
  refuse_two_readings(
      numbers,
      excerpt(grouped) + " as one number, in " + excerpt("[" + joined(regrouped, ",") + "]"),
      "with the commas between numbers",
      "Write the numbers in brackets, with no commas inside them");
}

void check_entry(std::string_view entry) {
  for (std::size_t at = 2; at + 1 < entry.size(); ++at) {
    if (!is_one_of(entry[at], "+-") || !is_space(entry[at - 1]) || is_space(entry[at + 1]))
      continue;
    const std::string_view before = trimmed(entry.substr(0, at));
    if (before.empty() || is_one_of(before.back(), "+-*/^(")) continue;
    refuse_two_readings(entry, "one sum", "two numbers",
                        "Put a comma between numbers, and none inside them");
  }
}

void check_first_number(std::string_view entry) {
  const std::string_view mark = entry.substr(0, entry.find(' '));
  const std::string_view rest = trimmed(entry.substr(mark.size()));
  if (rest.empty()) return;
  if (mark == "-" || mark == "+" ||
      (is_item_number(mark) && (mark.ends_with('.') || rest.starts_with("- ")))) {
    refuse_two_readings(entry, excerpt(mark) + " as a bullet or numbering", "as part of the number",
                        "Remove it, or write the curve in brackets");
  }
}

void check_pair_name(std::string_view name, std::string_view text) {
  if (!names_other_pair(name)) return;
  refuse_two_readings(text, "the curve [a,b]",
                      "a point or another pair, as " + excerpt(name) + " suggests",
                      "If it is a curve, give it another name");
}

void check_comma_between(std::string_view before, std::string_view after) {
  const std::size_t lead = before.size() - (before.find_last_not_of("0123456789") + 1);
  // Groups of two may come first, as in India.
  std::string_view rest = after;
  while (rest.size() > 3 && is_digits(rest.substr(0, 2)) && rest[2] == ',') rest.remove_prefix(3);
  if (lead < 1 || lead > 3 || std::min(rest.find_first_not_of("0123456789"), rest.size()) != 3)
    return;
  refuse_two_readings(
      std::string(before.substr(before.size() - lead)) + "," + std::string(after),
      "the commas as marks of thousands", "as ends of cells",
      "Remove them from the number, or put a space after the comma that ends the curve");
}

}  // namespace ectors::input
