// A line of column names, and the rows of the table under it.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "math/curve/rational_curve.hpp"

namespace ectors {

struct Header {
  char delimiter = ',';
  /// Including any unnamed columns at the end.
  std::size_t column_count = 0;
  /// One column with a whole curve, or two or five with its coefficients.
  std::vector<std::size_t> curve_columns;
  std::optional<std::size_t> label_column;
};

/// The header, if the line names the columns of a curve. Throws InputError if it names one twice.
std::optional<Header> parse_header(std::string_view line);

/// Sets the label, and then reads the curve. Throws InputError.
RationalCurve parse_row(const Header& header, std::string_view line, std::string& label);

}  // namespace ectors
