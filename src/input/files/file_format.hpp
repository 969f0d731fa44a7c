// The one way in which a file holds its curves.
#pragma once

#include <functional>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "base/namespaces.hpp"
#include "input/files/line_reader.hpp"
#include "math/curve/rational_curve.hpp"
#include "math/genus_one/given_curve.hpp"

namespace ectors::input {

/// What the user says about a file, in place of any guess.
struct FileOptions {
  /// The names of the leading columns of a file with no header.
  std::vector<std::string> columns;
  /// A curve whose parameters are names of columns.
  std::string curve;
  std::function<void(const std::string&)> warn = [](const std::string& /*message*/) {};
  /// One of `format_names`, or empty.
  std::string format;
};

/// Sets the label, if there is one, even if it then throws InputError. Thread-safe.
using CurveParser = std::function<GivenCurve(std::string_view text, std::string& label)>;

/// Text that should be one curve. Entries are cut out in order, and parsed in parallel.
struct Entry {
  /// Whether a header or a format says what its numbers are.
  enum class Numbers { named, unnamed };
  Line line;
  std::shared_ptr<const CurveParser> parser;
  Numbers numbers = Numbers::named;

  /// Whether its numbers are taken for a curve with nothing to say that they are one.
  [[nodiscard]] bool is_bare() const;

  [[nodiscard]] GivenCurve parse(std::string& label) const;
};

/// An entry that throws InputError with this reason.
Entry refused_entry(Word line_number, const std::string& reason);

class FileFormat {
 public:
  virtual ~FileFormat() = default;

  /// For `--verbose`.
  [[nodiscard]] virtual std::string description() const = 0;
  /// Adds the entries of a line that is not blank. It may take further lines that belong to it.
  virtual void read(Line line, LineReader& reader, std::vector<Entry>& entries) = 0;
  /// Whether a line that starts like a comment is data all the same.
  [[nodiscard]] virtual bool claims(std::string_view /*line*/) const { return false; }
  /// Whether a header further down starts a new table, as when files are joined.
  [[nodiscard]] virtual bool yields_to_header() const { return false; }
};

}  // namespace ectors::input
