// Candidates from the families: a curve with torsion has a point of order 2, 3, 5 or 7.
#pragma once

#include "base/control.hpp"
#include "search/sieve/sieve.hpp"

namespace ectors {

/// The curves with a point of order 5 or 7, in order. They are few, and are listed once for all the
/// tiles of a rectangle.
Candidates sparse_candidates(const Rectangle& rectangle, const Control& control);

/// Roughly what that takes on one thread.
double sparse_seconds(const Rectangle& rectangle);

/// The curves of the tile with a point of order 2 or 3, and those of `sparse`.
Candidates family_candidates(const Rectangle& tile, const Candidates& sparse);

}  // namespace ectors
