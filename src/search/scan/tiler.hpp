// Cuts rectangles into tiles of bounded time and memory, in order of (a, b).
#pragma once

#include <optional>

#include "search/region/box_set.hpp"
#include "search/scan/plane_workload.hpp"
#include "search/scan/subject.hpp"

namespace ectors {

/// A model of the time that work takes. Only its proportions matter.
struct CostModel {
  Store store = Store::nontrivial;
  /// Nothing, if the rows are only read.
  std::optional<Engine> engine;

  [[nodiscard]] double seconds(const Workload& load) const;
};

struct TileJob {
  Rectangle rectangle;
  /// Roughly the share of the whole that is done with this tile.
  double share_done;
};

/// A tile is a run of whole columns of a rectangle, or part of one column.
class Tiler {
 public:
  Tiler(const RectangleSet& rectangles, CostModel model);

  std::optional<TileJob> next();

 private:
  /// Halves one side of the tile until it fits. Returns the tile's cost.
  double shrink(Rectangle& tile, Interval<Word>& side) const;

  CostModel model_;
  /// The last is cut first.
  std::vector<Rectangle> pending_;
  double total_seconds_;
  double seconds_done_ = 0;
  /// Where the search for a size starts: near the last size.
  Word width_ = INT64_MAX;
  Word height_ = INT64_MAX;
};

}  // namespace ectors
