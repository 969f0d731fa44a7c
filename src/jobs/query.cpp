#include "jobs/query.hpp"

#include <algorithm>
#include <cmath>

#include "base/strings.hpp"
#include "store/sql_functions.hpp"

namespace ectors {
namespace {

std::string hexadecimal(std::string_view bytes) {
  constexpr std::string_view digits = "0123456789abcdef";
  std::string text;
  for (const unsigned char byte : bytes) text.append({digits[byte >> 4], digits[byte & 15]});
  return text;
}

/// [[x,y]] as [["x","y"]].
std::string with_quoted_coordinates(std::string_view generators) {
  std::string json;
  bool in_number = false;
  for (const char c : generators) {
    if (const bool part_of_number = is_digit(c) || c == '-';
        part_of_number != std::exchange(in_number, part_of_number)) {
      json += '"';
    }
    json += c;
  }
  return json;
}

/// Whether the text is "[]", or integers in brackets, in brackets.
bool is_point_list(std::string_view text) {
  if (text == "[]") return true;
  if (!text.starts_with("[[") || !text.ends_with("]]")) return false;
  const std::string flat = replaced(text.substr(2, text.size() - 4), "],[", ",");
  return std::ranges::all_of(split(flat, ','), [](std::string_view n) {
    return is_digits(n.substr(n.starts_with('-') ? 1 : 0));
  });
}

/// JSON keeps the conventions of the other commands for the columns that it knows by name.
Cell cell_of(const Statement& statement, int column, std::string_view name, Format format) {
  const int type = sqlite3_column_type(statement.get(), column);
  if (type == SQLITE_NULL) return {};
  if (type == SQLITE_INTEGER) {
    const Word n = statement.integer(column);
    return name == "a" || name == "b" ? exact_cell(n) : count_cell(n);
  }
  if (type == SQLITE_FLOAT && std::isfinite(sqlite3_column_double(statement.get(), column))) {
    return {Cell::Kind::number, std::string(statement.text(column))};
  }
  const std::string_view text = statement.text(column);
  if (type == SQLITE_BLOB) return text_cell(hexadecimal(text));
  if (format != Format::json) return text_cell(text);
  if (name == "structure" && std::ranges::count(all_groups, text, structure) > 0) {
    return json_cell(text);
  }
  if (name == "generators" && is_point_list(text)) return json_cell(with_quoted_coordinates(text));
  return text_cell(text);
}

void stream_rows(const Connection& connection, std::string_view sql, Format format,
                 const Sink& sink) {
  std::string_view rest;
  Statement statement(connection, sql, &rest);
  if (statement.get() == nullptr) throw InputError("the SQL has no statement");
  if (Statement(connection, rest).get() != nullptr) {
    throw InputError("give one SQL statement at a time");
  }
  if (sqlite3_stmt_readonly(statement.get()) == 0) {
    throw InputError("the database is opened read-only, and this statement would write");
  }
  std::vector<std::string> names(sqlite3_column_count(statement.get()));
  for (std::size_t i = 0; i < names.size(); ++i) {
    names[i] = sqlite3_column_name(statement.get(), static_cast<int>(i));
  }
  TableWriter table(format, names, sink);
  while (statement.step()) {
    std::vector<Cell> row(names.size());
    for (std::size_t i = 0; i < row.size(); ++i) {
      row[i] = cell_of(statement, static_cast<int>(i), names[i], format);
    }
    table.add(std::move(row));
  }
  table.finish();
}

}  // namespace

void run_query(const Reader& reader, std::string_view sql, Format format, const Sink& sink) {
  const Connection& connection = reader.connection();
  reader.release_snapshot();
  connection.execute("PRAGMA query_only = ON");
  // ATTACH counts as reading, but can create a file.
  sqlite3_limit(connection.get(), SQLITE_LIMIT_ATTACHED, 0);
  if (register_sql_functions(connection.get()) != SQLITE_OK) connection.fail();
  try {
    stream_rows(connection, sql, format, sink);
  } catch (const SqliteError& error) {
    if (error.code() != SQLITE_ERROR) throw;
    if (!lower_case(error.what()).ends_with("no such table: curves")) {
      throw InputError(error.what());
    }
    throw InputError(connection.path().string() +
                     " has no `curves`. Query `torsion`, which has every curve with nontrivial "
                     "torsion: any other curve "
                     "inside `coverage` is trivial or singular. For a row for each curve, sweep a "
                     "new file with --store all");
  }
}

}  // namespace ectors
