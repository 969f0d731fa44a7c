#include "output/row_format.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <nlohmann/json.hpp>

#include "base/strings.hpp"
#include "base/utf8.hpp"

namespace ectors::output {
namespace {

bool is_control(char c) { return static_cast<unsigned char>(c) < ' '; }

void append_json_string(std::string& out, const std::string& text) {
  if (std::ranges::all_of(text,
                          [](char c) { return c >= ' ' && c <= '~' && c != '"' && c != '\\'; })) {
    out.append(1, '"').append(text).push_back('"');
  } else {
    out += nlohmann::json(text).dump(-1, ' ', false, nlohmann::json::error_handler_t::replace);
  }
}

void append_json(std::string& out, const Cell& cell) {
  if (cell.is_text() || cell.kind == Cell::Kind::exact) {
    return append_json_string(out, cell.value);
  }
  out += cell.kind == Cell::Kind::null ? std::string_view("null") : cell.value;
}

/// Whether a spreadsheet would run the text as a formula. A negative number is harmless.
bool looks_like_formula(std::string_view text) {
  text = trimmed(text);
  if (text.empty() || !is_one_of(text.front(), "=+-@")) return false;
  return text.front() != '-' || text.find_first_not_of("0123456789/.", 1) != std::string_view::npos;
}

void append_csv(std::string& out, const Cell& cell) {
  const bool quoted = std::ranges::any_of(
      cell.value, [](char c) { return c == ',' || c == '"' || c == ';' || is_control(c); });
  if (quoted) out += '"';
  if (cell.is_text() && looks_like_formula(cell.value)) out += '\'';
  if (quoted && contains(cell.value, "\"")) {
    out += replaced(cell.value, "\"", "\"\"");
  } else {
    out += cell.value;
  }
  if (quoted) out += '"';
}

std::string as_lines(const Record& record) {
  std::size_t width = 0;
  for (const auto& [name, cell] : record) width = std::max(width, name.size());
  std::string text;
  for (const auto& [name, cell] : record) {
    text += name + std::string(width + 2 - name.size(), ' ') + cell.value + "\n";
  }
  return text;
}

}  // namespace

Cell real_cell(double value, int digits) {
  std::array<char, 32> text{};
  char* const end = std::to_chars(text.data(), text.data() + text.size(), value,
                                  std::chars_format::general, digits)
                        .ptr;
  return {Cell::Kind::number, std::string(text.data(), end)};
}

RowFormat::RowFormat(Format format, std::vector<Column> columns)
    : format_(format), columns_(std::move(columns)) {
  for (Column& column : columns_) {
    column.width = std::max(column.width, characters_in(column.name));
    std::string key = json_keys_.empty() ? "{" : ",";
    append_json_string(key, column.name);
    json_keys_.push_back(key + ":");
  }
}

std::string RowFormat::header() const {
  if (format_ == Format::json) return "";
  std::vector<Cell> names;
  names.reserve(columns_.size());
  for (const Column& column : columns_) names.push_back(text_cell(column.name));
  std::string line;
  append(line, names);
  return line + "\n";
}

void RowFormat::append(std::string& out, std::span<const Cell> row) const {
  if (format_ == Format::table) return append_aligned(out, row);
  for (std::size_t i = 0; i < row.size(); ++i) {
    if (format_ == Format::json) {
      append_json(out += json_keys_[i], row[i]);
    } else {
      if (i > 0) out += ',';
      append_csv(out, row[i]);
    }
  }
  if (format_ == Format::json) out += '}';
}

void RowFormat::append_aligned(std::string& out, std::span<const Cell> row) const {
  const auto start = std::ssize(out);
  for (std::size_t i = 0; i < row.size(); ++i) {
    const Column& column = columns_[i];
    const std::size_t padding = column.width - std::min(column.width, characters_in(row[i].value));
    out.append((i == 0 ? 0 : 2) + (column.right_aligned ? padding : 0), ' ').append(row[i].value);
    if (!column.right_aligned) out.append(padding, ' ');
  }
  std::replace_if(
      out.begin() + start, out.end(), [](char c) { return is_control(c); }, ' ');
  while (std::ssize(out) > start && out.back() == ' ') out.pop_back();
}

void RowFormat::fit(std::span<const Cell> row) {
  constexpr std::size_t max_width = 80;
  for (std::size_t i = 0; i < row.size(); ++i) {
    Column& column = columns_[i];
    column.width = std::max(column.width, std::min(max_width, characters_in(row[i].value)));
    column.right_aligned |= row[i].kind == Cell::Kind::number || row[i].kind == Cell::Kind::exact;
  }
}

std::string format_record(Format format, const Record& record) {
  if (format == Format::table) return as_lines(record);
  std::vector<Column> columns;
  std::vector<Cell> row;
  for (const auto& [name, cell] : record) {
    columns.push_back({name});
    row.push_back(cell);
  }
  const RowFormat rows(format, std::move(columns));
  std::string text = rows.header();
  rows.append(text, row);
  return text + "\n";
}

std::vector<Column> columns_called(const std::vector<std::string>& names) {
  std::vector<Column> columns;
  columns.reserve(names.size());
  for (const std::string& name : names) columns.push_back({name});
  return columns;
}

}  // namespace ectors::output
