#include "input/files/wrapped_lines.hpp"

#include <algorithm>

#include "input/text/accepted_lines.hpp"
#include "input/text/frame.hpp"

namespace ectors::input {
namespace {

/// Without a comment, or the marks that align and end the lines of a formula in LaTeX.
Phrase bare_formula(const Source& source) {
  Phrase formula = without_comment(Phrase(source));
  while (formula.last().is("\\\\") || formula.last().is('&')) formula = formula.without_last();
  return formula.from(formula[0].is('&') ? 1 : 0);
}

/// Whether the parser would want more tokens: after a comma in an open list, or after an operator.
bool wants_more(const Phrase& line) {
  if (const auto* const open = std::ranges::find(line, '[', &Token::mark);
      open != line.end() && open->reach == 0)
    return line.last().is(',');
  const Phrase cell = line.split('\t').back().split(';').back().split('|').back();
  return cell.last().is_any("+-*=") && has_coordinate(cell) && !cell[cell.size() - 2].is(',');
}

/// Whether the line starts like a piece of a formula, such as "+ 81".
bool is_fragment(const Phrase& line) {
  const auto is_in_formula = [](const Token& token) {
    return token.is_number() || token.is_any("+-*/^(){}.") ||
           (token.is_word() && token.text.find_first_not_of("xyz0123456789") == npos);
  };
  const Phrase start = line.split(' ')[0];
  return !line.empty() && std::ranges::all_of(start.before(start.find(",;")), is_in_formula);
}

/// Whether the second line may belong to the first, which looks complete.
bool may_go_on(const Phrase& line, const Phrase& more, bool is_indented) {
  // As "over GF(5)" and "(mod 5)" do, and as a label before a separator does not.
  const Phrase rest = more.from(more[0].is_any("(\\") ? 1 : 0);
  if (rest[0].is_among({"over", "mod", "modulo", "pmod"}) && !rest[1].is_any("|&:,;") &&
      (rest.size() < more.size() || rest[1].gap == Gap::space))
    return true;
  if (!line.has("=") && more.has("="))
    return more[0].is_any("+-=") && has_coordinate(line) && is_fragment(line);
  const bool hangs = more[0].is('+') || (more[0].is('-') && more[1].is_spaced()) || is_indented;
  return (line.has("=") || (line.has("^") && has_coordinate(line))) && is_fragment(more) &&
         !more.before(more.find(",")).has("=") && (hangs || !outline_of(more).is_curve);
}

/// The lines are cut out by one thread, which this test spares from lexing nearly any of them.
bool may_be_wrapped(std::string_view line, const Line* next) {
  if (contains(line, "# ") || contains(line, "// ") ||
      (!is_digit(line.back()) && !is_one_of(line.back(), "])x")))
    return true;
  const std::string_view more = next == nullptr ? "" : trimmed(next->text);
  if (more.empty()) return false;
  const bool starts_plainly =
      is_digit(more[0]) || more[0] == '[' || (is_letter(more[0]) && !is_one_of(more[0], "om"));
  if (!starts_plainly && more[0] != '-') return true;
  return contains_any(line, "=^") && !(starts_plainly && contains(more, "="));
}

}  // namespace

bool join_wrapped_lines(Line& line, LineReader& reader) {
  constexpr int max_lines = 1000;
  for (int count = 0; count < max_lines; ++count) {
    reader.join_continued(line);
    // Only an equation is worth a wait for the next line of a pipe.
    const Line* next =
        reader.ready() || contains_any(line.text, "=^") ? reader.peek_soon() : nullptr;
    if (line.too_long || !may_be_wrapped(trimmed(line.text), next)) return true;
    const Source source(line.text, false);
    const Phrase start = bare_formula(source);
    const bool is_unfinished = wants_more(start);
    if (is_unfinished) next = reader.peek(0);
    if (next == nullptr) return true;
    const Source next_source(next->text, false);
    const Phrase rest = bare_formula(next_source);
    const bool is_indented =
        next->text.find_first_not_of(" \t") > line.text.find_first_not_of(" \t");
    // A line that is a curve of its own stays one, whatever the line before lacks.
    if (!is_unfinished ||
        ((rest[0].is('[') || (start.has("=") && rest.has("="))) && outline_of(rest).is_curve))
      return !may_go_on(start, rest, is_indented);
    line.text = std::string(start.place()) + " " + std::string(rest.place());
    line.too_long = reader.next()->too_long || line.text.size() > LineReader::max_line_bytes;
  }

  return true;
}

}  // namespace ectors::input
