#include "input/files/table.hpp"

#include <algorithm>

#include "base/strings.hpp"
#include "ectors/error.hpp"
#include "input/files/fields.hpp"
#include "input/text/second_readings.hpp"

namespace ectors::input {
namespace {

/// Whether a line with a word such as "curve" is a title or a curve, and not a header.
bool is_prose(const std::vector<std::string>& cells, char delimiter) {
  const auto is_data = [](const std::string& cell) {
    return looks_numeric(cell) || cell.starts_with('[') || contains(link_text(cell), "=");
  };
  const auto is_known = [](const std::string& cell) {
    return normal_name(cell) == "ainvs" || normal_name(cell).ends_with("label");
  };
  return std::ranges::any_of(cells, is_data) ||
         (delimiter == ' ' && cells.size() > 1 && std::ranges::none_of(cells, is_known));
}

[[noreturn]] void refuse_cell_count(std::size_t count, const std::string& expected) {
  throw InputError("the line has " + std::to_string(count) + " cells, but " + expected);
}

GivenCurve parse_row(const Header& header, std::string_view line, std::string& label) {
  const std::size_t count = header.columns.names.size();
  std::vector<std::string> cells = split_fields(line, header.delimiter);
  if (cells.size() < count && header.columns.build && contains_any(line, "([") &&
      flat_cells(line).size() == count)
    cells = flat_cells(line);
  if (cells.size() > count) {
    if (header.columns.of_label) label = link_text(cells[*header.columns.of_label]);
    refuse_cell_count(cells.size(), "the header has " + std::to_string(count));
  }
  cells.resize(count);
  return header.columns.read(cells, label);
}

void warn_of_field(const Columns& columns, const FileOptions& options) {
  if (const auto name = columns.field_column()) {
    options.warn("the column " + excerpt(*name) +
                 " may name a field. It is ignored, and every answer is over Q");
  }
}

class Table final : public FileFormat {
 public:
  explicit Table(Header header)
      : header_(std::move(header)),
        parser_(std::make_shared<CurveParser>(std::bind_front(parse_row, header_))) {}

  [[nodiscard]] std::string description() const override {
    return "a table with a header; " + header_.columns.description();
  }
  [[nodiscard]] bool yields_to_header() const override { return true; }

  /// "#7,0,1" is a row with a label.
  [[nodiscard]] bool claims(std::string_view line) const override {
    if (header_.columns.of_label != 0 || header_.delimiter == ' ' || line.starts_with("# "))
      return false;
    const auto cells = split_fields(line, header_.delimiter);
    return std::ranges::all_of(header_.columns.of_curve, [&](std::size_t column) {
      return column < cells.size() &&
             (looks_numeric(cells[column]) || cells[column].starts_with('['));
    });
  }

  void read(Line line, LineReader& reader, std::vector<Entry>& entries) override {
    if (ends_inside_quotes(line.text, header_.delimiter)) join_quoted_lines(line, reader);
    entries.push_back({std::move(line), parser_});
  }

 private:
  /// A stray quote must not swallow the curves below it, so the result has to be one whole row.
  void join_quoted_lines(Line& line, LineReader& reader) const {
    constexpr std::size_t max_lines = 50;
    std::string text = line.text;
    for (std::size_t skip = 0; skip < max_lines && text.size() < LineReader::max_line_bytes;
         ++skip) {
      const Line* const more = reader.peek(skip);
      if (more == nullptr || (claims(more->text) && !contains(more->text, "\""))) return;
      text += "\n" + more->text;
      if (ends_inside_quotes(text, header_.delimiter)) continue;
      if (split_fields(text, header_.delimiter).size() > header_.columns.names.size()) return;
      line.text = std::move(text);
      for (std::size_t i = 0; i <= skip; ++i) reader.next();
      return;
    }
  }

  Header header_;
  std::shared_ptr<const CurveParser> parser_;
};

class TableWithoutHeader final : public FileFormat {
 public:
  explicit TableWithoutHeader(const Columns& columns)
      : description_("a table with no header; " + columns.description()),
        parser_(std::make_shared<CurveParser>(std::bind_front(parse_leading_cells, columns))) {}

  [[nodiscard]] std::string description() const override { return description_; }
  void read(Line line, LineReader& /*reader*/, std::vector<Entry>& entries) override {
    entries.push_back({std::move(line), parser_});
  }

 private:
  std::string description_;
  std::shared_ptr<const CurveParser> parser_;
};

}  // namespace

GivenCurve parse_leading_cells(const Columns& columns, std::string_view line, std::string& label) {
  const std::size_t needed = std::ranges::max(columns.of_curve) + 1;
  const bool has_tuple = contains_any(line, "([{") && contains(line, ",");
  if (std::vector<std::string> cells =
          has_tuple && columns.build ? flat_cells(line) : std::vector<std::string>();
      cells.size() == columns.names.size()) {
    check_commas(without_brackets(trimmed(line)));
    return columns.read(cells, label);
  }
  for (const char delimiter : table_delimiters) {
    std::vector<std::string> cells =
        split_fields(has_tuple && needed > 1 ? without_brackets(trimmed(line)) : line, delimiter);
    if (cells.size() < std::max<std::size_t>(needed, 2) ||
        (delimiter == ':' && needed == 1 && contains(line, ": ")))
      continue;
    if (delimiter == ',') check_commas(line);
    cells.resize(columns.names.size());
    return columns.read(cells, label);
  }
  if (needed > 1)
    refuse_cell_count(cells_of(line).size(), "--columns needs " + std::to_string(needed));
  std::vector<std::string> cells = cells_of(line);
  cells.resize(columns.names.size());
  return columns.read(cells, label);
}

std::optional<Header> parse_header(std::string_view line, const FileOptions& options) {
  constexpr std::size_t max_header_bytes = 100'000;
  if (line.size() > max_header_bytes) return std::nullopt;
  for (const char delimiter : table_delimiters) {
    if (delimiter != ' ' && !is_one_of(delimiter, line)) continue;
    if (delimiter == ':' && contains_any(trimmed(line), " =")) continue;
    // Unnamed columns at the end count too.
    std::vector<std::string> names = split_fields(std::string(line) + delimiter + "end", delimiter);
    names.pop_back();
    if (names.empty() || (delimiter == ' ' && contains(line, "="))) continue;
    auto columns = columns_named(names, options.curve);
    if (!columns || (!columns->build && is_prose(names, delimiter))) continue;
    // The spaces in a single column belong to its curves.
    return Header{names.size() == 1 ? '\t' : delimiter, std::move(*columns)};
  }
  return std::nullopt;
}

std::unique_ptr<FileFormat> table_under(Header header, const FileOptions& options) {
  warn_of_field(header.columns, options);
  return std::make_unique<Table>(std::move(header));
}

std::unique_ptr<FileFormat> table_without_header(const Columns& columns,
                                                 const FileOptions& options) {
  warn_of_field(columns, options);
  return std::make_unique<TableWithoutHeader>(columns);
}

}  // namespace ectors::input
