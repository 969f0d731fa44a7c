// Chooses the lines of a box, and the primes that get rows.
#pragma once

#include <cmath>
#include <cstddef>
#include <vector>

#include "search/geometry/grid.hpp"
#include "search/sieve/line_rows.hpp"

namespace ectors::search {

/// A way to sieve a box.
struct SievePlan {
  /// With none, there is no first phase.
  enum class Line { none, interval, list };

  Line line = Line::none;
  /// The inner axis of an interval, or the first of a list, which has all the later ones too.
  std::size_t axis = 0;
  /// The lines of each part share their tables.
  Grid parts;
  /// The number of primes of the first phase.
  std::size_t primes = 0;
  /// For the whole box, by the cost model.
  double seconds = HUGE_VAL;
  /// What it supposes a member to cost that is left at the end. With 0, the second phase does not
  /// repay.
  double proof_seconds = 0;
};

/// Each kind of line along each axis, with the number of primes that suits it.
std::vector<SievePlan> line_plans(const LineRows& rows, const Box& box, double proof_seconds);

/// By the cost model, for the rows of the first part. It is 0 for a plan with no lists.
double table_seconds(const LineRows& rows, const SievePlan& plan);

/// The same plan for only some of the lines around a position, so few that their rows take at most
/// about so long.
SievePlan piece_of(const LineRows& rows, SievePlan plan, const Position& position, double seconds);

}  // namespace ectors::search
