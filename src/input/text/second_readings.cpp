#include "input/text/second_readings.hpp"

#include <algorithm>

#include "input/text/constructors.hpp"
#include "input/text/frame.hpp"
#include "input/text/refusals.hpp"
#include "input/text/reserved_words.hpp"

namespace ectors::input {
namespace {

/// "3", "3." or "3.1".
bool is_item_number(const Token& token) {
  return token.is_number() &&
         std::ranges::all_of(token.text, [](char c) { return is_digit(c) || c == '.'; });
}

/// Whether some product is written "4 x", as Mathematica prints them.
bool has_spaced_product(const Phrase& phrase) {
  return std::ranges::adjacent_find(phrase, [](const Token& first, const Token& second) {
           return first.is_number() && second.is_word() && second.gap == Gap::space;
         }) != phrase.end();
}

/// Whether a dash, or a number that may be in brackets, stands so that it may be no factor.
bool may_be_numbering(const Phrase& mark, const Phrase& rest) {
  const Token& number = mark[mark.size() / 2];
  if (mark[0].is('-')) return rest[0].is_spaced();
  if (!is_item_number(number) || rest.empty() || rest[0].is_any("*/^=")) return false;
  if (rest[0].is('-') && rest[0].is_spaced() && rest[1].is_spaced() &&
      rest[1].text.starts_with('y'))
    return true;
  // A factor 1 changes nothing, unless a sign follows it.
  const bool has_sign = rest[0].is_any("+-");
  if (number.is_among({"1", "1."}) && !has_sign) return false;
  if (mark.size() > 1 || number.text.ends_with('.')) return true;
  return rest[0].is_spaced() && (!has_sign || !rest[1].is_spaced()) &&
         (rest[0].gap != Gap::space || !has_spaced_product(rest));
}

void check_equation(const Phrase& equation) {
  const Phrase mark = equation.before(equation[0].is('(') && equation[0].reach == 2 ? 3 : 1);
  if (may_be_numbering(mark, equation.from(mark.size())))
    refuse_two_readings(mark, "a numbering or a bullet", "part of the first term",
                        "Remove it, or join it to its term as in 2*y^2 or -y^2");
  std::size_t open = 0;
  while (equation.next(open) < equation.size()) open = equation.next(open);
  const Phrase tag = equation.from(open);
  const bool is_denominator = tag[0].is('{') && equation[open - 1].is('}');
  if (open > 0 && tag.is_enclosed("({") && !tag.has_word() && !is_denominator &&
      !equation[open - 1].is_any("+-*/^=") &&
      (tag[0].is_spaced() || (tag[0].is('(') && tag.size() == 3)))
    refuse_two_readings(tag, "the number of the equation", "a factor of its last term",
                        "Remove it, or write * before it");
}

[[noreturn]] void refuse_thousands(const Phrase& place) {
  refuse_two_readings(place, "the commas as marks of thousands", "as separators",
                      "Remove them from numbers, and put a space after the others");
}

/// "-43 -1" is a difference, or two numbers.
void check_signs(const Phrase& entries) {
  for (std::size_t i = 1; i + 1 < entries.size(); ++i) {
    if (entries[i].is_any("+-") && entries[i].is_spaced() && !entries[i + 1].is_spaced() &&
        !entries[i - 1].is_any("+-*/^([{,;|\"'="))
      refuse_two_readings(entries.between(i - 1, i + 2), "one sum", "two numbers",
                          "Put a comma between numbers, and none inside them");
  }
}

/// Two or five numbers with no brackets around them, between the other items of their line.
void check_numbers(Items earlier, Items numbers, Items later, Context context) {
  const Item* const before = earlier.empty() ? nullptr : &earlier.back();
  const Item* const after = later.empty() ? nullptr : later.data();
  const Phrase first = numbers[0].body;
  const Phrase all = first.through(numbers.back().body);
  const char separator = numbers[1].separator;
  if (separator == ',') check_commas(all);
  // As in "N = 3,954".
  if (before != nullptr && before->is(Item::heading) && numbers[1].body[0].may_be_group)
    refuse_thousands(all);
  const bool follows_dash =
      before != nullptr && before->body.last().is('-') && numbers[0].separator == ' ';
  if (follows_dash || (first[0].is_any("+-") && first[1].is_spaced()) ||
      (first[0].text.ends_with('.') && !numbers[1].body.last().text.ends_with('.')))
    refuse_two_readings(follows_dash ? before->body : first.before(1), "a bullet or a numbering",
                        "part of the first number", "Remove it, or write the curve in brackets");
  // Only five numbers stand out enough to have a separator of their own.
  const auto is_apart = [&](const Item* label, char between) {
    return label != nullptr && label->is(Item::words) && numbers.size() == 2 &&
           between != separator;
  };
  // In "26: 1: x -43 166" the colons may part a curve from its label.
  const auto is_bare_number = [](const Item& item) { return is_numeric(item.body); };
  if (std::ranges::count(numbers.subspan(1), separator, &Item::separator) + 1 !=
          std::ssize(numbers) ||
      is_apart(before, numbers[0].separator) ||
      (std::ranges::count_if(earlier, is_bare_number) > 1 && before->is(Item::words)) ||
      (after != nullptr && after->is(Item::words) &&
       (is_apart(after, after->separator) || is_numeric(after->body.split(' ')[0]))))
    refuse(all,
           "it has numbers between different separators. Write the curve in brackets, or name "
           "the columns with --columns");
  for (const Item& number : numbers) check_number(number.body, context);
}

/// A pair has the look of a point or a structure too, and so must stand more alone.
void check_pair(Items items, Items curve, const Item* before) {
  const Phrase pair = curve[0].body.through(curve.back().body);
  if (curve.size() == 1 && curve[0].formula.tree.kind != Node::Kind::list && !pair.has_word())
    refuse_two_readings(pair, "a curve with its coefficients multiplied", "a multiple of a point",
                        "Multiply it out");
  Word numbers = 0;
  for (const Item& item : curve.size() == 1 ? items : Items()) {
    const Phrase& cell = item.body;
    // Each of these could be the curve, with a slip in it.
    if (item.is(Item::other_list | Item::tuple) && &item != curve.data() && cell.has(",") &&
        (&item < curve.data() || (item.is(Item::other_list) && !cell.inside().has("[("))))
      numbers += 2;
    for (std::size_t i = 0; i < cell.size() && item.is(Item::number | Item::words); ++i) {
      const bool is_in_label = cell[i + 1].is_word() && !cell[i + 1].is_spaced();
      numbers += cell[i].is_number() && !is_in_label && !cell[i - 1].is_any("/^*_") ? 1 : 0;
    }
  }
  if (numbers > 1)
    refuse(pair, "the line has both numbers and a list, so it needs --columns, or a header");
  if (before != nullptr && before->is(Item::heading | Item::words) &&
      names_other_pair(without_quotation(before->body)))
    refuse_two_readings(
        pair, "the curve [a,b]",
        "a point or other coefficients, as its label " + excerpt_of(before->body) + " says",
        "If it is that curve, give it another name");
}

/// A comma, a tab or a space may lie inside a formula as well as end it.
void check_end(const Item& formula, const Item& next) {
  const Phrase start = next.whole();
  if (start[0].may_be_group)
    refuse_thousands(formula.body.from(formula.body.size() - 1).through(start));
  const bool is_term = start.size() > 1 &&
                       (start[0].is('+') || (start[0].is('-') && is_one_of(next.separator, "\t&")));
  const std::string letters = letters_in(start);
  const bool is_sum = (next.is(Item::number) || letters == "x") &&
                      std::ranges::any_of(start.from(1), &Token::is_spaced);
  // LaTeX may align the factors of a formula with that mark.
  const bool is_factor = next.separator == '&' && (letters == "x" || letters == "y");
  if (!formula.is(Item::fact) && (is_term || is_sum || is_factor))
    refuse_two_readings(start, "part of the equation", "a cell of its own",
                        "Remove the separator, or use --columns");
  if (formula.is(Item::coefficient) && next.is(Item::words))
    refuse(start, unexpected(start, 0, "a definition NAME = VALUE"));
}

/// One name before '=' is a variable of some program, whatever its letters.
bool is_variable(const Item& item) {
  return item.is(Item::heading) && item.body.end()->is('=') && item.body[0].is_word() &&
         (item.body.size() == 1 || !parameters_of(item.body).empty());
}

/// The words of a label are looked at together, since "mod 11" may be two items.
void check_labels(Items side) {
  for (const Item& item : side) {
    if (!item.is(Item::heading | Item::words | Item::lists) || is_variable(item)) continue;
    const Phrase rest = item.body.through(side.back().body);
    for (std::size_t i = 0; i < item.body.size(); ++i) {
      if (names_other_field(rest, i)) refuse(rest.from(i), only_rationals());
    }
    if (is_constructor(item.body[0]) && item.body[1].is('('))
      refuse_two_readings(item.body, "a curve", "a label", "Leave one curve");
    // A list with a slip in it may be the curve.
    if (item.is(Item::other_list) && !item.formula.fault.empty() && item.body.has(",") &&
        !item.body.inside().has("[:"))
      refuse(item.body.source(), item.formula.tree.place, item.formula.fault);
    if (item.is(Item::lists) || is_label(without_quotation(item.body))) continue;
    refuse(item.body, item.is(Item::heading) && item.body.end()->is('=') && item.body.has("^+")
                          ? "an equation must have one '='"
                          : "this may change the curve beside it, so it is not taken for a "
                            "label. Remove it, or name the columns with --columns");
  }
}

}  // namespace

void check_readings(Items items, Items curve, const Setting& setting) {
  const std::span before(items.data(), curve.data());
  const Item* const previous = before.empty() ? nullptr : &before.back();
  const Item& first = curve[0];
  check_labels(before);
  const Items after = items.subspan(before.size() + curve.size());
  check_labels(after);
  if (first.is(Item::equation) && !setting.is_trusted) check_equation(first.body);
  if (first.is(Item::lists)) check_entries(first.body, setting.context);
  if (curve.size() > 1) check_numbers(before, curve, after, setting.context);
  const bool is_pair =
      first.is(Item::lists) ? list_in(first.formula.tree)->parts.size() == 2 : curve.size() == 2;
  if (is_pair && !setting.takes_parameters) check_pair(items, curve, previous);
  if (!is_pair && previous != nullptr && previous->is(Item::heading) && !first.is(Item::equation) &&
      without_brackets(previous->body).split(',').size() == 5 &&
      names_other_coefficients(previous->body))
    refuse_two_readings(first.body, "a1, a2, a3, a4, a6",
                        "the other coefficients that its label names", "Put them in that order");
  for (const Item& item : items) {
    if (item.is(Item::coefficient | Item::definition) && !item.body.has_word())
      check_signs(item.body);
  }
  for (std::size_t i = 1; i < items.size(); ++i) {
    const Item& left = items[i - 1];
    const Item& right = items[i];
    if (left.is(Item::equation | Item::definitions) && !right.is(Item::definitions))
      check_end(left, right);
    // As in "P = [3,8] on y^2 = x^3 - 43x + 166".
    if (first.is(Item::equation) && right.separator == ' ' && !left.is(Item::heading) &&
        (left.is(Item::equation | Item::definitions) || right.is(Item::equation)) &&
        !right.is(Item::definitions))
      refuse(right.whole(), two_candidates(left.whole().place(), right.whole().place()));
  }
}

void check_entries(const Phrase& list, Context context) {
  const Phrase entries = without_brackets(list);
  if (entries.size() < list.size() && !spaced_entries(entries).empty()) return;
  check_commas(entries);
  check_signs(entries);
  // As in "[1,(1),1,(3),3]". A program that puts brackets around numbers puts them around all.
  if (context == Context::text || !entries.has("(") || entries.has("-")) return;
  const std::vector<Phrase> parts = entries.split(',');
  if (std::ranges::count(parts, 1, &Phrase::size) == 0) return;
  for (const Phrase& part : parts) check_number(part, context);
}

void check_number(const Phrase& number, Context context) {
  if (number.size() <= 2) return;
  check_signs(number);
  if (context == Context::text) return;
  if (number.is_enclosed("(") && !number.has("+-*/^") && !number.has_word())
    refuse(
        number,
        "the brackets are ambiguous: a spreadsheet writes negative numbers so; use a minus sign");
  if ((std::ranges::count(number, '-', &Token::mark) == 2 && !number.has("+*/^(")) ||
      (std::ranges::count(number, "/", &Token::text) > 1 && !number.has_word()))
    refuse(number, "this looks like a date, not a number");
}

void check_commas(const Phrase& numbers) {
  const auto groups = std::ranges::count_if(numbers, &Token::may_be_group);
  if (groups == 0) return;
  const auto count = std::ranges::count_if(numbers, &Token::is_number) - groups;
  Word spaced = 0;
  for (std::size_t i = 1; i < numbers.size(); ++i) spaced += numbers[i].is_spaced() ? 1 : 0;
  if ((count == 2 || count == 5) && spaced >= count - 1) refuse_thousands(numbers);
}

}  // namespace ectors::input
