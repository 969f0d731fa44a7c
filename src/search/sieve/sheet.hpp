// Parallel lines that are intervals, and share their rows.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "search/geometry/grid.hpp"
#include "search/sieve/residue_table.hpp"

namespace ectors::search {

/// The lines differ at most in one axis, whose residue picks the row of each table.
struct Sheet {
  /// That of a box with at most two long sides. The lines run along the longer.
  explicit Sheet(const Box& box);

  /// The box in sheets along an axis, each of which spans `across`, or is one line if that is the
  /// same.
  static Grid cut(const Box& box, std::size_t axis, std::size_t across);

  /// The values of `across` in such a box.
  [[nodiscard]] Interval<Word> lines_of(const Box& box) const {
    return across ? box[*across] : Interval<Word>{0, 0};
  }
  [[nodiscard]] Position line_at(Word n) const;

  /// A row of p entries for each residue of `across`. Entry j is for the value step * j on the
  /// axis, and is 0 where p divides both parts of a fraction.
  [[nodiscard]] std::vector<std::uint8_t> rows(const ResidueTable& table, Word step) const;

  friend bool operator==(const Sheet&, const Sheet&) = default;

  std::size_t axis = 0;
  std::optional<std::size_t> across;
  /// With 0 on those axes.
  Position position{};
};

}  // namespace ectors::search
