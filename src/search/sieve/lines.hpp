// What the two kinds of line have in common. On a line the inner axes of a box run and the others
// are fixed. An interval has one inner axis, so its rows are periodic. A list has any number.
#pragma once

#include <cmath>
#include <cstddef>
#include <functional>
#include <span>

#include "search/geometry/grid.hpp"

namespace ectors::search {

/// A way to sieve a box.
struct SievePlan {
  enum class Line { interval, list };

  Line line = Line::list;
  /// The inner axis of an interval, or the first of a list, which has all the later ones too.
  std::size_t axis = 0;
  /// The lines of each part share their tables.
  Grid parts;
  /// The number of primes for a list. With none, every member survives.
  std::size_t primes = 0;
  /// For the whole box, by the cost model.
  double seconds = HUGE_VAL;
};

/// Takes the members of one line that pass some test, in any order and with repeats. Returns false
/// to stop.
using LineVisitor = std::function<bool(const Box& line, std::span<Position> survivors)>;

}  // namespace ectors::search
