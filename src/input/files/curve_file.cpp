#include "input/files/curve_file.hpp"

#include <utility>

#include "input/files/free_lines.hpp"
#include "input/files/table.hpp"

namespace ectors::input {

CurveFile::CurveFile(int descriptor, FileOptions options)
    : reader_(descriptor), options_(std::move(options)), layout_(find_layout(reader_, options_)) {}

bool CurveFile::starts_next_table(const Line& line) {
  if (!layout_.rows->yields_to_header() || !has_no_numbers(line.text)) return false;
  const auto table = parse_header(Phrase(Source(line.text, false)), options_);
  if (!table ||
      (table->separator == ' ' && table->columns.names.size() > table->columns.of_curve.size() + 1))
    return false;
  layout_.rows = table_rows(*table, "a header");
  return true;
}

CurveFile::Count CurveFile::count_for(const Line& line) {
  using enum CommentTracker::Kind;
  const CommentTracker::Kind kind = comments_.kind_of(line);
  const bool is_in_head = line.number < layout_.first_row;
  if (kind == blank) return &SkippedLines::blank;
  if (kind == rule || line.number == layout_.header) return &SkippedLines::header;
  if (kind == block || (kind == comment && (is_in_head || !layout_.rows->claims(line))))
    return &SkippedLines::comment;
  if (is_in_head) return &SkippedLines::title;
  return starts_next_table(line) ? &SkippedLines::header : nullptr;
}

void CurveFile::skip(Line line, Count count, std::vector<Entry>& entries) {
  ++(skipped_.*count);
  if (count != &SkippedLines::comment && count != &SkippedLines::title) return;
  doubt_heading(line, headings_);
  if (auto guesses = doubt_skipped(line, count == &SkippedLines::title); !guesses.empty())
    entries.push_back({std::move(line), nullptr, 0, std::move(guesses)});
}

void CurveFile::account_for(std::span<Entry> entries) {
  for (Entry& entry : entries) entry.guesses = headings_.all;
  if (!entries.empty()) {
    entries[0].line_count = std::exchange(pending_, 0);
  } else if (!layout_.rows->is_inside_entry()) {
    skipped_.header += std::exchange(pending_, 0);
  }
}

std::vector<Entry> CurveFile::next_entries(std::size_t max_entries) {
  std::vector<Entry> entries;
  while (!has_ended_ && (entries.empty() || (reader_.ready() && entries.size() < max_entries))) {
    const std::size_t first_new = entries.size();
    const Word taken = reader_.taken();
    auto line = reader_.next();
    has_ended_ = !line;
    if (has_ended_) {
      if (layout_.rows->is_unfinished())
        entries.push_back(refused_entry(taken, "the file is cut off: its list never ends"));
    } else if (const Count count = count_for(*line)) {
      skip(std::move(*line), count, entries);
      continue;
    } else {
      layout_.rows->read(std::move(*line), reader_, entries);
      pending_ += reader_.taken() - taken;
    }
    account_for(std::span(entries).subspan(first_new));
  }
  return entries;
}

std::optional<GivenCurve> parse_entry(const Entry& entry, Remarks& remarks) {
  if (entry.parser && entry.line.too_long) refuse_too_many_digits();
  auto curve =
      entry.parser ? std::optional((*entry.parser)(entry.line.text, remarks)) : std::nullopt;
  if (remarks.label.size() == 5 && lower_case(remarks.label) == "total")
    throw InputError(
        "this looks like a spreadsheet's row of totals; remove it, or change its label");
  for (const auto& [topic, place] : entry.guesses) {
    if (topic != &unused_equation || remarks.is_from_numbers) remarks.add(*topic, place);
  }
  return curve;
}

}  // namespace ectors::input
