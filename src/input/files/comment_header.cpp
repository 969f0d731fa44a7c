#include "input/files/comment_header.hpp"

#include "base/strings.hpp"
#include "input/files/download.hpp"
#include "input/files/fields.hpp"
#include "input/files/free_line.hpp"
#include "input/text/typeset.hpp"

namespace ectors::input {
namespace {

using NameRun = std::vector<std::string>;

bool is_known_column(const std::string& name) {
  return std::ranges::count(words("a b c a1 a2 a3 a4 a6 c4 c6 x y j r n rank conductor height disc "
                                  "discriminant torsion"),
                            name) > 0;
}

/// The longest runs of known names with nothing but delimiters, or "and", between them. A formula
/// has no such runs, since a name beside an operator is passed over.
std::vector<NameRun> name_runs(std::string_view comment) {
  std::string text = plain_math(comment);
  for (const char* const bracket : {"(", ")", "[", "]", ".", ":", "#", "%", "//"})
    text = replaced(text, bracket, " ! ");
  for (const char* const mark : {",", ";", "|"}) text = replaced(text, mark, " ");
  const std::vector<std::string_view> all = words(text);
  const auto is_operator = [&](std::size_t i) {
    return i < all.size() && all[i].size() == 1 && is_one_of(all[i][0], "+-*=");
  };
  std::vector<NameRun> runs(1);
  for (std::size_t i = 0; i < all.size(); ++i) {
    const std::string name = normal_name(std::string(all[i]));
    if (is_known_column(name) && !is_operator(i - 1) && !is_operator(i + 1)) {
      runs.back().push_back(name);
    } else if (name != "and") {
      runs.emplace_back();
    }
  }
  return runs;
}

/// A name for each cell: those of the run for the numbers, and "label" for the first word.
NameRun names_of_cells(const NameRun& run, const std::vector<std::string>& cells) {
  NameRun names;
  auto next = run.begin();
  for (const std::string& cell : cells) {
    names.push_back(looks_numeric(cell)                       ? *next++
                    : std::ranges::count(names, "label") == 0 ? "label"
                                                              : "");
  }
  return names;
}

}  // namespace

std::optional<Columns> columns_in_comments(const std::vector<Line>& comments, std::string_view row,
                                           const FileOptions& options) {
  if (!has_only_bare_numbers(row)) return std::nullopt;
  const std::vector<std::string> cells = flat_cells(without_comment(row));
  const auto count = std::ranges::count_if(cells, looks_numeric);
  for (std::size_t i = comments.size(); i-- > 0;) {
    const auto* const comment = &comments[i];
    const std::string where = "the comment in line " + std::to_string(comment->number);
    std::optional<Columns> found;
    bool names_points = false;
    for (const NameRun& run : name_runs(comment->text)) {
      if (std::ssize(run) != count) continue;
      names_points |= run == NameRun{"x", "y"};
      auto columns = columns_named(names_of_cells(run, cells), options.curve);
      if (columns && found && columns->names != found->names) {
        throw InputError(where + " names both " + joined(found->names, ",") + " and " +
                         joined(columns->names, ",") + ": say which the rows hold, with --columns");
      }
      if (columns) found = std::move(columns);
    }
    if (found) return found;
    if (names_points) {
      throw InputError(where +
                       " names the columns x and y, so these are points, and not curves. If they "
                       "are curves, give --columns a,b");
    }
  }
  return std::nullopt;
}

void check_not_a_download(const std::vector<std::string>& names, const FileOptions& options) {
  const auto is_of_lmfdb = [](const std::string& cell) {
    const std::string name = normal_name(cell);
    return name == "jinv" || name == "jinvariant" || name == "lmfdblabel" ||
           (link_text(cell) != cell && name == "label");
  };
  if (std::ranges::any_of(names, is_of_lmfdb)) download_columns(names, options);
}

}  // namespace ectors::input
