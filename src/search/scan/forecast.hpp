// What a scan will take, from timing a seeded sample of its own tiles on this machine.
#pragma once

#include "search/scan/scanner.hpp"

namespace ectors::search {

struct Forecast {
  Workload load;
  /// What one thread needs to find the rows, without writing them.
  double seconds = 0;
};

/// It samples for a fiftieth of the time that it foresees on so many threads, and takes at most
/// about `allowance` seconds in all. If those suffice for the tables that the scan starts with, it
/// builds them, and the scanner keeps them. If not, it times the tables of small pieces.
Forecast forecast(const BoxSet& boxes, const Scanner& scanner, Engine engine, int threads,
                  double allowance);

}  // namespace ectors::search
