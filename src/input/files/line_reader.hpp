// The lines of a file in UTF-8, however it was saved.
#pragma once

#include <deque>
#include <optional>
#include <string>

#include "base/namespaces.hpp"
#include "math/arith/word.hpp"

namespace ectors::input {

struct Line {
  Word number = 0;
  std::string text;
  /// Then the text is only the start of the line.
  bool too_long = false;
};

/// Reads UTF-8, UTF-16 and UTF-32, with or without a byte-order mark, and takes a line that is not
/// valid UTF-8 for Windows-1252. Lines end in LF, CRLF or CR.
class LineReader {
 public:
  /// Room for five fractions of the largest size.
  static constexpr std::size_t max_line_bytes = 12'000'000;

  /// Reads from the descriptor, which it does not close.
  explicit LineReader(int descriptor) : descriptor_(descriptor) {}

  std::optional<Line> next();
  /// The line that comes after `skip` others, or null at the end.
  const Line* peek(std::size_t skip);
  /// The next line, unless a pipe keeps it waiting for more than a moment.
  const Line* peek_soon();

  /// Joins a line that ends in a backslash to the next, as Magma and gp continue a long number.
  void join_continued(Line& line);

  /// Whether `next` can answer without waiting for input.
  [[nodiscard]] bool ready() const { return !lines_.empty(); }
  /// The same for `peek`.
  [[nodiscard]] bool has_arrived(std::size_t skip) const { return skip < lines_.size(); }
  /// How many lines `next` has given.
  [[nodiscard]] Word taken() const { return current_.number - 1 - std::ssize(lines_); }
  /// Roughly their share of the file, or 0 if its size is unknown.
  [[nodiscard]] double share_taken() const;

 private:
  void read_more();
  void detect_encoding();
  std::string decode_wide_units();
  void cut_into_lines(std::string_view text);
  void end_line();

  int descriptor_;
  double bytes_read_ = 0;
  bool at_end_ = false;
  /// The bytes in a code unit; 0 until that is known.
  std::size_t unit_ = 0;
  bool big_endian_ = false;
  bool after_carriage_return_ = false;
  std::string undecoded_;
  Line current_{1};
  std::deque<Line> lines_;
};

}  // namespace ectors::input
