#include "input/files/curve_file.hpp"

#include <algorithm>

#include "base/strings.hpp"
#include "input/expression.hpp"
#include "input/files/fields.hpp"
#include "input/files/free_line.hpp"

namespace ectors {
namespace {

/// How far a title, or a quoted cell, may run.
constexpr std::size_t max_lookahead = 50;

bool has_comment_mark(std::string_view text) {
  const auto starts = [&](std::string_view mark) { return text.starts_with(mark); };
  constexpr std::array marks{"#", "\"#", "//", "\\\\", "%", "```"};
  constexpr std::array spreadsheet_errors{"#DIV/0!", "#N/A",  "#NAME?", "#NULL!",
                                          "#NUM!",   "#REF!", "#VALUE!"};
  return !is_digit(text.front()) && std::ranges::any_of(marks, starts) &&
         std::ranges::none_of(spreadsheet_errors, starts);
}

bool opens_script_data(std::string_view text) {
  const auto parts = words(text.substr(0, 40));
  return parts.size() >= 3 && parts[0] == "data" && parts[1].ends_with('=') &&
         parts[2].starts_with('[');
}

/// A header has no number, except perhaps as the name of another column.
bool has_no_numbers(std::string_view text) {
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (is_digit(text[i]) && (i == 0 || (text[i - 1] != 'a' && text[i - 1] != 'A'))) return false;
  }
  return true;
}

/// Whether the line is a curve beyond doubt, where "Survey, 12, 2026" may be a title.
bool is_plain_curve(const Line& line) {
  try {
    std::string label;
    parse_free_line(line.text, label);
    return label.empty() || line.text.find_first_of("[{") != std::string::npos;
  } catch (const InputError&) {
    return line.text.size() > 10'000;
  }
}

bool is_row_of(const Header& header, std::string_view text) {
  const auto fields = split_fields(text, header.delimiter);
  if (header.label_column != 0 || header.delimiter == ' ' || text.starts_with("# ")) return false;
  return std::ranges::all_of(header.curve_columns, [&](std::size_t column) {
    return column < fields.size() &&
           (looks_numeric(fields[column]) || fields[column].starts_with('['));
  });
}

}  // namespace

RationalCurve Entry::parse(std::string& label) const {
  if (line.too_long) refuse_too_many_digits();
  RationalCurve curve =
      header ? parse_row(*header, line.text, label) : parse_free_line(line.text, label);
  if (lower_case(label) == "total") {
    throw InputError(
        "this looks like a spreadsheet's row of totals; remove it, or change its label");
  }
  return curve;
}

void CurveFile::skip_title() {
  std::size_t looked_at = 0;
  for (std::size_t skip = 0; looked_at < max_lookahead && skip < 20 * max_lookahead; ++skip) {
    const Line* const line = reader_.peek(skip);
    if (line == nullptr) return;
    const std::string_view text = trimmed(line->text);
    if (text.empty() || has_comment_mark(text)) continue;
    ++looked_at;
    if (is_plain_curve(*line)) return;
    in_script_ = opens_script_data(text);
    const auto header = parse_header(line->text);
    // A title may mention a and b, but the words of a real header are not followed by more prose.
    const Line* const below = header && header->delimiter == ' ' ? reader_.peek(skip + 1) : nullptr;
    const bool is_title = below != nullptr && header->column_count > header->curve_columns.size() &&
                          split_fields(below->text, ' ').size() != header->column_count;
    if (!in_script_ && (!header || is_title)) continue;
    if (header) header_ = std::make_shared<Header>(*header);
    for (std::size_t i = 0; i <= skip; ++i) reader_.next();
    return;
  }
}

bool CurveFile::is_comment(std::string_view text) {
  if (in_block_comment_ || text.starts_with("/*")) {
    in_block_comment_ = !contains(text, "*/");
    return true;
  }
  // Under a header, "#7,0,1" is a row with a label.
  return has_comment_mark(text) && !(header_ && is_row_of(*header_, text));
}

bool CurveFile::adopts_header(const Line& line) {
  if (!has_no_numbers(line.text)) return false;
  auto header = parse_header(line.text);
  if (!header ||
      (header->delimiter == ' ' && header->column_count > header->curve_columns.size() + 1)) {
    return false;
  }
  header_ = std::make_shared<Header>(std::move(*header));
  return true;
}

void CurveFile::join_quoted_lines(Line& line) {
  if (!header_ || !ends_inside_quotes(line.text, header_->delimiter)) return;
  // A stray quote must not swallow the curves below it, so the result has to be one whole row.
  std::string text = line.text;
  for (std::size_t skip = 0; skip < max_lookahead && text.size() < LineReader::max_line_bytes;
       ++skip) {
    const Line* const more = reader_.peek(skip);
    if (more == nullptr || (is_row_of(*header_, more->text) && !contains(more->text, "\""))) return;
    text += "\n" + more->text;
    if (ends_inside_quotes(text, header_->delimiter)) continue;
    if (split_fields(text, header_->delimiter).size() > header_->column_count) return;
    line.text = std::move(text);
    for (std::size_t i = 0; i <= skip; ++i) reader_.next();
    return;
  }
}

bool CurveFile::holds_curve(const Line& line) {
  const std::string_view text = trimmed(line.text);
  if (line.too_long) return true;
  if (std::ranges::all_of(text, [](char c) { return is_one_of(c, "\t;,| \"\xc2\xa0"); }) ||
      is_comment(text))
    return false;
  if (in_script_) return is_one_of(text.front(), "[<");
  if (line.number == 1 && text.size() <= 5 && text.starts_with("sep=")) return false;
  return !adopts_header(line);
}

std::vector<Entry> CurveFile::next_entries() {
  constexpr std::size_t max_entries = 2000;
  if (!std::exchange(started_, true)) skip_title();
  std::vector<Entry> entries;
  while (entries.empty() || (reader_.ready() && entries.size() < max_entries)) {
    auto line = reader_.next();
    if (!line) break;
    if (!holds_curve(*line)) continue;
    join_quoted_lines(*line);
    entries.push_back({std::move(*line), header_});
  }
  return entries;
}

}  // namespace ectors
