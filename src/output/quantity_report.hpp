// Quantities as cells of a table, and as help.
#pragma once

#include <string>

#include "cells/annotation.hpp"
#include "math/quantity/table.hpp"
#include "output/row_format.hpp"

namespace ectors::output {

Cell datum_cell(const Datum& datum);

/// Whether it is text whose type must be guessed, since release 1.3.0 has stored it.
bool lacks_type(const Annotation& from_gp);

/// The quantity is null for a column from gp. In CSV and for people a cell is the text that SQL
/// gives. JSON has the conventions of the commands.
Cell annotation_cell(const Quantity* quantity, const Annotation& annotation, Format format);

/// "1,200 with a value, 3 timed out".
std::string outcomes_in_words(const OutcomeCounts& counts);
/// How to try those cells again that could yet get a value. It is empty if there are none.
std::string advice_for(const OutcomeCounts& counts);

/// "count_points(p)".
std::string signature_of(const Quantity& quantity);

/// A line for each quantity.
std::string quantity_help();

}  // namespace ectors::output
