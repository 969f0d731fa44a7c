// The rows of a file, once its layout is known.
#pragma once

#include <functional>
#include <memory>
#include <string>
#include <vector>

#include "ectors/error.hpp"
#include "input/files/line_reader.hpp"
#include "input/text/curve_text.hpp"

namespace ectors::input {

/// What the user says about a file, in place of any guess.
struct FileOptions {
  /// The names of the leading columns of a file with no header.
  std::vector<std::string> columns;
  /// A curve whose parameters are names of columns.
  std::string curve;
  /// One of `format_names`, or empty.
  std::string format;
};

/// Thread-safe. Throws InputError.
using RowParser = std::function<GivenCurve(const std::string& row, Remarks& remarks)>;

/// Text that should be one curve. Entries are cut out in order, and parsed in parallel.
struct Entry {
  Line line;
  /// Null for a line that is skipped, and has only a guess to tell of.
  std::shared_ptr<const RowParser> parser;
  /// The lines of the file that it accounts for. It has none if it shares one with an earlier
  /// entry.
  Word line_count = 0;
  /// The guesses that were made before it was cut out.
  std::vector<Remark> guesses;
};

inline Entry refused_entry(Word line_number, const std::string& reason) {
  const auto refusal = [reason](const std::string& /*row*/, Remarks& /*remarks*/) -> GivenCurve {
    throw InputError(reason);
  };
  return {{line_number}, std::make_shared<RowParser>(refusal)};
}

class RowReader {
 public:
  virtual ~RowReader() = default;

  /// For `--verbose`.
  [[nodiscard]] virtual std::string description() const = 0;

  /// Adds the entries of a line that is not blank. It may take further lines that belong to it.
  virtual void read(Line line, LineReader& reader, std::vector<Entry>& entries) = 0;

  /// Whether it holds the start of an entry that a later line will end.
  [[nodiscard]] virtual bool is_inside_entry() const { return false; }

  /// Whether the file is cut off if it ends here.
  [[nodiscard]] virtual bool is_unfinished() const { return false; }

  /// Whether a line that starts like a comment is a row all the same.
  [[nodiscard]] virtual bool claims(const Line& /*line*/) const { return false; }

  /// Whether a header further down starts a new table, as when files are joined.
  [[nodiscard]] virtual bool yields_to_header() const { return false; }
};

}  // namespace ectors::input
