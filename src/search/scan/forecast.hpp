// How long a scan will take on this machine, from timing a few small pieces of it.
#pragma once

#include "search/scan/subject.hpp"

namespace ectors {

/// The seconds that one thread needs to find the rows, without writing them. Takes about a tenth
/// of a second.
double forecast_scan_seconds(const BoxSet& boxes, const Subject& subject, Engine engine);

}  // namespace ectors
