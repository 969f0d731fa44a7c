// What a scan finds.
#pragma once

#include <optional>
#include <vector>

#include "search/region/frequencies.hpp"
#include "search/region/layout.hpp"

namespace ectors {

struct Row {
  Position position{};
  Torsion<Word> torsion;
  bool minimal = false;

  friend bool operator==(const Row&, const Row&) = default;
};

/// The unit of work and of writing.
struct Tile {
  Box box;
  /// In order of position.
  std::vector<Row> rows;
  /// Of all the curves of the box, whether they have rows or not.
  Frequencies<Integer> frequencies;
};

/// The counts of the rows alone.
Frequencies<Integer> frequencies_of(const std::vector<Row>& rows);

/// The first position at which two lists of rows, in order, differ.
std::optional<Position> first_difference(const std::vector<Row>& first,
                                         const std::vector<Row>& second);

}  // namespace ectors
