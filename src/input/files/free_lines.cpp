#include "input/files/free_lines.hpp"

#include <algorithm>

#include "base/strings.hpp"
#include "ectors/error.hpp"
#include "input/files/fields.hpp"
#include "input/files/free_line.hpp"
#include "input/text/curve_text.hpp"
#include "input/text/reserved_words.hpp"
#include "input/text/typeset.hpp"

namespace ectors::input {
namespace {

bool is_curve(std::string_view line) {
  try {
    std::string label;
    parse_free_line(line, label);
    return true;
  } catch (const InputError&) {
    return false;
  }
}

/// Without the marks that align and end the lines of a formula in LaTeX.
std::string bare_formula(std::string_view line) {
  return std::string(
      trimmed(replaced(replaced(plain_math(without_comment(line)), "\\\\", ""), "&", "")));
}

/// Whether the line cannot be the end of a curve.
bool is_unfinished(std::string_view line) {
  if (is_digit(line.back()) && !contains(line, "[")) return false;
  const std::size_t open = line.find('[');
  if (open != npos && closing_bracket(line.substr(open)) == npos) return line.ends_with(',');
  if (line.back() == ']') return false;
  const std::string formula = bare_formula(line);
  return formula.size() > 2 && is_one_of(formula.back(), "+-*=") &&
         formula.find_first_of("xy", formula.find_last_of("\t;|") + 1) != npos &&
         !formula.ends_with(",-");
}

/// Whether the line starts like a piece of a formula, such as "+ 81".
bool is_fragment(std::string_view formula) {
  return !formula.empty() && formula.substr(0, formula.find_first_of(" \t,;"))
                                     .find_first_not_of("0123456789xyz+-*/^(){}.") == npos;
}

/// Whether the second line may belong to the first, which looks complete.
bool may_go_on(std::string_view line, std::string_view whole_next) {
  const std::string_view next = trimmed(whole_next);
  const bool is_formula = is_equation_text(line);
  if (!is_formula && !contains(next, "=") &&
      (next.empty() || is_digit(next[0]) || is_one_of(next[0], "-[")))
    return false;
  if (contains(line, "=") && next.starts_with("y^2") && contains(next, "=")) return false;
  if (!is_formula && !next.empty() && is_letter(next[0]) && !is_one_of(next[0], "om")) return false;
  const std::string more = bare_formula(next);
  if (std::ranges::any_of(std::array{"over ", "mod ", "(mod", "modulo ", "\\pmod"},
                          [&](const char* word) { return more.starts_with(word); })) {
    return true;
  }
  if (contains(line, "=") || (is_formula && !contains(more, "="))) {
    const bool hangs = more.starts_with('+') || more.starts_with("- ") ||
                       whole_next.find_first_not_of(" \t") > line.find_first_not_of(" \t");
    return is_fragment(more) && !contains(more.substr(0, more.find(',')), "=") &&
           (hangs || !is_curve(next));
  }
  return contains(more, "=") && is_one_of(more[0], "+-=") && contains_any(line, "xy") &&
         is_fragment(bare_formula(line));
}

/// Whether the next line is a curve of its own, whatever the line before lacks.
bool starts_afresh(std::string_view line, std::string_view next) {
  return (next.starts_with('[') || (contains(line, "=") && contains(next, "="))) && is_curve(next);
}

bool may_be_header(std::string_view line) {
  const auto cells = cells_of(line);
  return !contains(line, "[") && std::ranges::count_if(cells, looks_numeric) < 2 &&
         std::ranges::any_of(line, is_letter) && (cells.size() > 1 || names_other_pair(line));
}

/// Under names that are not understood, only an equation or a long model is beyond doubt.
GivenCurve parse_below_header(Word header_line, std::string_view text, std::string& label) {
  GivenCurve curve = parse_free_line(text, label);
  if (!has_only_bare_numbers(text)) return curve;
  throw InputError("line " + std::to_string(header_line) +
                   " may be a header, and is not understood, so these numbers are not taken "
                   "for a curve. Give the equation with --curve, name the columns with --columns, "
                   "or start that line with #");
}

class FreeLines final : public FileFormat {
 public:
  FreeLines(const CurveParser& parser, Entry::Numbers numbers)
      : parser_(std::make_shared<CurveParser>(parser)), numbers_(numbers) {}

  [[nodiscard]] std::string description() const override {
    return "free lines, each with one curve and perhaps a label";
  }
  [[nodiscard]] bool yields_to_header() const override { return true; }

  void read(Line line, LineReader& reader, std::vector<Entry>& entries) override {
    constexpr int max_joined = 1000;
    for (int count = 0; count < max_joined && is_unfinished(trimmed(line.text)) &&
                        line.text.size() < LineReader::max_line_bytes;
         ++count) {
      const Line* const more = reader.peek(0);
      if (more == nullptr || starts_afresh(line.text, trimmed(more->text))) break;
      line.too_long |= more->too_long;
      line.text = bare_formula(line.text) + " " + bare_formula(more->text);
      reader.next();
    }
    // Only an equation is worth a wait for the next line of a pipe.
    const Line* const next =
        reader.ready() || is_equation_text(line.text) ? reader.peek_soon() : nullptr;
    if (next != nullptr && may_go_on(line.text, next->text)) {
      entries.push_back(
          refused_entry(line.number, "the equation or curve may go on in the next line, " +
                                         excerpt(trimmed(next->text)) + ": write it on one line"));
      reader.next();
    } else {
      entries.push_back({std::move(line), parser_, numbers_});
    }
  }

 private:
  std::shared_ptr<const CurveParser> parser_;
  Entry::Numbers numbers_;
};

}  // namespace

std::unique_ptr<FileFormat> free_lines(const Line& first_line, Entry::Numbers numbers) {
  const std::string_view text = trimmed(first_line.text);
  const bool is_general = !contains(text, "=") || contains(text, "ax") || contains(text, "a*x") ||
                          contains(text, "a x");
  if (text.size() > 10'000 || !is_general || !may_be_header(text) || is_curve(text))
    return std::make_unique<FreeLines>(parse_free_line, numbers);
  if (names_other_field(text)) refuse_other_field(text);
  return std::make_unique<FreeLines>(std::bind_front(parse_below_header, first_line.number),
                                     numbers);
}

}  // namespace ectors::input
