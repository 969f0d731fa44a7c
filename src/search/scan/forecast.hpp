// How long a scan will take on this machine, from timing a few small pieces of it.
#pragma once

#include "search/scan/scanner.hpp"

namespace ectors::search {

/// The seconds that one thread needs to find the rows, without writing them. `rehearse` does the
/// work of one tile but not the set-up.
double forecast_scan_seconds(const BoxSet& boxes, const Scanner& scanner, Engine engine,
                             const std::function<void(const Box&)>& rehearse);

/// For a scanner that cannot foresee its rows: from windows at seeded places, each along the
/// parameter that `running` gives for its box.
Forecast forecast_by_sampling(const BoxSet& boxes, const Scanner& scanner,
                              const TileScanner& tile_scanner,
                              const std::function<std::size_t(const Box&)>& running);

}  // namespace ectors::search
