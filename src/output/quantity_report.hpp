// Quantities as cells of a table, and as help.
#pragma once

#include <string>

#include "math/quantity/table.hpp"
#include "output/row_format.hpp"

namespace ectors::output {

/// In CSV and for people it is the text that SQL gives. JSON has the conventions of the commands.
Cell quantity_cell(const Quantity& quantity, const Value& value, Format format);

/// "count_points(p)".
std::string signature_of(const Quantity& quantity);

/// A line for each quantity.
std::string quantity_help();

}  // namespace ectors::output
