// The pipeline of a sweep: tiles in, candidates, rows, and one consumer that gets them in order.
#pragma once

#include <functional>

#include "search/region/box_set.hpp"
#include "search/scan/subject.hpp"

namespace ectors {

using TileConsumer = std::function<void(const CountedTile&)>;

void scan(const RectangleSet& rectangles, Engine engine, Store store, const Control& control,
          const TileConsumer& consume);

/// The engine that the cost model expects to finish first.
Engine cheaper_engine(const RectangleSet& rectangles, Store store);

}  // namespace ectors
