#include "input/text/items.hpp"

#include <algorithm>
#include <utility>

#include "input/text/constructors.hpp"
#include "input/text/digits.hpp"
#include "input/text/frame.hpp"
#include "input/text/reserved_words.hpp"

namespace ectors::input {
namespace {

constexpr std::size_t max_items = 1000;

/// Those of a line, from the one that binds least. A text has only the semicolon and the comma.
constexpr std::string_view cell_separators = "\t;,|&:";

/// Whether it is a sum with a power and two letters, as the side of an equation is.
bool is_polynomial(const Item& item) {
  return item.formula.tree.kind == Node::Kind::sum && item.body.has("^") &&
         letters_in(item.body).size() > 1;
}

/// A colon ends a heading only if the curve comes after the last one.
bool has_colons_between_cells(const Phrase& line) {
  const Phrase last = line.split(':').back();
  const Phrase others = line.without_last(last.size());
  return !others.empty() && (others.has("=") || (others.has("[") && others.has(",")) ||
                             (!last.has("=^[{(,;") && last.split(' ').size() == 1));
}

/// A name, or a function with its parameters. "y2" and "xy" are sides of an equation.
bool can_be_defined(const Phrase& left, const Phrase& right) {
  const std::string name = lower_case(left[0].text);
  const bool is_side = name.starts_with("y2") || name.starts_with("xy")
                           ? has_coordinate(right)
                           : name == "x" || name == "y";
  return left[0].is_word() && !is_side && !left.end()->is("==") &&
         (left.size() == 1 || (left[1].is('(') && !parameters_of(left).empty()));
}

/// As "11a1" and "Mordell" are before the y of an equation.
bool is_no_factor(const Phrase& label, const Phrase& equation) {
  const std::string_view text = label.place();
  const bool is_word = label.size() == 1 && label[0].is_word() && text.size() > 3 &&
                       text.find_first_not_of("xyz") != npos &&
                       std::ranges::count(Phrase(label.source()), text, &Token::text) == 1;
  return equation[label.size()].text.starts_with('y') &&
         (is_word || (label.size() > 1 && is_table_label(label) && is_digit(text.back())));
}

class ItemParser {
 public:
  explicit ItemParser(const Setting& setting)
      : setting_(setting), is_line_(setting.context == Context::line) {
    items_.reserve(5);
  }

  /// text = [prompt] cells ["." | ";"]
  std::vector<Item> text(const Phrase& phrase) && {
    cells(without_frame(phrase, is_line_));
    return std::move(items_);
  }

 private:
  void add(Item&& item) {
    if (items_.size() > max_items) return;
    if (items_.size() == max_items) {
      item = {Item::sum, item.body.before(0), item.body.before(0)};
      item.formula = {{{}, item.body.place()},
                      "it is past the limit of " + std::to_string(max_items) + " cells"};
    }
    item.separator = std::exchange(separator_, ' ');
    if (item.is(Item::words) && item.separator == ' ' && items_.back().is(Item::words)) {
      items_.back().body = items_.back().body.through(item.body);
    } else {
      items_.push_back(std::move(item));
    }
  }
  void add(Item::Kind kind, const Phrase& body) { add({kind, body.before(0), body}); }

  /// The mark that the token stands for, if it is one. A word such as "with" parts only
  /// definitions.
  [[nodiscard]] char separator(const Token& token, bool has_definitions) const {
    if (token.kind != Token::Kind::mark)
      return has_definitions && is_connective(token) && !setting_.declares(token.text) ? ',' : '\0';
    if (token.is('\\')) return token.is("\\\\") ? ';' : '\0';
    return token.is_any(is_line_ ? cell_separators : ";,") ? token.mark : '\0';
  }

  /// The one that parts the phrase first, if there is any.
  [[nodiscard]] char weakest_separator(const Phrase& phrase, bool has_definitions) const {
    std::size_t weakest = npos;
    for (std::size_t i = 0; i < phrase.size(); i = phrase.next(i)) {
      if (is_line_ && i > 0 && phrase[i].gap == Gap::tab && !phrase[i].is('=') &&
          !phrase[i - 1].is('='))
        return '\t';
      if (const char mark = separator(phrase[i], has_definitions); mark != '\0')
        weakest = std::min(weakest, cell_separators.find(mark));
    }
    return weakest == npos ? '\0' : cell_separators[weakest];
  }

  /// cells = {heading} (run | cell {separator cell})
  void cells(Phrase phrase) {
    while (items_.size() <= max_items && heading(phrase)) phrase = without_quotation(phrase);
    // What follows a bracket that is never closed lies inside it, unless that may be in a label.
    const auto is_open = [](const Token& token) { return token.is_any("([{") && token.reach == 0; };
    if (!is_line_ && std::ranges::any_of(phrase, is_open)) return statement(phrase);
    const bool has_definitions = phrase.has("=");
    const char mark = weakest_separator(phrase, has_definitions);
    if (mark == '\0') return run(without_field(phrase));
    const auto is_cut = [&](const Token& token) {
      return separator(token, has_definitions) == mark;
    };
    for (const Phrase& part : mark == '\t' ? phrase.split(mark) : phrase.split_at(is_cut)) {
      // An empty cell parts two numbers, unless it only aligns them.
      if (!part.empty() || (mark != '\t' && !has_definitions)) cell(part);
      separator_ = mark;
    }
  }

  /// heading = words (":" | "defined by" | "with equation" | "="). The last is for bare numbers.
  bool heading(Phrase& phrase) {
    std::size_t mark = 0;
    while (mark < phrase.size() && !phrase[mark].is_any(":=") && !introduces_curve(phrase, mark))
      mark = phrase.next(mark);
    if (mark == 0 || mark == phrase.size()) return false;
    const Phrase name = phrase.before(mark);
    const Phrase rest = phrase.from(mark + (phrase[mark].is_word() ? 2 : 1));
    if (phrase[mark].is('=')) {
      if (!is_numeric(rest) || name.has("^,;+-") || is_fact(name) || is_coefficient_name(name[0]))
        return false;
      if (!rest.has(",") && spaced_entries(rest).empty()) return false;
    }
    if (is_numeric(name) && (rest[0].is_number() || rest[0].is('-')) && !rest[0].is_spaced())
      return false;
    if (is_line_ && (has_colons_between_cells(phrase) ||
                     is_one_of(weakest_separator(phrase.before(mark + 1), false), "\t;,|&")))
      return false;
    add(Item::heading, name);
    phrase = rest;
    return true;
  }

  /// cell = number | words | cells
  void cell(Phrase written) {
    while (written.last().is_any(",;")) written = written.without_last();
    const Phrase phrase = without_quotation(written);
    if (is_numeric(phrase)) {
      Item number = parse_number_cell(phrase);
      // Only a file has marks of thousands, and "1 234" may as well be two numbers.
      const bool may_be_two = setting_.context == Context::text
                                  ? phrase.has(",") || !spaced_entries(phrase).empty()
                                  : spaced_entries(phrase).size() == 2;
      if (number.is(Item::number) && !may_be_two) return add(std::move(number));
      if (std::ranges::none_of(phrase.from(1), &Token::is_spaced)) return add(value(phrase));
    }
    const bool is_prose = is_line_ && !phrase.has("=^[{") && !constructor_arguments(phrase) &&
                          (phrase.empty() || phrase.has_word());
    return is_prose ? add(Item::words, written) : cells(phrase);
  }

  /// run = statement {space statement}
  void run(const Phrase& phrase) {
    if (!phrase.has(",;") && std::ranges::none_of(phrase, is_invariant_name) &&
        !is_coefficient_name(phrase[0]))
      return statement(phrase);
    const std::vector<Phrase> parts = phrase.split(' ');
    Phrase start = parts[0];
    for (std::size_t i = 1; i < parts.size(); ++i) {
      if (ends_statement(start, parts[i - 1], parts[i], parts[i].through(phrase))) {
        statement(std::exchange(start, parts[i]));
      } else {
        start = start.through(parts[i]);
      }
    }
    statement(start);
  }

  /// A space ends a statement beside a list, after "rank = 0", and before "b = 1" or "rank = 0".
  [[nodiscard]] bool ends_statement(const Phrase& statement, const Phrase& last, const Phrase& next,
                                    const Phrase& rest) const {
    const auto has_list = [](const Phrase& part) { return part.has("[{") && part.has(",;"); };
    if (last.last().is_any("=*/^") || next[0].is_any("=*/^") || is_constructor(last.last()))
      return false;
    if (has_list(last) || has_list(next)) return true;
    if (last.last().is_any("+-") || (next.size() == 1 && next[0].is_any("+-"))) return false;
    if (rest[1].is('=') && is_fact(rest.before(1))) return true;
    if (!statement[1].is('=')) return false;
    return is_fact(statement.before(1)) ? !next[0].is_word()
                                        : rest[1].is('=') && is_coefficient_name(statement[0]) &&
                                              is_coefficient_name(rest[0]);
  }

  [[nodiscard]] bool is_fact(const Phrase& name) const {
    return is_line_ && name.size() == 1 && is_invariant_name(name[0]);
  }

  /// statement = assignment | value {space value}
  void statement(const Phrase& phrase) {
    if (!phrase[0].is('=') && phrase.find("=") < phrase.size()) return assignment(phrase);
    const std::vector<Phrase> parts =
        is_line_ && phrase.has_word() ? phrase.split(' ') : spaced_entries(phrase);
    if (parts.size() < 2 || phrase.has("^") || is_constructor(phrase[0])) {
      Item whole = value(phrase);
      if (parts.size() < 2 || whole.is(Item::equation | Item::call)) return add(std::move(whole));
    }
    for (const Phrase& part : parts) add(value(part));
  }

  /// assignment = {words "="} (list | call | equation | polynomial | definition | ring)
  void assignment(const Phrase& phrase) {
    std::vector<Phrase> sides = phrase.split('=');
    const Phrase right = sides.back();
    sides.pop_back();
    if (sides.back().last().is('>') && !parameters_of(sides.back()).empty()) {
      const Phrase name = sides.back();
      sides.pop_back();
      return add_after(sides, {Item::ring, name, right});
    }
    if (right.has("=,;[(")) {
      if (Item item = value(right); item.is(Item::lists | Item::call))
        return add_after(sides, std::move(item));
    }
    const auto is_name = [&](const Phrase& side) { return can_be_defined(side, right); };
    if (std::ranges::all_of(sides, is_name)) return definition(sides, right);
    if (sides.back().end()->is(":=") && !sides.back().has("^*+")) {
      if (Item item = value(right); item.is(Item::equation))
        return add_after(sides, std::move(item));
    }
    Item item = equation(sides, right);
    add_after(sides, std::move(item));
  }

  void add_after(const std::vector<Phrase>& headings, Item&& item) {
    for (const Phrase& heading : headings) add(Item::heading, heading);
    add(std::move(item));
  }

  /// definition = (name | function) "=" (sum | definition)
  void definition(const std::vector<Phrase>& names, const Phrase& right) {
    for (std::size_t i = names.size(); i-- > 0;) {
      const Phrase& name = names[i];
      Item::Kind kind = i + 1 == names.size() && !is_fact(name) ? Item::definition : Item::fact;
      if (name.size() == 1 && is_coefficient_name(name[0]) && !has_coordinate(right))
        kind = Item::coefficient;
      add({kind, name, right});
    }
  }

  /// equation = [number ")" | words space] sum "=" sum. It takes the last of the sides.
  Item equation(std::vector<Phrase>& sides, const Phrase& right) const {
    Phrase body = sides.back().through(right);
    sides.pop_back();
    if (body[0].is_number() && body[1].is(')')) body = body.from(2);
    const Phrase label =
        body.before(std::ranges::find_if(body.from(1), &Token::is_spaced) - body.begin());
    if (is_line_ && is_no_factor(label, body)) {
      sides.push_back(label);
      body = body.from(label.size());
    }
    return {Item::equation, body.before(0), body, parse_formula(body)};
  }

  /// value = call | list | number | polynomial | words
  [[nodiscard]] Item value(const Phrase& written) const {
    const Phrase phrase = without_quotation(written);
    if (constructor_arguments(phrase)) return {Item::call, phrase.before(0), phrase};
    const bool is_number = is_numeric(phrase) && !(phrase.is_enclosed("(") && phrase.has(","));
    Item item = is_number ? parse_number_cell(phrase)
                          : Item{Item::sum, phrase.before(0), phrase, parse_formula(phrase)};
    const Node* const list = list_in(item.formula.tree);
    // In a line, brackets around anything but one list hold data.
    if (is_line_ && phrase.is_enclosed("[{") && (list == nullptr || phrase.inside().has("["))) {
      item.kind = Item::other_list;
    } else if (list != nullptr && phrase.find(",") == phrase.size()) {
      item.kind = list->parts.size() != 2 && list->parts.size() != 5 ? Item::other_list
                  : !phrase.has("[{")                                ? Item::tuple
                  : list->parts.size() == 2                          ? Item::pair
                                                                     : Item::five;
    } else if (is_number) {
      item.kind = Item::number;
    } else if (item.formula.tree.kind == Node::Kind::equation ||
               (is_polynomial(item) && (!setting_.takes_parameters || has_coordinate(phrase)))) {
      item.kind = Item::equation;
    } else if (is_line_) {
      item = {Item::words, phrase.before(0), written};
    }
    return item;
  }

  const Setting& setting_;
  bool is_line_;
  std::vector<Item> items_;
  char separator_ = '\0';
};

}  // namespace

std::vector<Item> parse_items(const Phrase& text, const Setting& setting) {
  return ItemParser(setting).text(text);
}

Item parse_number_cell(const Phrase& cell) {
  // ="123" and '123 are how a spreadsheet is told to keep every digit.
  Phrase number = cell;
  if (cell[0].is_any("=\"'") && std::ranges::count(cell, '"', &Token::mark) % 2 == 0) {
    while (number[0].is_any("=\"'")) number = number.from(1);
    while (number.last().is_any("\"'")) number = number.without_last();
  }
  const Phrase digits = number.from(number[0].is_any("+-") && !number[1].is_spaced() ? 1 : 0);
  if (digits[0].is_number() && (digits.size() == 1 || is_grouped(digits.place())))
    return {Item::number,
            cell.before(0),
            number,
            {{Node::Kind::number, (number[0].is('-') ? number : digits).place()}}};
  Formula formula = parse_formula(number);
  const bool is_one = is_numeric(number) && formula.fault.empty() &&
                      list_in(formula.tree) == nullptr && spaced_entries(number).empty();
  return {is_one ? Item::number : Item::words, cell.before(0), number, std::move(formula)};
}

bool is_numeric(const Phrase& phrase) {
  const auto is_part = [](const Token& token) {
    return token.is_number() || token.kind == Token::Kind::fraction ||
           token.is_any("+-*/^_.,(){}'\"");
  };
  const Phrase number = phrase.from(phrase[0].is('=') ? 1 : 0);
  return std::ranges::all_of(number, is_part) && std::ranges::any_of(number, &Token::is_number) &&
         !number[0].is_any("*/^{");
}

const Node* list_in(const Node& tree) {
  if (tree.kind == Node::Kind::list) return &tree;
  const auto list = std::ranges::find(tree.parts, Node::Kind::list, &Node::kind);
  return tree.kind == Node::Kind::product && list != tree.parts.end() ? &*list : nullptr;
}

std::vector<std::string> parameters_of(const Phrase& name) {
  const Phrase list = name.from(name[1].is('.') ? 2 : 1);
  if (!name[0].is_word() || !list.is_enclosed("(<")) return {};
  std::vector<std::string> names;
  for (const Phrase& entry : list.inside().split(',')) {
    if (entry.size() != 1 || !entry[0].is_word()) return {};
    names.push_back(plain_name(entry[0].text));
  }
  return names;
}

}  // namespace ectors::input
