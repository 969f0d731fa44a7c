// The lines of a file that should hold curves, without its titles, headers and comments.
#pragma once

#include <memory>

#include "input/files/header.hpp"
#include "input/files/line_reader.hpp"

namespace ectors {

struct Entry {
  Line line;
  /// Null if the file has none.
  std::shared_ptr<const Header> header;

  /// Sets the label, if there is one, even if it then throws InputError. Thread-safe.
  [[nodiscard]] RationalCurve parse(std::string& label) const;
};

class CurveFile {
 public:
  explicit CurveFile(int descriptor) : reader_(descriptor) {}

  /// The next entries, as many as have arrived. None at the end of the file.
  std::vector<Entry> next_entries();

 private:
  /// Skips to the first header, or to the data of a downloaded script, if only a title is before.
  void skip_title();
  bool is_comment(std::string_view text);
  bool adopts_header(const Line& line);
  void join_quoted_lines(Line& line);
  bool holds_curve(const Line& line);

  LineReader reader_;
  std::shared_ptr<const Header> header_;
  bool started_ = false;
  bool in_block_comment_ = false;
  /// The file is an LMFDB download for Sage, Magma or PARI: a list of rows, and then code.
  bool in_script_ = false;
};

}  // namespace ectors
