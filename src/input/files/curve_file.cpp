#include "input/files/curve_file.hpp"

#include <algorithm>
#include <string_view>
#include <utility>

#include "base/strings.hpp"
#include "input/files/formats.hpp"
#include "input/files/recognition.hpp"
#include "input/files/table.hpp"

namespace ectors::input {
namespace {

/// A header has no number, except in names such as a4 and c6.
bool has_no_numbers(std::string_view text) {
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (is_digit(text[i]) && (i == 0 || !is_one_of(text[i - 1], "aAcC"))) return false;
  }
  return true;
}

}  // namespace

CurveFile::CurveFile(int descriptor, FileOptions options)
    : reader_(descriptor), options_(std::move(options)), format_(open_format(reader_, options_)) {}

bool CurveFile::is_blank_or_comment(const Line& line) {
  const std::string_view text = trimmed(line.text);
  if (line.too_long) return false;
  if (in_block_comment_ || text.starts_with("/*")) {
    in_block_comment_ = !contains(text, "*/");
    return true;
  }
  return is_blank(line) || (has_comment_mark(text) && !format_->claims(text));
}

bool CurveFile::adopts_header(const Line& line) {
  if (!format_->yields_to_header() || !has_no_numbers(line.text)) return false;
  auto header = parse_header(line.text, options_);
  if (!header || (header->delimiter == ' ' &&
                  header->columns.names.size() > header->columns.of_curve.size() + 1))
    return false;
  format_ = table_under(std::move(*header), options_);
  return true;
}

std::vector<Entry> CurveFile::next_entries(std::size_t max_entries) {
  std::vector<Entry> entries;
  while (entries.empty() || (reader_.ready() && entries.size() < max_entries)) {
    auto line = reader_.next();
    if (!line) break;
    if (!is_blank_or_comment(*line) && !adopts_header(*line))
      format_->read(std::move(*line), reader_, entries);
  }
  return entries;
}

}  // namespace ectors::input
