// A table whose columns have names: from a header, from a comment, or from the user. A name gives
// each cell its role, so nothing is chosen.
#pragma once

#include <memory>
#include <optional>
#include <string_view>
#include <vector>

#include "input/files/columns.hpp"
#include "input/files/row_reader.hpp"

namespace ectors::input {

/// In the order in which they are tried. A space stands for any gap, and the last leaves a row
/// whole.
inline constexpr std::string_view separators = "\t;,| :\n";

struct Table {
  Columns columns;
  char separator = ',';
  /// With no header, a row may have more cells than there are names, or another separator.
  bool has_header = true;
  /// Where each name of a header starts and ends in its line, or else each cell of the fullest of
  /// the first rows.
  std::vector<std::pair<Word, Word>> places;

  /// A list is spread over several cells if the names need that.
  [[nodiscard]] Cells cells_of(const Phrase& row, char mark) const;
  /// The first separator with which the row fits the columns: this table's, or else another,
  /// or '\0'. It leaves the cells under that one.
  char separator_of(const Phrase& row, Cells& cells) const;
  /// Whether each of too few cells stands under its name.
  [[nodiscard]] bool is_aligned(const Cells& cells) const;
  /// Whether a blank cell may have moved the later ones: the row has fewer than there are names, or
  /// it has fewer than another row and starts after that row's first.
  [[nodiscard]] bool may_be_shifted(const Cells& cells, char mark) const;
  /// Throws InputError.
  [[nodiscard]] GivenCurve read(const Phrase& row, Remarks& remarks) const;
};

using PhraseParser = std::function<GivenCurve(const Phrase& row, Remarks& remarks)>;

/// The cells of a line under the first of these separators that gives several.
Names names_in(const Phrase& line, std::string_view candidates = "\t;,| ");

/// The table, if the line names the columns of a curve. Throws InputError as `columns_named` does.
std::optional<Table> parse_header(const Phrase& line, const FileOptions& options);

/// For `--columns`. The separator is the one that fits the most of these first rows.
Table table_without_header(const FileOptions& options, const std::vector<Line>& rows);

/// `source` says where the names are from. By default the table reads its rows itself.
std::unique_ptr<RowReader> table_rows(const Table& table, std::string_view source,
                                      PhraseParser parser = nullptr);

}  // namespace ectors::input
