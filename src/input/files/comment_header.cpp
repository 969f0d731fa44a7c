#include "input/files/comment_header.hpp"

#include <algorithm>
#include <utility>

#include "input/text/accepted_lines.hpp"
#include "input/text/frame.hpp"
#include "input/text/refusals.hpp"
#include "input/text/second_readings.hpp"

namespace ectors::input {
namespace {

/// As the name of a column of numbers.
bool is_known(const std::string& name) {
  return contains(
      " a b c a1 a2 a3 a4 a6 c4 c6 x y j r n rank conductor height disc discriminant torsion ",
      " " + name + " ");
}

/// The longest runs of known names with nothing but separators, or "and", between them. A formula
/// has no such runs, since a name beside an operator is passed over.
std::vector<Names> name_runs(const Phrase& comment) {
  const auto is_operator = [&](std::size_t i) { return comment[i].is_any("+-*=^<>/"); };
  std::vector<Names> runs(1);
  for (std::size_t i = 0; i < comment.size(); ++i) {
    const std::string name = comment[i].is_word() ? normal_name(std::string(comment[i].text)) : "";
    const bool is_bounded = comment[i + 1].is_any("<>") && comment[i + 1].is_spaced();
    if (is_known(name) && !is_operator(i - 1) && (!is_operator(i + 1) || is_bounded)) {
      runs.back().push_back(name);
    } else if (name != "and" && !comment[i].is_any(",;|'\"")) {
      runs.emplace_back();
    }
  }
  return runs;
}

/// The numbers of a row in their order, in a list or not, and then its first words.
std::pair<Cells, std::string> numbers_and_label(const Phrase& row) {
  Cells numbers;
  std::string label;
  for (const Item& item : parse_items(row, {Context::line})) {
    const Phrase inside = without_brackets(item.body);
    const Cells entries = inside.split(inside.has(",") ? ',' : inside.has(";") ? ';' : ' ');
    if (item.is(Item::number)) {
      numbers.push_back(item.body);
    } else if (item.is(Item::lists) && entries.size() > 1 && is_numeric(entries[0])) {
      numbers.insert(numbers.end(), entries.begin(), entries.end());
    } else if (label.empty()) {
      label = label_text(item.whole());
    }
  }
  return {numbers, label};
}

std::optional<Table> with_name_for_each_cell(const Phrase& comment, const Phrase& row,
                                             const FileOptions& options) {
  const bool is_download = comment.is_enclosed("[") && row.split('\t').size() > 1;
  const Names names = names_in(is_download ? comment.inside() : comment);
  // A formula or a sentence may have as many words as the row has cells.
  if (names.size() < 2 || comment.has("=") || std::ranges::count(names, "and") > 0)
    return std::nullopt;
  for (const char separator : separators) {
    const Cells cells = row.split(separator);
    if (cells.size() != names.size()) continue;
    if (is_download) return Table{download_columns(names, options.curve), separator, false};
    auto columns = columns_named(names, options.curve);
    if (columns && columns->fit(cells)) return Table{std::move(*columns), separator, false};
  }
  return std::nullopt;
}

GivenCurve read_under_comment(const Table& table, const Phrase& line, Remarks& remarks) {
  const Columns& columns = table.columns;
  const Phrase row = without_comment(line);
  if (Cells cells = table.cells_of(row, table.separator);
      cells.size() == columns.names.size() && columns.fit(cells))
    return columns.read(std::move(cells), remarks);
  if (!outline_of(row).is_bare ||
      (columns.is_usual && columns.names.size() == columns.of_curve.size()))
    return read_curve(line, Context::line, remarks);
  check_commas(row);
  auto [numbers, label] = numbers_and_label(row);
  // The words of the row take the place of a label that the comment names.
  const std::size_t place = columns.of_label.value_or(npos);
  if (place <= numbers.size() && (!label.empty() || numbers.size() < columns.names.size()) &&
      !is_known(normal_name(columns.names[place])))
    numbers.insert(numbers.begin() + static_cast<Word>(place), row.before(0));
  if (numbers.size() != columns.names.size())
    refuse(row, "the comment above names " + joined(columns.names, ", "));
  GivenCurve curve = columns.read(std::move(numbers), remarks);
  if (!label.empty()) remarks.label = label;
  return curve;
}

}  // namespace

std::optional<Table> table_in_comment(const Line& comment, const Phrase& line,
                                      const FileOptions& options) {
  const Source source(comment.text, false);
  Phrase text(source);
  while (text[0].is_any("#/\\%")) text = text.from(1);
  const Phrase row = without_comment(line);
  if (auto table = with_name_for_each_cell(text, row, options)) return table;
  if (!outline_of(row).is_bare) return std::nullopt;
  check_not_a_download(names_in(without_brackets(text), "\t;,|"), options);
  const std::string where = "the comment in line " + std::to_string(comment.number);
  const std::size_t count = numbers_and_label(row).first.size();
  std::optional<Table> found;
  bool names_points = false;
  for (const Names& run : name_runs(text)) {
    if (run.size() != count || run.empty()) continue;
    names_points |= run == Names{"x", "y"};
    auto columns = columns_named(run, options.curve);
    if (columns && found && run != found->columns.names)
      throw InputError(where + " names both " + joined(found->columns.names, ",") + " and " +
                       joined(run, ",") + ": say which the rows hold, with --columns");
    if (columns) found = {std::move(*columns), ',', false};
  }
  if (found || !names_points) return found;
  throw InputError(where +
                   " names the columns x and y, so these are points, and not curves. If they are "
                   "curves, give --columns a,b");
}

std::unique_ptr<RowReader> rows_under_comment(const Table& table) {
  return table_rows(table, "its header in a comment", std::bind_front(read_under_comment, table));
}

void check_not_a_download(const Names& names, const FileOptions& options) {
  const auto is_of_lmfdb = [](const std::string& name) {
    return contains(" jinv jinvariant lmfdblabel ", " " + normal_name(name) + " ");
  };
  if (names.size() > 1 && std::ranges::any_of(names, is_of_lmfdb))
    download_columns(names, options.curve);
}

}  // namespace ectors::input
