// The pipeline of a sweep: tiles in, candidates, rows, and one consumer that gets them in order.
#pragma once

#include <functional>

#include "search/scan/subject.hpp"

namespace ectors {

using TileConsumer = std::function<void(const Tile&)>;

void scan(const BoxSet& boxes, const Subject& subject, Engine engine, const Control& control,
          const TileConsumer& consume);

/// What the cost model expects that to take on one thread.
double modelled_seconds(const BoxSet& boxes, const Subject& subject, Engine engine);

/// The engine that it expects to finish first.
Engine cheaper_engine(const BoxSet& boxes, const Subject& subject);

}  // namespace ectors
