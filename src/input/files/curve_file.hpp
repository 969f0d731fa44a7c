// A file of curves. Its format is recognized once, from its first lines.
#pragma once

#include <cstddef>
#include <memory>
#include <string>
#include <vector>

#include "base/namespaces.hpp"
#include "input/files/file_format.hpp"

namespace ectors::input {

class CurveFile {
 public:
  /// Reads the first lines. Throws InputError if they show that the file cannot be read.
  CurveFile(int descriptor, FileOptions options);

  /// The format, and the columns that hold the curve, as far as the file has been read.
  [[nodiscard]] std::string description() const { return format_->description(); }

  /// The next entries, as many as have arrived, up to about a limit. None at the end of the file.
  std::vector<Entry> next_entries(std::size_t max_entries = 2000);

 private:
  bool is_blank_or_comment(const Line& line);
  bool adopts_header(const Line& line);

  LineReader reader_;
  FileOptions options_;
  std::unique_ptr<FileFormat> format_;
  bool in_block_comment_ = false;
};

}  // namespace ectors::input
