#include "input/files/json_file.hpp"

#include <nlohmann/json.hpp>

#include "base/strings.hpp"
#include "input/files/columns.hpp"
#include "input/files/fields.hpp"
#include "input/files/free_line.hpp"
#include "input/files/recognition.hpp"
#include "input/files/table.hpp"

namespace ectors::input {
namespace {

using Json = nlohmann::ordered_json;

/// Follows the strings of JSON, a character at a time.
class StringTracker {
 public:
  /// Whether the character belongs to a string, as its quotes do.
  bool takes(char c) {
    const bool was_inside = inside_;
    if (c == '"' && !escaped_) inside_ = !inside_;
    escaped_ = inside_ && c == '\\' && !escaped_;
    return was_inside || inside_;
  }

 private:
  bool inside_ = false;
  bool escaped_ = false;
};

/// The library would round a long integer, so each number becomes a string first.
std::string with_numbers_quoted(std::string_view json) {
  std::string quoted;
  StringTracker strings;
  bool in_number = false;
  for (const char c : json) {
    const bool is_part =
        !strings.takes(c) && (is_digit(c) || c == '-' || (in_number && is_one_of(c, ".eE+/")));
    if (is_part != std::exchange(in_number, is_part)) quoted += '"';
    quoted += c;
  }
  return quoted;
}

std::string cell_text(const Json& value) {
  if (value.is_string()) return value.get<std::string>();
  return value.is_null() ? "" : replaced(value.dump(), "\"", "");
}

GivenCurve parse_json_item(const FileOptions& options, std::string_view text, std::string& label) {
  if (!text.starts_with('{') && !options.columns.empty()) {
    return parse_leading_cells(require_columns(options.columns, options.curve), text, label);
  }
  constexpr Word max_nesting = 1000;
  const bool is_object = text.starts_with('{') && std::ranges::count_if(text, [](char c) {
                                                    return c == '[' || c == '{';
                                                  }) < max_nesting;
  const Json item = is_object ? Json::parse(with_numbers_quoted(text), nullptr, false) : Json();
  if (!item.is_object()) {
    const bool is_record = !text.starts_with('{') && !contains(text.substr(1), "[") &&
                           contains(text, "\"") && std::ranges::any_of(text, is_letter);
    return parse_free_line(is_record ? without_brackets(text) : text, label);
  }
  std::vector<std::string> names;
  std::vector<std::string> cells;
  for (const auto& [name, value] : item.items()) {
    names.push_back(name);
    cells.push_back(cell_text(value));
  }
  if (options.curve.empty() && !columns_named(names, "") && !has_only_bare_numbers(text))
    return parse_free_line(text, label);
  const Columns columns = require_columns(names, options.curve);
  if (const auto field = columns.field_column()) {
    throw InputError("the key " + excerpt(*field) +
                     " may name a field, and only Q is supported; remove it");
  }
  return columns.read(cells, label);
}

class JsonFile final : public FileFormat {
 public:
  explicit JsonFile(const FileOptions& options)
      : parser_(std::make_shared<CurveParser>(std::bind_front(parse_json_item, options))),
        has_names_(!options.columns.empty()) {}

  [[nodiscard]] std::string description() const override {
    return "JSON; the keys of an object name its columns";
  }

  void read(Line line, LineReader& reader, std::vector<Entry>& entries) override {
    if (line.too_long)
      throw InputError("line " + std::to_string(line.number) +
                       " of the JSON is too long; indent it");
    for (const char c : line.text) {
      if (item_.text.empty()) item_.number = line.number;
      scan(c, entries);
    }
    if (depth_ > 0 && !is_stream_open(reader)) {
      entries.push_back(refused_entry(line.number, "the JSON is cut off: a bracket never closes"));
    }
  }

 private:
  static bool is_stream_open(LineReader& reader) {
    std::size_t skip = 0;
    while (reader.peek(skip) != nullptr && is_blank(*reader.peek(skip))) ++skip;
    return reader.peek(skip) != nullptr;
  }

  void scan(char c, std::vector<Entry>& entries) {
    if (!strings_.takes(c)) {
      if (is_space(c)) return;
      if (c == '[' && depth_ == 0) {
        depth_ = array_depth_ = 1;
        return;
      }
      if (depth_ == array_depth_ && is_one_of(c, ",]")) {
        if (c == ']') depth_ = array_depth_ = 0;
        return end_item(entries);
      }
      depth_ += static_cast<int>(is_one_of(c, "[{")) - static_cast<int>(is_one_of(c, "]}"));
    }
    item_.too_long = item_.text.size() >= LineReader::max_line_bytes;
    if (!item_.too_long) item_.text += c;
    if (depth_ <= 0 && c == '}') end_item(entries);
  }

  void end_item(std::vector<Entry>& entries) {
    if (item_.text.empty()) return;
    const bool is_named = has_names_ || item_.text.starts_with('{');
    entries.push_back({std::exchange(item_, {}), parser_,
                       is_named ? Entry::Numbers::named : Entry::Numbers::unnamed});
  }

  std::shared_ptr<const CurveParser> parser_;
  bool has_names_;
  StringTracker strings_;
  int depth_ = 0;
  /// 1 inside an array of items, and 0 where they stand alone.
  int array_depth_ = 0;
  Line item_;
};

}  // namespace

bool starts_json(std::string_view line) {
  if (line == "[" || line == "{") return true;
  if (line.empty() || !is_one_of(line[0], "[{")) return false;
  const std::string_view inside = trimmed(line.substr(1));
  if (line[0] == '{') return inside.starts_with('"') && contains(inside, "\":");
  if (inside.starts_with("{\"") || inside == "{") return true;
  if (!inside.starts_with('[')) return false;
  if (closing_bracket(line) == npos) return true;
  // One curve with data about it, as in "[[0,-1,1,0,0],[5]]", has lists of different sizes.
  const std::vector<std::string> items = split_fields(without_brackets(line), ',');
  return std::ranges::all_of(items, [&](const std::string& item) {
    return item.starts_with('[') && split_fields(without_brackets(item), ',').size() ==
                                        split_fields(without_brackets(items[0]), ',').size();
  });
}

std::unique_ptr<FileFormat> json_file(const FileOptions& options) {
  return std::make_unique<JsonFile>(options);
}

}  // namespace ectors::input
