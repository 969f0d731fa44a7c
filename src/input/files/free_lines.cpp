#include "input/files/free_lines.hpp"

#include <algorithm>
#include <functional>
#include <utility>

#include "input/files/table.hpp"
#include "input/files/wrapped_lines.hpp"
#include "input/text/accepted_lines.hpp"
#include "input/text/reserved_words.hpp"

namespace ectors::input {
namespace {

constexpr Topic bare_numbers{
    "nothing names these numbers, so two are a, b and five are a1, a2, a3, a4, a6", "",
    "To say otherwise, add a header or give --columns, such as --columns c4,c6"};

bool starts_with_five(const Phrase& phrase) {
  return phrase[0].is('[') &&
         std::ranges::count(phrase.before(phrase.next(0)), ',', &Token::mark) == 4;
}

/// It starts with a conductor, a class and a number, as in Cremona's "11 a 1".
bool is_ecdata_line(const Phrase& line) {
  return line[0].is_number() && line[1].is_word() && line[1].is_spaced() && line[2].is_number() &&
         line[1].text.size() <= 5 && !line[3].is(':') && !line.has("=") &&
         starts_with_five(line.from(line.find("[")));
}

/// The conductor, its primes, the rank, an L-value, and the isogeny and modular degrees.
bool is_class_head(const Phrase& line) {
  if (!line[0].is_number() || !line[1].is('[')) return false;
  const std::vector<Phrase> cells = line.split(' ');
  return cells.size() == 6 && !cells[1].has("-") && contains(cells[3].place(), ".");
}

/// The a-invariants, the exponents of the discriminant, the order of Sha, and the torsion.
bool is_class_member(const Phrase& line) {
  if (!starts_with_five(line) || line.next(0) == line.size()) return false;
  const std::vector<Phrase> cells = line.split(' ');
  return cells.size() == 4 && cells[1].is_enclosed("[(") && !cells[1].has("-") &&
         cells[3][0].is_number();
}

/// In a line of a published table the curve is the first list, and the rest is data.
GivenCurve parse_free_line(const std::string& text, Remarks& remarks) {
  const Source source(text);
  const Phrase line(source);
  const bool is_ecdata = is_ecdata_line(line);
  if (!is_ecdata && !is_class_member(line)) return read_curve(line, Context::line, remarks);
  if (is_ecdata) remarks.label.append(line[0].text).append(line[1].text).append(line[2].text);
  const std::size_t open = line.find("[");
  check_over_rationals(line.from(line.next(open)));
  return read_curve(line.between(open, line.next(open)), Context::cell, remarks);
}

GivenCurve parse_below_header(const Line& header, const std::string& text, Remarks& remarks) {
  GivenCurve curve = parse_free_line(text, remarks);
  if (!remarks.is_from_numbers || contains(text, "=")) return curve;
  throw InputError("line " + std::to_string(header.number) + " may be a header, and " +
                   excerpt(joined(names_in(Phrase(Source(header.text))), ", ")) +
                   " names no curve, so these numbers are not taken for one. Give the equation "
                   "with --curve, name the columns with --columns, or start that line with #");
}

class FreeLines final : public RowReader {
 public:
  explicit FreeLines(std::string format)
      : format_(std::move(format)),
        parser_(
            std::make_shared<RowParser>(format_.empty() ? parse_unnamed_line : parse_free_line)),
        trusts_numbers_(!format_.empty()) {}

  [[nodiscard]] std::string description() const override {
    return is_published() ? format_ + "; the curve is the first list in square brackets"
                          : "free lines, each with one curve and perhaps a label";
  }
  [[nodiscard]] bool yields_to_header() const override { return !is_published(); }

  void read(Line line, LineReader& reader, std::vector<Entry>& entries) override {
    if (format_ == "stein-watkins" && !line.text.starts_with('[') &&
        is_class_head(Phrase(Source(line.text, false))))
      return;
    if (!is_published() && !join_wrapped_lines(line, reader)) {
      return entries.push_back(refused_entry(
          line.number, "the equation or curve may go on in the next line, " +
                           excerpt(trimmed(reader.next()->text)) + ": write it on one line"));
    }
    if (!trusts_numbers_ && (!has_curve_ || has_no_numbers(line.text))) look_for_header(line);
    entries.push_back({std::move(line), parser_});
  }

 private:
  [[nodiscard]] bool is_published() const { return !format_.empty() && format_ != "lines"; }

  /// If the first curve is bare numbers, no later line can be their header.
  void look_for_header(const Line& line) {
    const Source source(line.text, false);
    const Outline outline = outline_of(Phrase(source));
    if (may_be_header(line)) {
      // No line below a title such as "Curves mod 11" can be taken for a curve over Q.
      if (!has_curve_ && outline.is_bare) check_over_rationals(Phrase(source));
      parser_ = std::make_shared<RowParser>(std::bind_front(parse_below_header, line));
    } else if (outline.is_curve && !std::exchange(has_curve_, true)) {
      trusts_numbers_ = outline.is_bare;
    }
  }

  std::string format_;
  std::shared_ptr<const RowParser> parser_;
  bool trusts_numbers_;
  bool has_curve_ = false;
};

}  // namespace

std::unique_ptr<RowReader> free_lines(const std::string& format) {
  return std::make_unique<FreeLines>(format);
}

GivenCurve parse_unnamed_line(const std::string& text, Remarks& remarks) {
  GivenCurve curve = parse_free_line(text, remarks);
  if (remarks.is_from_numbers && !contains(text, "=")) remarks.add(bare_numbers);
  return curve;
}

std::string published_format(const Phrase& line) {
  if (is_class_head(line) || is_class_member(line)) return "stein-watkins";
  return is_ecdata_line(line) ? "ecdata" : "";
}

bool may_be_header(const Line& line) {
  const Source source(line.text, false);
  const Phrase text(source);
  const Outline outline = outline_of(text);
  return text.has_word() && !outline.is_curve &&
         (outline.numbers < 2 || 2 * outline.numbers < std::ssize(names_in(text)));
}

bool has_no_numbers(std::string_view text) {
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (is_digit(text[i]) && (i == 0 || !is_one_of(text[i - 1], "aAcC"))) return false;
  }
  return true;
}

}  // namespace ectors::input
