// Cuts boxes into tiles of bounded time and memory, in order of position.
#pragma once

#include <optional>

#include "search/scan/subject.hpp"

namespace ectors {

struct TileJob {
  Box box;
  /// Roughly the share of the whole that is done with this tile.
  double share_done;
};

/// A tile has one value of the first few parameters, a run of the next, and all of the rest.
class Tiler {
 public:
  /// With no engine, the tiles are sized for reading their rows.
  Tiler(const BoxSet& boxes, const Subject& subject, std::optional<Engine> engine);

  std::optional<TileJob> next();

 private:
  /// Halves one side of the tile until it fits. Returns the tile's workload.
  Workload shrink(Box& tile, std::size_t axis) const;

  const Subject& subject_;
  std::optional<Engine> engine_;
  /// The last is cut first.
  std::vector<Box> pending_;
  double total_seconds_;
  double seconds_done_ = 0;
  /// Where the search for the size of each side starts: near the last size.
  std::array<Word, max_parameters> sizes_{};
};

}  // namespace ectors
