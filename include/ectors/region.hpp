// A region, as the command line gives it.
#pragma once

#include <optional>
#include <string>
#include <vector>

namespace ectors {

/// Give one of `bound`, `height`, `a` with `b`, or `ranges` and `rationals`. Numbers are exact text
/// of any size, such as "1e18", and a range is "LO:HI" or one number.
struct RegionText {
  /// |a| and |b| up to this.
  std::optional<std::string> bound;
  /// max(4|a|^3, 27b^2) up to this.
  std::optional<std::string> height;
  std::optional<std::string> a;
  std::optional<std::string> b;
  /// For a family: "NAME=LO:HI" for each integer one.
  std::vector<std::string> ranges;
  /// And for each rational one, "NAME=H" for the fractions of height up to H, or
  /// "NAME=RLO:RHI/SLO:SHI".
  std::vector<std::string> rationals;

  [[nodiscard]] bool has_parameters() const { return !ranges.empty() || !rationals.empty(); }

  [[nodiscard]] bool empty() const { return !bound && !height && !a && !b && !has_parameters(); }
};

}  // namespace ectors
