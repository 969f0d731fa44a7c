#include "input/files/formats.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "base/strings.hpp"
#include "input/files/download.hpp"
#include "input/files/fields.hpp"
#include "input/files/free_lines.hpp"
#include "input/files/json_file.hpp"
#include "input/files/published_tables.hpp"
#include "input/files/recognition.hpp"
#include "input/files/table.hpp"

namespace ectors::input {
namespace {

using Opened = std::unique_ptr<FileFormat>;

/// A format that needs no header from the reader.
struct NamedFormat {
  std::string_view name;
  bool (*starts)(std::string_view line);
  Opened (*open)(const FileOptions& options);
  /// Whether its columns have names, which --curve can refer to.
  bool has_names;
};

constexpr auto formats = std::to_array<NamedFormat>(
    {{"lmfdb", starts_download, download_script, true},
     {"json", starts_json, json_file, true},
     {"ecdata", is_ecdata_line, [](const FileOptions& /*options*/) { return ecdata_file(); },
      false},
     {"stein-watkins", is_stein_watkins_line,
      [](const FileOptions& /*options*/) { return stein_watkins_file(); }, false},
     {"lines", nullptr,
      [](const FileOptions& /*options*/) { return free_lines({}, Entry::Numbers::named); },
      false}});

Opened table_with_header(LineReader& reader, const FileOptions& options) {
  while (const auto line = reader.next()) {
    if (is_blank(*line) || has_comment_mark(trimmed(line->text))) continue;
    if (auto header = parse_header(line->text, options))
      return table_under(std::move(*header), options);
    require_columns(cells_of(line->text), options.curve);
    break;
  }
  throw InputError("the table has no header: add one, or give --columns");
}

}  // namespace

std::vector<std::string> format_names() {
  std::vector<std::string> names{"table"};
  for (const NamedFormat& format : formats) names.emplace_back(format.name);
  return names;
}

Opened format_starting_with(std::string_view line, const FileOptions& options) {
  for (const NamedFormat& format : formats) {
    if (format.starts != nullptr && (format.has_names || options.curve.empty()) &&
        format.starts(line))
      return format.open(options);
  }
  return nullptr;
}

Opened open_format(LineReader& reader, const FileOptions& options) {
  if (const auto* const named = std::ranges::find(formats, options.format, &NamedFormat::name);
      named != formats.end()) {
    if (named->has_names || (options.curve.empty() && options.columns.empty()))
      return named->open(options);
    throw InputError("the format " + options.format +
                     " has no named columns, and so takes neither --curve nor --columns");
  }
  if (options.columns.empty())
    return options.format.empty() ? recognize_format(reader, options)
                                  : table_with_header(reader, options);
  const Line* const first = reader.peek(0);
  if (options.format.empty() && first != nullptr && starts_json(trimmed(first->text)))
    return json_file(options);
  return table_without_header(require_columns(options.columns, options.curve), options);
}

}  // namespace ectors::input
