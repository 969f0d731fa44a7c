// The parameters of a sweep: their names, their ranges, and the curve that has them.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "base/namespaces.hpp"
#include "math/arith/interval.hpp"
#include "math/curve/family_equation.hpp"

namespace ectors::input {

struct NamedRange {
  std::string name;
  Interval<Integer> values;
};

/// Reads each "NAME=LO:HI" or "NAME=N". Throws InputError if a name comes twice.
std::vector<NamedRange> parse_named_ranges(std::span<const std::string> texts);

/// An equation as a database has it, with the names of its parameters. No limit applies, since
/// whatever a sweep has accepted must open again.
FamilyEquation parse_stored_curve(std::string_view equation, std::span<const std::string> names);

/// The curve whose parameters are just these, of which there are one to six. Throws InputError if
/// they are not, or if a name could not be a column of its table.
FamilyEquation parse_swept_curve(std::string_view text, std::span<const std::string> names);

}  // namespace ectors::input
