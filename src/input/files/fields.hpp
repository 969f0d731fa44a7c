// The cells of one line of a table, and the numbers in them.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "base/namespaces.hpp"
#include "math/arith/rational.hpp"
#include "math/curve/rational_curve.hpp"
#include "math/genus_one/given_curve.hpp"

namespace ectors::input {

/// In the order in which they are tried. A space stands for any run of white space.
inline constexpr std::string_view delimiters = "\t;,| ";

/// Those of a table whose columns have names. Elsewhere a colon may end a label.
inline constexpr std::string_view table_delimiters = "\t;,| :";

/// The trimmed cells, without their quotes or any empty ones at the end. A delimiter inside
/// quotes, or inside a list in brackets, does not end a cell.
std::vector<std::string> split_fields(std::string_view line, char delimiter);

/// The cells under the first of the candidates that gives several.
std::vector<std::string> cells_of(std::string_view line, std::string_view candidates = delimiters);

/// The cells, where each number of a tuple or a list is a cell of its own.
std::vector<std::string> flat_cells(std::string_view line);

/// As `parse_curve`, but refuses numbers that a program may have rounded.
GivenCurve parse_saved_curve(std::string_view text, std::string* name = nullptr);

/// Whether the line ends inside a quoted cell.
bool ends_inside_quotes(std::string_view line, char delimiter);

/// The visible text of a cell that a spreadsheet formula has made a link.
std::string link_text(const std::string& cell);

/// Whether the cell is meant as a number, be it well formed or not.
bool looks_numeric(std::string_view cell);

/// Reads a number as a spreadsheet may have saved it. Throws InputError if it is ambiguous or may
/// have lost digits.
Rational parse_cell(std::string_view cell);

/// Throws InputError if any number in the text has the look of a rounded floating-point value.
void refuse_rounded_numbers(std::string_view text);

}  // namespace ectors::input
