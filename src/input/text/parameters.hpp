// The parameters of a sweep: their names, their ranges, and the curve that has them.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "base/namespaces.hpp"
#include "ectors/region.hpp"
#include "input/text/curve_text.hpp"
#include "math/arith/interval.hpp"
#include "math/family/family_equation.hpp"

namespace ectors::input {

struct NamedRange {
  std::string name;
  /// For a rational parameter, those of the numerator.
  Interval<Integer> values;
  /// Only a rational parameter has these.
  std::optional<Interval<Integer>> denominators;
};

/// Reads each range, "NAME=LO:HI" or "NAME=N", and each of the rationals, "NAME=H" or
/// "NAME=RLO:RHI/SLO:SHI". They come back in order of name. Throws InputError if a name comes
/// twice.
std::vector<NamedRange> parse_named_ranges(const RegionText& region);

/// An equation as a database has it, with the names of its parameters. No limit applies, since
/// whatever a sweep has accepted must open again.
FamilyEquation parse_stored_curve(std::string_view equation, std::span<const std::string> names);

/// The family whose parameters are just these. Throws InputError if they are not, if they need more
/// than six columns, or if a name could not be that of a column.
FamilyEquation parse_swept_curve(std::string_view text, const std::vector<NamedRange>& ranges,
                                 Listener& listener);

}  // namespace ectors::input
