// A file of curves, in which every line is accounted for.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "input/files/layout.hpp"
#include "input/files/skipped_lines.hpp"

namespace ectors::input {

/// The lines that no entry accounts for.
struct SkippedLines {
  Word blank = 0;
  Word comment = 0;
  Word title = 0;
  /// With the other lines that only frame the rows: brackets, code, and the heads of classes.
  Word header = 0;
};

class CurveFile {
 public:
  /// Reads the first lines. Throws InputError if they show that the file cannot be read.
  CurveFile(int descriptor, FileOptions options);

  /// The format, and the columns that hold the curve, as far as the file has been read.
  [[nodiscard]] std::string description() const { return layout_.rows->description(); }

  /// The next entries, as many as have arrived, up to about a limit. None at the end of the file.
  std::vector<Entry> next_entries(std::size_t max_entries = 2000);

  /// Roughly. It is 0 for a pipe.
  [[nodiscard]] double share_read() const { return reader_.share_taken(); }

  [[nodiscard]] const SkippedLines& skipped() const { return skipped_; }

 private:
  using Count = Word SkippedLines::*;

  /// The count that the line adds to, or null if it has rows.
  Count count_for(const Line& line);
  bool starts_next_table(const Line& line);
  void skip(Line line, Count count, std::vector<Entry>& entries);
  void account_for(std::span<Entry> entries);

  LineReader reader_;
  FileOptions options_;
  FileLayout layout_;
  CommentTracker comments_;
  SkippedLines skipped_;
  /// The lines that were read for an entry that has not ended yet.
  Word pending_ = 0;
  /// The guesses about the titles and comments so far, which concern every later row.
  Remarks headings_;
  bool has_ended_ = false;
};

/// Thread-safe. There is no curve in a line that is skipped with a guess. Throws InputError.
std::optional<GivenCurve> parse_entry(const Entry& entry, Remarks& remarks);

}  // namespace ectors::input
