// Deterministic parts of a region, for separate machines.
#pragma once

#include "search/region/box_set.hpp"

namespace ectors {

struct Shard {
  Word index = 0;
  Word count = 1;
};

inline constexpr Word max_shards = 1'000'000;

/// The shards of a rectangle are disjoint, cover it, and are a few rectangles each. They hold
/// equal numbers both of curves and of curves with torsion, so they balance under either engine.
RectangleSet shard_of(const Rectangle& rectangle, Shard shard);

}  // namespace ectors
