#include "input/files/table.hpp"

#include <algorithm>
#include <string>
#include <utility>

#include "input/text/digits.hpp"
#include "input/text/frame.hpp"
#include "input/text/refusals.hpp"
#include "input/text/second_readings.hpp"

namespace ectors::input {
namespace {

constexpr Topic too_few_cells{"the row has too few cells, which are read as its first {} columns",
                              "an earlier one may be missing",
                              "Put - or a separator for each blank cell"};
constexpr Topic whole_row{"{} is read as one cell", "it may be several",
                          "Remove the spaces or commas in a cell, or put tabs between cells"};
constexpr Topic first_cell{"only the first cell of {} is read, since --columns names one"};
constexpr Topic cell_after_equation{"{} is read as a cell of its own",
                                    "it may be a term of the equation",
                                    "Put tabs or commas between the cells"};

std::pair<Word, Word> place_in_line(const Phrase& cell) {
  const Word start = cell.place().data() - cell.source().plain().data();
  return {start, start + std::ssize(cell.place())};
}

std::vector<std::pair<Word, Word>> places_in_line(const Cells& cells) {
  std::vector<std::pair<Word, Word>> places(cells.size());
  std::ranges::transform(cells, places.begin(), place_in_line);
  return places;
}

/// Whether a line with a word such as "curve" is a title or a curve, and not a header.
bool is_prose(const Cells& cells, const Names& names, char separator) {
  const auto is_data = [](const Phrase& cell) {
    return is_numeric(cell) || without_quotation(cell)[0].is('[') ||
           contains(label_text(cell), "=");
  };
  const auto is_known = [](const std::string& name) {
    return normal_name(name) == "ainvs" || normal_name(name).ends_with("label");
  };
  return std::ranges::any_of(cells, is_data) ||
         (separator == ' ' && cells.size() > 1 && std::ranges::none_of(names, is_known));
}

/// Where no header shows the separator, one may also lie inside a number or an equation.
void check_cuts(const Columns& columns, const Phrase& row, char separator, Cells& cells,
                Remarks& remarks) {
  if (separator == ',' && cells.size() > columns.names.size()) check_commas(row);
  if (separator == '\n' && cells.size() == 1 && row.split(' ').size() > 1 &&
      columns.fit(row.split(' ')))
    remarks.add(whole_row, excerpt_of(row));
  const std::size_t after = columns.of_curve[0] + 1;
  if (after >= cells.size()) return;
  if (columns.names.size() == 1 && is_grouped(row.from(row[0].is('-') ? 1 : 0).place()) &&
      cells[1].place().size() >= 3) {
    remarks.add(cells.size() > 2 ? whole_row : first_cell, excerpt_of(row));
    if (cells.size() > 2) cells = {row};
  } else if (separator == ' ' && cells.size() > columns.names.size() && cells[after - 1].has("=") &&
             cells[after][0].is_any("+-")) {
    remarks.add(cell_after_equation, excerpt_of(cells[after]));
  }
}

/// Whether a space has cut a formula short before cell i, as in "2^4 - 1".
bool goes_on(const Cells& cells, std::size_t i) {
  return i < cells.size() &&
         (cells[i][0].is_any("*/^") ||
          (i + 1 < cells.size() && cells[i].size() == 1 && cells[i][0].is_any("+-")));
}

bool ends_inside_quotes(const Table& table, const std::string& text) {
  if (std::ranges::count(text, '"') % 2 == 0) return false;
  const Source source(text, false);
  return std::ranges::any_of(Phrase(source).split(table.separator), [](const Phrase& cell) {
    return cell[0].is('"') && cell[0].reach == 0;
  });
}

class TableRows final : public RowReader {
 public:
  TableRows(const Table& table, std::string_view source, PhraseParser parser)
      : table_(table), source_(source), yields_(table.has_header || parser) {
    if (!parser) parser = std::bind_front(&Table::read, table);
    parser_ = std::make_shared<RowParser>([parser](const std::string& row, Remarks& remarks) {
      return parser(Phrase(Source(row)), remarks);
    });
  }

  [[nodiscard]] std::string description() const override {
    return "a table with " + std::string(source_) + "; " + table_.columns.description();
  }
  [[nodiscard]] bool yields_to_header() const override { return yields_; }

  /// "#7,0,1" is a row with a label.
  [[nodiscard]] bool claims(const Line& line) const override {
    return table_.columns.of_label == 0 && table_.separator != ' ' &&
           !trimmed(line.text).starts_with("# ") && fits(line.text);
  }

  void read(Line line, LineReader& reader, std::vector<Entry>& entries) override {
    constexpr std::size_t max_lines = 50;
    // A stray quote must not swallow the curves below it, so a row that fits is never joined.
    std::string text = ends_inside_quotes(table_, line.text) ? line.text : "";
    for (std::size_t skip = 0; !text.empty() && skip < max_lines; ++skip) {
      const Line* const more = reader.peek(skip);
      if (more == nullptr || (!contains(more->text, "\"") && fits(more->text))) break;
      text += "\n" + more->text;
      if (text.size() > LineReader::max_line_bytes) break;
      if (ends_inside_quotes(table_, text)) continue;
      line.text = std::exchange(text, {});
      for (std::size_t i = 0; i <= skip; ++i) reader.next();
    }
    entries.push_back({std::move(line), parser_});
  }

 private:
  [[nodiscard]] bool fits(const std::string& row) const {
    return table_.columns.fit(table_.cells_of(Phrase(Source(row, false)), table_.separator));
  }

  Table table_;
  std::string_view source_;
  /// The names that the user gives hold for the whole file.
  bool yields_;
  std::shared_ptr<const RowParser> parser_;
};

}  // namespace

Cells Table::cells_of(const Phrase& row, char mark) const {
  const std::size_t count = columns.names.size();
  const Phrase inside = count > 1 ? without_brackets(row) : row;
  Cells cells =
      inside.split(inside.size() < row.size() && inside.find(",") < inside.size() ? ',' : mark);
  for (std::size_t i = 0; i < cells.size() && cells.size() < count && columns.build; ++i) {
    const Cells entries = without_brackets(cells[i]).split(',');
    if (entries.size() < 2 || !cells[i].is_enclosed("([{")) continue;
    cells.insert(cells.erase(cells.begin() + static_cast<Word>(i)), entries.begin(), entries.end());
  }
  while (cells.size() > count && cells.back().empty()) cells.pop_back();
  return cells;
}

char Table::separator_of(const Phrase& row, Cells& cells) const {
  for (const char mark : separator + std::string(separators)) {
    cells = cells_of(row, mark);
    // A whole row may not take in another column, as "y^2 = x^3 + 2  -1" would.
    const bool is_cut =
        mark == '\n' ? cells.size() > 1 || columns.names.size() == 1 || row.split(' ').size() == 1
                     : cells.size() > 1 || row.split(mark).size() > 1;
    if (is_cut && columns.fit(cells) &&
        !(mark == ' ' && goes_on(cells, columns.of_curve.back() + 1) &&
          (!columns.build || columns.names.size() == 1)))
      return mark;
  }
  cells = cells_of(row, separator);
  return '\0';
}

bool Table::is_aligned(const Cells& cells) const {
  if (!has_header || separator != ' ' || cells.size() > places.size() || !columns.fit(cells))
    return false;
  return std::ranges::equal(
      cells, std::span(places).first(cells.size()), [](const Phrase& cell, const auto& name) {
        return place_in_line(cell).first == name.first || place_in_line(cell).second == name.second;
      });
}

bool Table::may_be_shifted(const Cells& cells, char mark) const {
  if (cells.size() < columns.names.size())
    return !columns.names[cells.size()].empty() && !is_aligned(cells);
  return mark == ' ' && cells.size() < places.size() &&
         place_in_line(cells[0]).first >= places[0].second;
}

GivenCurve Table::read(const Phrase& row, Remarks& remarks) const {
  const Names& names = columns.names;
  Cells cells = has_header ? cells_of(row, separator) : Cells();
  const char mark = has_header ? separator : separator_of(row, cells);
  if (columns.of_label.value_or(npos) < cells.size())
    remarks.label = label_text(cells[*columns.of_label]);
  if (has_header ? cells.size() > names.size() : mark == '\0' && cells.size() < names.size())
    refuse(row, "the line has " + std::to_string(cells.size()) + " cells, but there are " +
                    std::to_string(names.size()) + " names");
  if (!has_header) check_cuts(columns, row, mark, cells, remarks);
  if (may_be_shifted(cells, mark)) remarks.add(too_few_cells, std::to_string(cells.size()));
  // If no separator fits, reading the cells nearly always shows why.
  GivenCurve curve = columns.read(std::move(cells), remarks);
  if (mark == '\0' && separator == ' ')
    refuse(row, "a cell has spaces, and so have the columns: put tabs or commas between those");
  return curve;
}

Names names_in(const Phrase& line, std::string_view candidates) {
  Cells cells{line};
  for (const char separator : candidates) {
    if (cells.size() < 2) cells = line.split(separator);
    while (!cells.empty() && cells.back().empty()) cells.pop_back();
  }
  Names names(cells.size());
  std::ranges::transform(cells, names.begin(), label_text);
  return names;
}

std::optional<Table> parse_header(const Phrase& line, const FileOptions& options) {
  constexpr std::size_t max_tokens = 20'000;
  for (const char separator :
       line.size() > max_tokens ? "" : separators.substr(0, separators.find('\n'))) {
    const Cells cells = line.split(separator);
    if ((separator != ' ' && cells.size() == 1) || (is_one_of(separator, " :") && line.has("=")) ||
        (separator == ':' && line.split(' ').size() > 1))
      continue;
    Names names(cells.size());
    std::ranges::transform(cells, names.begin(), label_text);
    auto columns = columns_named(names, options.curve);
    if (!columns || (!columns->build && is_prose(cells, names, separator))) continue;
    // The spaces in a single column belong to its curves.
    return Table{std::move(*columns), names.size() == 1 ? '\n' : separator, true,
                 places_in_line(cells)};
  }
  return std::nullopt;
}

Table table_without_header(const FileOptions& options, const std::vector<Line>& rows) {
  Table table{require_columns(options.columns, options.curve), '\t', false};
  table.separator = std::ranges::max(separators, {}, [&](char candidate) {
    table.separator = candidate;
    return std::ranges::count_if(rows, [&](const Line& row) {
      Cells cells;
      return table.separator_of(Phrase(Source(row.text, false)), cells) == candidate;
    });
  });
  for (const Line& row : table.separator == ' ' ? rows : std::span<const Line>()) {
    const Source source(row.text, false);
    const Cells cells = Phrase(source).split(' ');
    if (cells.size() > table.places.size()) table.places = places_in_line(cells);
  }
  return table;
}

std::unique_ptr<RowReader> table_rows(const Table& table, std::string_view source,
                                      PhraseParser parser) {
  return std::make_unique<TableRows>(table, source, std::move(parser));
}

}  // namespace ectors::input
