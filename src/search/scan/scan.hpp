// The pipeline of a sweep: tiles in, candidates, rows, and one consumer that gets them in order.
#pragma once

#include <functional>

#include "search/scan/scanner.hpp"

namespace ectors::search {

using TileConsumer = std::function<void(const Tile&)>;

void scan(const BoxSet& boxes, const Scanner& scanner, Engine engine, const Control& control,
          const TileConsumer& consume);

/// What the cost model expects that to take on one thread.
double modelled_seconds(const BoxSet& boxes, const Scanner& scanner, Engine engine);

/// The engine that it expects to finish first.
Engine cheaper_engine(const BoxSet& boxes, const Scanner& scanner);

}  // namespace ectors::search
