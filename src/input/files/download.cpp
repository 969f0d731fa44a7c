#include "input/files/download.hpp"

#include <algorithm>
#include <deque>

#include "base/strings.hpp"
#include "ectors/error.hpp"
#include "input/files/fields.hpp"
#include "input/files/free_line.hpp"

namespace ectors::input {
namespace {

enum class List { none, columns, labels, data };

/// The list that the line starts, if any. Leaves the text from its bracket on.
List take_assignment(std::string_view& line) {
  const std::size_t mark = line.substr(0, 40).find('=');
  if (mark == std::string_view::npos) return List::none;
  std::string_view name = trimmed(line.substr(0, mark));
  if (name.ends_with(':')) name = trimmed(name.substr(0, name.size() - 1));
  std::string_view value = trimmed(line.substr(mark + 1));
  // gp needs braces around a list of several lines.
  if (value.starts_with("{[")) value.remove_prefix(1);
  if (value.empty() || !is_one_of(value[0], "[{")) return List::none;
  // "data = [0,1]" is a curve with a name.
  const std::string_view inside = trimmed(value.substr(1));
  if (!inside.empty() && (is_digit(inside[0]) || inside[0] == '-')) return List::none;
  const List list = name == "columns"  ? List::columns
                    : name == "labels" ? List::labels
                    : name == "data"   ? List::data
                                       : List::none;
  if (list != List::none) line = value;
  return list;
}

/// Without the brackets of any of the languages.
std::string_view inside_of(std::string_view row) {
  if (row.size() < 2 || !is_one_of(row[0], "[{(<")) return row;
  return trimmed(row.substr(1, row.size() - 2));
}

class Download final : public FileFormat {
 public:
  explicit Download(FileOptions options) : options_(std::move(options)) {}

  [[nodiscard]] std::string description() const override {
    return "an LMFDB download; " +
           (columns_ ? columns_->description() : "each row of `data` is a curve");
  }

  void read(Line line, LineReader& reader, std::vector<Entry>& entries) override {
    if (line.too_long)
      throw InputError("line " + std::to_string(line.number) + " of the download is too long");
    std::string_view text = trimmed(line.text);
    if (list_ == List::none) list_ = take_assignment(text);
    for (std::size_t at = 0; at < text.size() && list_ != List::none; ++at) {
      if (item_.text.empty()) item_.number = line.number;
      scan(text, at, entries);
    }
    if (!item_.text.empty()) item_.text += ' ';
    if (list_ != List::none && reader.peek(0) == nullptr) {
      entries.push_back(refused_entry(line.number, "the download is cut off: its list never ends"));
    }
  }

 private:
  void scan(std::string_view text, std::size_t at, std::vector<Entry>& entries) {
    const char c = text[at];
    if (c == '"' && (at == 0 || text[at - 1] != '\\')) in_quotes_ = !in_quotes_;
    if (!in_quotes_) {
      // Magma's lists are [* ... *], and a backslash continues a line.
      const bool marks_list =
          c == '*' && ((at > 0 && text[at - 1] == '[') || text.substr(at).starts_with("*]"));
      if (marks_list || c == '\\' || (is_space(c) && item_.text.empty())) return;
      if (is_one_of(c, "[{(<") && ++depth_ == 1) return;
      if (is_one_of(c, "]})>")) --depth_;
      if (depth_ == 0 || (depth_ == 1 && c == ',')) return end_item(entries);
    }
    if (item_.text.size() < LineReader::max_line_bytes) item_.text += c;
    item_.too_long = item_.text.size() >= LineReader::max_line_bytes;
  }

  void end_item(std::vector<Entry>& entries) {
    Line item = std::exchange(item_, {});
    item.text = std::string(trimmed(item.text));
    if (!item.text.empty() && list_ == List::data)
      entries.push_back(entry_of(std::move(item)));
    else if (!item.text.empty() && list_ == List::columns)
      names_.emplace_back(unquoted(item.text));
    else if (!item.text.empty())
      labels_.emplace_back(unquoted(item.text));
    if (depth_ == 0 && std::exchange(list_, List::none) == List::columns) adopt_columns();
  }

  void adopt_columns() {
    columns_ = download_columns(std::exchange(names_, {}), options_);
    parser_ = std::make_shared<CurveParser>(
        [columns = *columns_](std::string_view row, std::string& label) {
          // A download of one column has no list around it.
          const bool is_bare = columns.names.size() == 1 && !inside_of(row).starts_with('[');
          auto cells = split_fields(is_bare ? row : inside_of(row), ',');
          if (cells.size() != columns.names.size()) {
            throw InputError("the row has " + std::to_string(cells.size()) +
                             " cells, but `columns` has " + std::to_string(columns.names.size()));
          }
          return columns.read(cells, label);
        });
  }

  Entry entry_of(Line row) {
    if (columns_ || labels_.empty()) return {std::move(row), parser_};
    const auto parser = [name = std::move(labels_.front())](std::string_view text,
                                                            std::string& label) {
      label = name;
      return parse_saved_curve(text);
    };
    labels_.pop_front();
    return {std::move(row), std::make_shared<CurveParser>(parser)};
  }

  FileOptions options_;
  std::vector<std::string> names_;
  std::optional<Columns> columns_;
  std::deque<std::string> labels_;
  std::shared_ptr<const CurveParser> parser_ = std::make_shared<CurveParser>(parse_free_line);
  List list_ = List::none;
  int depth_ = 0;
  bool in_quotes_ = false;
  Line item_;
};

}  // namespace

bool starts_download(std::string_view line) { return take_assignment(line) != List::none; }

std::unique_ptr<FileFormat> download_script(const FileOptions& options) {
  return std::make_unique<Download>(options);
}

Columns download_columns(const std::vector<std::string>& names, const FileOptions& options) {
  if (!options.curve.empty()) return require_columns(names, options.curve);
  auto columns = columns_named(names, "");
  if (const auto field = (columns ? *columns : Columns{names}).field_column()) {
    throw InputError("the download has the column " + excerpt(*field) +
                     ", so its curves are over number fields, and only Q is supported");
  }
  if (!columns) {
    throw InputError(
        "the download has no a-invariants: show the column \"Weierstrass coefficients\" (ainvs) "
        "in the LMFDB, and download it again");
  }
  return std::move(*columns);
}

}  // namespace ectors::input
