// A cell as part of a program for gp, Sage or Magma.
#pragma once

#include <string>
#include <string_view>

#include "output/export.hpp"
#include "output/row_format.hpp"

namespace ectors::output {

/// Text is always a string. So is an expression, unless the language has the value, and reading it
/// can run nothing: it may come from anyone's file. gp has every value, and the others have numbers
/// and lists.
std::string literal_of(const Cell& cell, ExportTarget target);

/// Whether it is just what gp prints for a list of numbers, or for a number that SQL cannot hold.
bool looks_like_numbers_from_gp(std::string_view text);

}  // namespace ectors::output
