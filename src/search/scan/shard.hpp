// Deterministic parts of a region, for separate machines.
#pragma once

#include "search/scan/scanner.hpp"

namespace ectors::search {

struct Shard {
  Word index = 0;
  Word count = 1;
};

inline constexpr Word max_shards = 1'000'000;

/// The shards of a box are disjoint, cover it, and are a few boxes each. They hold
/// equal shares both of the curves and of `Workload::weight`, so they balance under either engine.
BoxSet shard_of(const Box& box, const Scanner& scanner, Shard shard);

}  // namespace ectors::search
