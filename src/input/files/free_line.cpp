#include "input/files/free_line.hpp"

#include <algorithm>

#include "base/strings.hpp"
#include "ectors/error.hpp"
#include "input/files/fields.hpp"
#include "input/files/published_tables.hpp"
#include "input/text/curve_text.hpp"
#include "input/text/number.hpp"
#include "input/text/reserved_words.hpp"
#include "input/text/second_readings.hpp"
#include "input/text/surroundings.hpp"
#include "input/text/typeset.hpp"

namespace ectors::input {
namespace {

using Cells = std::vector<std::string>;

[[noreturn]] void refuse_unclear(const std::string& reason) {
  throw InputError(reason + ", so it needs --columns, such as --columns label,a,b, or a header");
}

[[noreturn]] void refuse_two_candidates(std::string_view first, std::string_view second) {
  throw InputError(
      "the line has two candidates for the curve, and so two readings: " + excerpt(first) +
      ", or " + excerpt(second) + ". Leave one, or name the columns with --columns");
}

/// "rank = 0", where "p = 11" could be a field.
bool states_invariant(std::string_view cell) {
  if (!contains(cell, "=")) return false;
  const auto sides = split(cell, '=');
  const std::string name = lower_case(sides[0]);
  return sides.size() == 2 && is_label(sides[1]) &&
         std::ranges::count(std::array{"rank", "r", "conductor", "n", "torsion", "order", "label"},
                            name) > 0;
}

void check_label(std::string_view text) {
  if (is_label(text) || states_invariant(text)) return;
  if (names_other_field(text)) refuse_other_field(text);
  throw InputError("cannot read " + excerpt(text) +
                   " beside the curve: it may change the curve, so it is not taken "
                   "for a label. Remove it, or name the columns with --columns");
}

/// Each run of cells is checked as one text, since "mod 11" may be two of them.
void check_words(const Cells& cells, std::size_t begin, std::size_t end) {
  if (begin == end) return;
  std::string run;
  for (std::size_t i = begin; i < end; ++i) {
    const std::string text = link_text(cells[i]);
    const bool is_data = text == "-" || (!text.empty() && is_one_of(text[0], "[{") &&
                                         closing_bracket(text) == text.size() - 1);
    if (!is_data && !states_invariant(text)) run.append(text).push_back(' ');
  }
  check_label(trimmed(run));
}

/// The number of entries if the cell is a list of numbers, perhaps with a name or a constructor.
std::size_t list_size(const std::string& cell) {
  if (!contains_any(cell, "[{")) return 0;
  const CurveText statement = without_surroundings(cell);
  const std::string_view body = statement.body;
  if (body.size() < 3 || !is_one_of(body[0], "[{") || closing_bracket(body) != body.size() - 1 ||
      body.find('[', 1) != npos)
    return 0;
  return looks_numeric(body.substr(1, body.find(',') - 1)) || contains(body, "\\frac")
             ? std::ranges::count(body, ',') + 1
             : 0;
}

/// a1 and a3 are 0 or 1, and |a2| <= 1, in every model of the tables. Their other lists of five,
/// such as bad primes and isogeny degrees, are not like that.
bool is_reduced_model(std::string_view list) {
  const auto a = split(list.substr(list.find_first_of("[{") + 1), ',');
  const auto is_bit = [](std::string_view entry) { return entry == "0" || entry == "1"; };
  return is_bit(a[0]) && (is_bit(a[1]) || a[1] == "-1") && is_bit(a[2]);
}

/// Whether a list beside a curve is data about it: a structure, primes or degrees, or a point.
bool describes(const std::string& list, const GivenCurve& curve) {
  const CurveText statement = without_surroundings(list);
  if (names_other_pair(statement.name)) return true;
  std::vector<Rational> n;
  for (const auto entry :
       split(std::string_view(statement.body).substr(1, statement.body.size() - 2), ',')) {
    n.push_back(parse_rational(unquoted(entry)));
  }
  if (n.size() == 2 && curve.contains({n[0], n[1]})) return true;
  const auto is_count = [](const Rational& q) { return q.is_integer() && q.numerator() > 0; };
  return std::ranges::all_of(n, is_count) && std::is_sorted(n.begin(), n.end());
}

/// Of the cells that hold lists, the curve's: the one long model, or else the one pair.
std::size_t choose_list(const Cells& cells, const std::vector<std::size_t>& sizes) {
  const std::size_t wanted = std::ranges::count(sizes, 5) > 0 ? 5 : 2;
  std::vector<std::size_t> found;
  for (std::size_t i = 0; i < cells.size(); ++i) {
    if (sizes[i] == wanted) found.push_back(i);
  }
  if (found.size() == 1) return found[0];
  const auto is_reduced = [&](std::size_t i) { return wanted == 5 && is_reduced_model(cells[i]); };
  if (std::ranges::count_if(found, is_reduced) != 1)
    refuse_two_candidates(cells[found[0]], cells[found[1]]);
  return *std::ranges::find_if(found, is_reduced);
}

/// A pair has the look of a point or a structure too, and so must stand more alone.
void check_beside_pair(const Cells& cells, std::size_t chosen) {
  std::size_t numbers = 0;
  for (std::size_t i = 0; i < cells.size(); ++i) {
    if (i != chosen)
      numbers += std::ranges::count_if(words(replaced(replaced(cells[i], ",", " "), ";", " ")),
                                       looks_numeric);
  }
  if (numbers > 1) {
    refuse_unclear("the line has both numbers and a list");
  }
  if (chosen > 0) check_pair_name(cells[chosen - 1], cells[chosen]);
}

std::string label_beside(const Cells& cells, std::size_t chosen) {
  if (chosen > 0) return cells[0].starts_with('[') ? "" : link_text(cells[0]);
  const bool has_word = cells.size() > 1 && cells.size() <= 3 && !looks_numeric(cells.back()) &&
                        !cells.back().starts_with('[');
  return has_word ? cells.back() : "";
}

/// The cells, where a list that shares one with other words becomes a cell of its own.
Cells cells_around_lists(std::string_view line) {
  Cells cells;
  for (std::string& cell : cells_of(line, "\t;,|&")) {
    if (!contains_any(cell, "[{") || list_size(cell) > 0) {
      cells.push_back(std::move(cell));
      continue;
    }
    bool in_words = false;
    for (std::string& word : split_fields(cell, ' ')) {
      const bool is_word = !contains_any(word, "[{") && !looks_numeric(word);
      if (is_word && in_words)
        cells.back() += " " + word;
      else
        cells.push_back(std::move(word));
      in_words = is_word;
    }
  }
  return cells;
}

std::optional<GivenCurve> from_list(std::string_view line, std::string& label) {
  Cells cells = cells_around_lists(line);
  std::vector<std::size_t> sizes(cells.size());
  std::ranges::transform(cells, sizes.begin(), list_size);
  if (std::ranges::none_of(sizes, [](std::size_t size) { return size == 2 || size == 5; }))
    return std::nullopt;
  const std::size_t chosen = choose_list(cells, sizes);
  // The ':' or '=' after a name.
  if (chosen > 0 && !cells[chosen - 1].empty() && is_one_of(cells[chosen - 1].back(), ":=")) {
    cells[chosen] = cells[chosen - 1] + " " + cells[chosen];
    cells[chosen - 1].clear();
  }
  label = label_beside(cells, chosen);
  std::string name;
  GivenCurve curve = parse_saved_curve(cells[chosen], &name);
  if (label.empty()) label = name;
  if (sizes[chosen] == 2) check_beside_pair(cells, chosen);
  for (std::size_t i = 0; i < cells.size(); ++i) {
    if (i == chosen || sizes[i] == 0) continue;
    if (sizes[i] == 2 && !describes(cells[i], curve))
      refuse_two_candidates(cells[chosen], cells[i]);
    cells[i].clear();
  }
  check_words(cells, 0, chosen);
  check_words(cells, chosen + 1, cells.size());
  return curve;
}

bool is_equation(const std::string& cell) {
  const std::string plain = plain_math(cell);
  return is_equation_text(plain) && !plain.starts_with('=') &&
         (contains(plain, "=") || !contains(plain, "\"")) &&
         (contains(plain, "^") || contains(plain, "**") ||
          (contains_any(plain, "xX") && contains_any(plain, "yY")));
}

void check_beside_equation(const Cells& cells, std::size_t chosen, const GivenCurve& curve) {
  for (std::size_t i = 0; i < cells.size(); ++i) {
    const std::size_t size = i == chosen ? 0 : list_size(cells[i]);
    if (size != 2 && size != 5) continue;
    if (!describes(cells[i], curve) && parse_curve(cells[i]).short_model() != curve.short_model()) {
      refuse_two_candidates(cells[chosen], cells[i]);
    }
  }
  Cells others = cells;
  std::ranges::replace_if(
      others, [](const std::string& cell) { return list_size(cell) > 0; }, "");
  check_words(others, 0, chosen);
  check_words(others, chosen + 1, cells.size());
}

/// A tab or a comma may lie inside the equation as well as end it.
void check_end_of_equation(std::string_view line, const std::string& equation) {
  const std::size_t start = line.find(equation);
  if (start == npos) return;
  const std::string_view rest = line.substr(start + equation.size());
  if (rest.starts_with(',')) check_comma_between(equation, rest.substr(1));
  const std::string next = plain_math(trimmed(
      rest.substr(rest.starts_with('&') || rest.starts_with(" &") ? rest.find('&') + 1 : 0)));
  if (next.size() > 1 && is_one_of(next[0], "+-")) {
    refuse_two_readings(line, excerpt(next) + " as part of the equation", "as a cell of its own",
                        "Remove the tab or &, or use --columns");
  }
}

/// As in "P = [3,8] on y^2 = x^3 - 43x + 166".
void check_no_list_before(const std::string& equation) {
  const std::size_t open = equation.find('[');
  const std::size_t end = equation.find(']');
  if (end == npos || end < open || !is_equation(equation.substr(end + 1))) return;
  const std::string list = equation.substr(open, end + 1 - open);
  if (list_size(list) > 1) refuse_two_candidates(list, trimmed(equation.substr(end + 1)));
}

std::optional<GivenCurve> from_equation(std::string_view line, std::string& label) {
  const std::string aligned = replaced(replaced(line, "&=", "="), "=&", "=");
  // The punctuation of LaTeX, as in "\,", ends no cell.
  const std::string text =
      contains(aligned, "\\") || contains(aligned, "{,}") ? plain_math(aligned) : aligned;
  const Cells cells = cells_of(text, "\t;,|&");
  const auto equation = std::ranges::find_if(cells, is_equation);
  if (equation == cells.end()) return std::nullopt;
  if (const auto second = std::find_if(equation + 1, cells.end(), is_equation);
      second != cells.end()) {
    refuse_two_candidates(*equation, *second);
  }
  check_no_list_before(*equation);
  const auto chosen = static_cast<std::size_t>(equation - cells.begin());
  if (cells.size() == 1) return parse_saved_curve(*equation, &label);
  check_end_of_equation(text, *equation);
  label = link_text(cells[chosen == 0 ? 1 : 0]);
  GivenCurve curve = parse_saved_curve(*equation);
  check_beside_equation(cells, chosen, curve);
  return curve;
}

/// Where a line has several kinds of delimiter, its cells may not be the ones that were meant.
void check_edges(const Cells& cells, std::size_t first, std::size_t end) {
  for (std::size_t i = first; i < end; ++i) {
    if (!contains(cells[i], " ")) continue;
    check_first_number(cells[i]);
    if (words(plain_math(cells[i])).size() == 2 || contains(cells[i], " ("))
      refuse_unclear(excerpt(cells[i]) + " may be one number or two");
  }
  const std::string_view before = first > 0 ? std::string_view(cells[first - 1]) : "";
  const std::string_view after = end < cells.size() ? std::string_view(cells[end]) : "";
  const std::size_t mark = before.find_last_of(":;,|");
  if ((mark != npos && looks_numeric(before.substr(mark + 1))) ||
      looks_numeric(after.substr(0, after.find_first_of(delimiters)))) {
    refuse_unclear("the line has numbers between different delimiters");
  }
}

/// A cell such as "1 -1 1 -3 3" is several numbers, unless it is one with its digits grouped.
bool is_several(const std::string& cell) {
  return contains(cell, " ") && looks_numeric(cell) && words(cell).size() > 2 &&
         !is_grouped(cell.substr(cell.starts_with('-') ? 1 : 0), ' ') &&
         std::ranges::all_of(words(cell), looks_numeric);
}

void take_label(const Cells& cells, std::string& label) {
  const auto other = std::ranges::find_if(
      cells, [](const std::string& cell) { return !cell.empty() && !looks_numeric(cell); });
  if (other != cells.end()) label = link_text(*other);
  if (label.ends_with(':')) label.pop_back();
}

GivenCurve from_numbers(std::string_view line, std::string& label) {
  check_commas(line);
  Cells cells = cells_of(line, "\t;,|& ");
  if (cells.size() == 1 &&
      (is_one_of(line.front(), "[{(\"") || looks_numeric(line) || is_table_label(line))) {
    return parse_saved_curve(cells[0]);
  }

  if (std::ranges::any_of(cells, is_several)) cells = split_fields(line, ' ');

  const auto first = std::ranges::find_if(cells, looks_numeric);
  const auto end = std::find_if_not(first, cells.end(), looks_numeric);
  const auto count = std::ranges::count_if(cells, looks_numeric);
  if (count < 2) {
    if (names_other_field(line)) refuse_other_field(line);
    throw InputError("no curve found in " + excerpt(line));
  }
  if (count != std::ssize(cells)) {
    take_label(cells, label);
    if (first != cells.begin() && first[-1] == "-" && !contains(line, ","))
      check_first_number("- " + *first);
    check_words(cells, 0, first - cells.begin());
    check_words(cells, end - cells.begin(), cells.size());
    if (count == 2 && first != cells.begin()) check_pair_name(label, line);
  }
  if (count != 2 && count != 5 && names_other_field(line)) refuse_other_field(line);
  if (count != end - first) refuse_unclear("the numbers of the line are not side by side");
  if (count != 2 && count != 5)
    refuse_unclear("the line has " + std::to_string(count) + " numbers");
  check_edges(cells, first - cells.begin(), end - cells.begin());
  if (first->ends_with('.') && !first[1].ends_with('.'))
    check_first_number(*first + " " + first[1]);

  std::vector<Rational> coefficients;
  std::transform(first, end, std::back_inserter(coefficients), parse_cell);
  return curve_from(std::move(coefficients));
}

bool is_in_plain_equation(char c) { return is_digit(c) || c == ' ' || is_one_of(c, "xy^+-*="); }

/// The cells of a row of JSON, Python or Magma, such as ["11a1", [0,-1,1,-10,-20]].
std::string_view without_record(std::string_view line) {
  std::string_view row = line.ends_with(',') ? trimmed(line.substr(0, line.size() - 1)) : line;
  const bool is_enclosed = row.starts_with('<')
                               ? row.ends_with('>')
                               : is_one_of(row[0], "[{(") && closing_bracket(row) == row.size() - 1;
  if (!is_enclosed || row.find('[', 1) == npos) return line;
  const std::size_t mark = row.starts_with("[*") && row.size() > 3 ? 2 : 1;
  return trimmed(row.substr(mark, row.size() - 2 * mark));
}

}  // namespace

std::string_view without_comment(std::string_view line) {
  std::size_t mark = contains(line, "#") ? std::min(line.find(" # "), line.find("\t# ")) : npos;
  // Before a number, two strokes are a fraction.
  if (const std::size_t strokes = line.find(" // ");
      strokes < mark && line.size() > strokes + 5 && is_letter(line[strokes + 4])) {
    mark = strokes;
  }
  return trimmed(line.substr(0, mark));
}

namespace {

GivenCurve parse_cells(std::string_view line, std::string& label) {
  const std::string_view whole = trimmed(line);
  line = without_bullet(without_comment(whole));
  if (line.size() < whole.size() && names_other_field(whole)) refuse_other_field(whole);
  if (line.empty()) throw InputError("no curve found in " + excerpt(whole));
  if (is_ecdata_line(line)) return parse_ecdata_line(line, label);
  // Most lines of a large file are one list, with or without a table's label, or one equation.
  if (const std::size_t space = line.find(' ');
      space != npos && is_table_label(line.substr(0, space)) &&
      is_plain_list(line.substr(space + 1)) && std::ranges::count(line, ',') == 4) {
    label = line.substr(0, space);
    return parse_curve(line.substr(space + 1));
  }
  if (line.starts_with('[') && line.find(']') == line.size() - 1) return parse_saved_curve(line);

  if (line.starts_with("y^2") && std::ranges::all_of(line, is_in_plain_equation))
    return parse_curve(line);

  if (contains_any(line, "=^*³²")) {
    if (auto curve = from_equation(line, label)) return std::move(*curve);
  }
  if (contains_any(line, "[{")) {
    if (auto curve = from_list(without_record(line), label)) return std::move(*curve);
  }
  const bool is_statement =
      (line.ends_with(')') && contains(line, "EllipticCurve(")) ||
      (contains(line, "=") && !contains(line, "=\"") && !contains(line, "=HYPERLINK(")) ||
      (!contains_any(line, "\t;,|") &&
       (contains(line, ": ") || contains(line, "(\"") || contains(line, "('")));
  const bool has_cells =
      is_statement && std::ranges::any_of(cells_of(line, "\t;,|"), states_invariant);
  return is_statement && !has_cells ? parse_saved_curve(line, &label) : from_numbers(line, label);
}

}  // namespace

GivenCurve parse_free_line(std::string_view line, std::string& label) {
  try {
    return parse_cells(line, label);
  } catch (const InputError&) {
    // A colon ends a name too, so this reading comes last.
    const std::vector<std::string> cells = split_fields(line, ':');
    if (cells.size() < (contains(line, ": ") ? 3 : 2) || cells_of(line, "\t;,|").size() > 1) throw;
    label.clear();
    return parse_cells(joined(cells, "\t"), label);
  }
}

bool has_only_bare_numbers(std::string_view line) {
  const std::size_t open = line.find_first_of("[{");
  const bool has_long_list =
      open != npos &&
      std::ranges::count(line.substr(open, closing_bracket(line.substr(open))), ',') == 4;
  return !has_long_list && !is_equation_text(link_text(std::string(line))) &&
         !contains(lower_case(line), "ell") && !contains(line, "²") && !contains(line, "³");
}

}  // namespace ectors::input
