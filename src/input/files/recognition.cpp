#include "input/files/recognition.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "base/strings.hpp"
#include "ectors/error.hpp"
#include "input/files/comment_header.hpp"
#include "input/files/download.hpp"
#include "input/files/fields.hpp"
#include "input/files/formats.hpp"
#include "input/files/free_line.hpp"
#include "input/files/free_lines.hpp"
#include "input/files/json_file.hpp"

#include "input/files/table.hpp"
#include "input/text/reserved_words.hpp"

namespace ectors::input {
namespace {

std::optional<GivenCurve> free_curve(const Line& line, std::string& label) {
  try {
    return parse_free_line(line.text, label);
  } catch (const InputError&) {
    return std::nullopt;
  }
}

/// Whether the line is a curve beyond doubt, where "Survey, 12, 2026" may be a title.
bool is_plain_curve(const Line& line) {
  std::string label;
  return line.text.size() > 10'000 ||
         (free_curve(line, label) && (label.empty() || contains_any(line.text, "[{=")));
}

class Recognizer {
 public:
  Recognizer(LineReader& reader, const FileOptions& options) : reader_(reader), options_(options) {}

  std::unique_ptr<FileFormat> run() {
    constexpr std::size_t max_title_lines = 50;
    constexpr std::size_t max_lines = 1000;
    for (; at_ < max_lines && titles_.size() < max_title_lines && reader_.peek(at_) != nullptr;
         ++at_) {
      const Line line = *reader_.peek(at_);
      if (is_remark(line)) continue;
      if (auto format = format_from(line)) return format;
      titles_.push_back(line);
      if (is_plain_curve(line)) break;
    }
    const Line first = titles_.empty() ? Line{} : titles_[0];
    if (!options_.curve.empty() && !titles_.empty())
      require_columns(cells_of(first.text), options_.curve);
    warn_of_other_meaning(comments_);
    return free_lines(first, is_named_ ? Entry::Numbers::named : Entry::Numbers::unnamed);
  }

 private:
  bool is_remark(const Line& line) {
    const std::string_view text = trimmed(line.text);
    if (in_block_comment_ || text.starts_with("/*")) {
      in_block_comment_ = !contains(text, "*/");
      return true;
    }
    if (is_blank(line)) return true;
    if (!has_comment_mark(text)) return false;
    comments_.push_back(line);
    return true;
  }

  std::unique_ptr<FileFormat> format_from(const Line& line) {
    const std::string_view text = trimmed(line.text);
    if (starts_download(text)) {
      skip(at_);
      return download_script(options_);
    }
    // A comment cannot rename the keys of JSON.
    if (auto format = starts_json(text) ? nullptr : table_named_by_comments(line)) {
      skip(at_);
      return format;
    }
    if (auto format = titles_.empty() ? format_starting_with(text, options_) : nullptr)
      return format;
    if (options_.curve.empty() && is_plain_curve(line)) return nullptr;
    auto header = parse_header(line.text, options_);
    if (const Line* const below = header ? nullptr : reader_.peek(at_ + 1);
        below != nullptr && has_only_bare_numbers(replaced(below->text, "=HYPERLINK", "")))
      check_not_a_download(cells_of(text, "\t;,|"), options_);
    if (!header || is_title(*header)) return nullptr;
    warn_of_other_meaning(comments_);
    warn_of_other_meaning(titles_);
    skip(at_ + 1);
    return table_under(std::move(*header), options_);
  }

  /// A title may mention a and b, but the words of a header are as many as the cells below it.
  bool is_title(const Header& header) {
    const std::size_t count = header.columns.names.size();
    const Line* const below = header.delimiter == ' ' ? reader_.peek(at_ + 1) : nullptr;
    return below != nullptr && count > header.columns.of_curve.size() &&
           split_fields(below->text, ' ').size() != count;
  }

  std::unique_ptr<FileFormat> table_named_by_comments(const Line& row) {
    auto format = table_named_in_comment(row);
    return format ? std::move(format) : table_named_in_prose(row);
  }

  /// A comment is the header if it names each cell of the first row, as "# c4 c6" does.
  std::unique_ptr<FileFormat> table_named_in_comment(const Line& row) {
    for (std::size_t i = comments_.size(); i-- > 0;) {
      const auto* const comment = &comments_[i];
      const std::string_view text = trimmed(
          std::string_view(comment->text)
              .substr(std::min(comment->text.size(), comment->text.find_first_not_of("#/\\% "))));
      const bool is_download =
          text.starts_with('[') && text.ends_with(']') && contains(row.text, "\t");
      const auto names = cells_of(is_download ? text.substr(1, text.size() - 2) : text);
      const std::size_t delimiter = delimiters.find_first_of(row.text);
      if (delimiter == npos || names.size() < 2 || contains(text, "=") ||
          split_fields(row.text, delimiters[delimiter]).size() != names.size())
        continue;
      auto columns =
          is_download ? download_columns(names, options_) : columns_named(names, options_.curve);
      if (columns && (is_download ||
                      adds_meaning(*columns, split_fields(row.text, delimiters[delimiter]), row))) {
        return table_under({delimiters[delimiter], std::move(*columns)}, options_);
      }
    }
    return nullptr;
  }

  std::unique_ptr<FileFormat> table_named_in_prose(const Line& row) {
    for (const Line& comment : comments_) {
      const std::string_view text = trimmed(comment.text).substr(1);
      if (const auto names = cells_of(without_brackets(trimmed(text)), "\t;,|");
          names.size() > 1 && has_only_bare_numbers(row.text))
        check_not_a_download(names, options_);
    }
    const auto columns = columns_in_comments(comments_, row.text, options_);
    if (!columns) return nullptr;
    if (adds_meaning(*columns, flat_cells(without_comment(row.text)), row))
      return table_without_header(*columns, options_);
    is_named_ = true;
    return nullptr;
  }

  /// Whether the row is a curve under the names, and not the same curve without them.
  static bool adds_meaning(const Columns& columns, const std::vector<std::string>& cells,
                           const Line& row) {
    std::string label;
    const auto unnamed = free_curve(row, label);
    try {
      const GivenCurve named = columns.read(cells, label);
      return !unnamed || named.short_model() != unnamed->short_model();
    } catch (const InputError&) {
      return false;
    }
  }

  /// Of skipped lines that speak of another field, or of an equation other than the usual one.
  void warn_of_other_meaning(const std::vector<Line>& lines) const {
    for (const Line& line : lines) {
      std::string packed = lower_case(line.text);
      std::erase_if(packed, [](char c) { return is_one_of(c, " *_{}"); });
      const bool has_equation = contains(packed, "=x^3") && !contains(packed, "=x^3+ax+b") &&
                                !contains(packed, "=x^3+a2x^2+a4x+a6") && options_.curve.empty();
      if (!has_equation && !names_other_field(line.text)) continue;
      options_.warn("line " + std::to_string(line.number) + ", " + excerpt(trimmed(line.text)) +
                    ", is skipped. " +
                    (has_equation ? "If it gives the equation of the rows, use --curve"
                                  : "Every answer is over Q"));
      return;
    }
  }

  void skip(std::size_t count) {
    for (std::size_t i = 0; i < count; ++i) reader_.next();
  }

  LineReader& reader_;
  const FileOptions& options_;
  std::size_t at_ = 0;
  bool in_block_comment_ = false;
  /// Whether a comment names the columns as free lines are read anyway.
  bool is_named_ = false;
  std::vector<Line> comments_;
  /// The lines that were not understood.
  std::vector<Line> titles_;
};

}  // namespace

bool is_blank(const Line& line) {
  return std::ranges::all_of(line.text,
                             [](char c) { return is_one_of(c, "\t;,| \"\xc2\xa0\v\f"); }) ||
         (line.number == 1 && line.text.size() <= 5 && line.text.starts_with("sep="));
}

bool has_comment_mark(std::string_view text) {
  const auto starts = [&](std::string_view mark) { return text.starts_with(mark); };
  constexpr std::array marks{"#", "\"#", "//", "\\\\", "%", "```"};
  constexpr std::array spreadsheet_errors{"#DIV/0!", "#N/A",  "#NAME?", "#NULL!",
                                          "#NUM!",   "#REF!", "#VALUE!"};
  return !is_digit(text.front()) && std::ranges::any_of(marks, starts) &&
         std::ranges::none_of(spreadsheet_errors, starts);
}

std::unique_ptr<FileFormat> recognize_format(LineReader& reader, const FileOptions& options) {
  return Recognizer(reader, options).run();
}

}  // namespace ectors::input
