#include "input/files/long_lists.hpp"

#include <algorithm>
#include <deque>
#include <nlohmann/json.hpp>
#include <optional>
#include <utility>

#include "input/files/free_lines.hpp"
#include "input/files/table.hpp"
#include "input/text/accepted_lines.hpp"
#include "input/text/brackets.hpp"
#include "input/text/frame.hpp"

namespace ectors::input {
namespace {

/// Cuts the rows out of a list. An object outside any list is a row by itself.
class ListRows : public RowReader {
 public:
  [[nodiscard]] bool is_inside_entry() const override { return !row_.text.empty(); }
  [[nodiscard]] bool is_unfinished() const override { return is_open() || is_inside_entry(); }

 protected:
  [[nodiscard]] bool is_open() const { return brackets_.depth() > 0; }

  /// Takes text until a row or the list ends, and gives the row if there is one.
  std::optional<Line> take(std::string_view& text, const Line& line) {
    if (line.too_long)
      throw InputError("line " + std::to_string(line.number) + " is too long; indent the list");
    while (!text.empty()) {
      const bool is_quoted = brackets_.is_in_quotation();
      const std::string_view piece = take_piece(text, is_quoted);
      if (piece.empty()) continue;
      const bool was_open = is_open();
      const bool closes = brackets_.take(piece[0]).has_value() && !is_quoted;
      if (!was_open) is_in_list_ = piece == "[";
      if (is_in_list_ && !was_open) continue;
      const std::size_t depth_of_rows = is_in_list_ ? 1 : 0;
      if (brackets_.depth() < depth_of_rows + (piece == "," ? 1 : 0)) return end_row();
      // People leave a comma after a last entry.
      if (closes && trimmed(row_.text).ends_with(',')) row_.text.resize(row_.text.rfind(','));
      add(piece, line.number);
      if (closes && !is_open()) return end_row();
    }
    if (!brackets_.is_in_quotation()) add(" ", line.number);
    return std::nullopt;
  }

 private:
  /// One mark, an escape, or a run of other characters. It is empty for what is left out: the
  /// backslash that continues a line, and the stars of Magma's [* ... *].
  static std::string_view take_piece(std::string_view& text, bool is_quoted) {
    const auto is_plain = [](char c) { return is_digit(c) || is_letter(c) || is_one_of(c, "- "); };
    const std::size_t plain = std::ranges::find_if_not(text, is_plain) - text.begin();
    const bool is_escape = is_quoted && text[0] == '\\';
    const std::string_view piece = text.substr(0, is_escape ? 2 : std::max<std::size_t>(plain, 1));
    text.remove_prefix(piece.size());
    if (is_quoted) return piece;
    if (piece == "[" && text.starts_with('*')) text.remove_prefix(1);
    return piece == "\\" || (piece == "*" && text.starts_with(']')) ? "" : piece;
  }

  void add(std::string_view piece, Word line_number) {
    if (row_.text.empty() && trimmed(piece).empty()) return;
    while (row_.text.empty() && is_space(piece[0])) piece.remove_prefix(1);
    if (row_.text.empty()) row_.number = line_number;
    row_.too_long = row_.text.size() >= LineReader::max_line_bytes;
    if (!row_.too_long) row_.text += piece;
  }

  std::optional<Line> end_row() {
    return row_.text.empty() ? std::nullopt : std::optional(std::exchange(row_, {}));
  }

  Brackets brackets_;
  bool is_in_list_ = false;
  Line row_;
};

using Json = nlohmann::ordered_json;

/// The library would round a long integer, so each number becomes a string first.
std::string with_numbers_quoted(std::string_view json) {
  std::string quoted;
  bool in_string = false;
  bool in_number = false;
  for (std::size_t i = 0; i < json.size(); ++i) {
    const char c = json[i];
    const bool is_part =
        !in_string && (is_digit(c) || c == '-' || (in_number && is_one_of(c, ".eE+/")));
    if (is_part != std::exchange(in_number, is_part)) quoted += '"';
    quoted += c;
    if (in_string && c == '\\') quoted += json.substr(++i, 1);
    in_string = in_string != (c == '"');
  }
  return quoted;
}

GivenCurve parse_json_row(const FileOptions& options, const std::string& text, Remarks& remarks) {
  constexpr Word max_nesting = 1000;
  const bool may_be_object = text.starts_with('{') && std::ranges::count_if(text, [](char c) {
                                                        return c == '[' || c == '{';
                                                      }) < max_nesting;
  const Json row = may_be_object ? Json::parse(with_numbers_quoted(text), nullptr, false) : Json();
  if (!row.is_object()) {
    if (options.columns.empty()) return parse_unnamed_line(text, remarks);
    return Table{require_columns(options.columns, options.curve), ',', false}.read(
        without_brackets(Phrase(Source(text))), remarks);
  }
  Names names;
  std::deque<std::string> texts;
  std::deque<Source> sources;
  Cells cells;
  for (const auto& [name, value] : row.items()) {
    names.push_back(name);
    texts.push_back(value.is_string() ? value.get<std::string>()
                    : value.is_null() ? ""
                                      : replaced(value.dump(), "\"", ""));
    cells.emplace_back(sources.emplace_back(texts.back()));
  }
  auto columns = columns_named(names, options.curve);
  if (!columns && options.curve.empty() && !outline_of(Phrase(Source(text))).is_bare)
    return parse_unnamed_line(text, remarks);
  if (!columns) columns = require_columns(names, options.curve);
  if (columns->of_field)
    throw InputError("the key " + excerpt(names[*columns->of_field]) +
                     " may name a field, and only Q is supported; remove it");
  return columns->read(std::move(cells), remarks);
}

class JsonRows final : public ListRows {
 public:
  explicit JsonRows(const FileOptions& options)
      : parser_(std::make_shared<RowParser>(std::bind_front(parse_json_row, options))) {}

  [[nodiscard]] std::string description() const override {
    return "JSON; the keys of an object name its columns";
  }

  void read(Line line, LineReader& /*reader*/, std::vector<Entry>& entries) override {
    for (std::string_view text = line.text; !text.empty();) {
      if (auto row = take(text, line)) entries.push_back({std::move(*row), parser_});
    }
  }

 private:
  std::shared_ptr<const RowParser> parser_;
};

GivenCurve parse_download_row(const std::optional<Table>& table, const std::string& label,
                              const std::string& row, Remarks& remarks) {
  const Source source(row);
  if (table) return table->read(Phrase(source), remarks);
  GivenCurve curve = read_curve(Phrase(source), Context::line, remarks);
  if (!label.empty()) remarks.label = label;
  return curve;
}

class DownloadRows final : public ListRows {
 public:
  explicit DownloadRows(std::string curve) : curve_(std::move(curve)) {}

  [[nodiscard]] std::string description() const override {
    return "an LMFDB download; " +
           (table_ ? table_->columns.description() : "each row of `data` is a curve");
  }
  [[nodiscard]] bool is_inside_entry() const override {
    return list_ == "data" && ListRows::is_inside_entry();
  }

  void read(Line line, LineReader& reader, std::vector<Entry>& entries) override {
    reader.join_continued(line);
    std::string_view text = line.text;
    if (!is_open()) {
      const Source start(text.substr(0, 80));
      if (!starts_download(Phrase(start))) return;
      list_ = start.tokens()[0].text;
      text.remove_prefix(text.find('['));
    }
    do {
      if (auto row = take(text, line)) add(std::move(*row), entries);
    } while (!text.empty() && is_open());
    if (is_open() || list_ != "columns") return;
    table_ = {download_columns(Names(names_.begin(), names_.end()), curve_)};
    names_.clear();
    parser_ = parser_for("");
  }

 private:
  [[nodiscard]] std::shared_ptr<const RowParser> parser_for(const std::string& label) const {
    return std::make_shared<RowParser>(std::bind_front(parse_download_row, table_, label));
  }

  void add(Line row, std::vector<Entry>& entries) {
    if (list_ != "data") {
      names_.emplace_back(unquoted(row.text));
    } else if (table_ || names_.empty()) {
      entries.push_back({std::move(row), parser_});
    } else {
      entries.push_back({std::move(row), parser_for(names_.front())});
      names_.pop_front();
    }
  }

  std::string curve_;
  /// The name of the last list that was opened.
  std::string list_;
  /// The columns, until their list ends, or the labels that no row has taken yet.
  std::deque<std::string> names_;
  std::optional<Table> table_;
  std::shared_ptr<const RowParser> parser_ = parser_for("");
};

}  // namespace

bool starts_json(const Phrase& line) {
  if (line[0].is('{')) return line.size() == 1 || (line[1].is('"') && line[line.next(1)].is(':'));
  if (!line[0].is('[')) return false;
  if (line.size() == 1 || (line[1].is('{') && (line.size() == 2 || line[2].is('"')))) return true;
  if (!line[1].is('[') || line[0].reach == 0) return line[1].is('[');
  // One curve with data about it, as in "[[0,-1,1,0,0],[5]]", has lists of different sizes.
  const Cells rows = without_brackets(line).split(',');
  return (rows.size() > 1 || line.is_enclosed("[")) &&
         std::ranges::all_of(rows, [&](const Phrase& row) {
           return row.empty() || (row.is_enclosed("[") && row.inside().split(',').size() ==
                                                              rows[0].inside().split(',').size());
         });
}

std::unique_ptr<RowReader> json_rows(const FileOptions& options) {
  return std::make_unique<JsonRows>(options);
}

bool starts_download(const Phrase& line) {
  // gp needs braces around a list of several lines, and "data = [0,1]" is a curve with a name.
  const Phrase list = line.from(line[2].is('{') ? 3 : 2);
  return line[0].is_among({"columns", "labels", "data"}) && line[1].is('=') && list[0].is('[') &&
         !list[1].is_number() && !list[1].is('-');
}

std::unique_ptr<RowReader> download_rows(const FileOptions& options) {
  return std::make_unique<DownloadRows>(options.curve);
}

}  // namespace ectors::input
