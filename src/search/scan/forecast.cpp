#include "search/scan/forecast.hpp"

#include <chrono>

#include "search/scan/tiler.hpp"

namespace ectors {

double forecast_scan_seconds(const BoxSet& boxes, const Subject& subject, Engine engine,
                             const std::function<void(const Box&)>& rehearse) {
  constexpr Word samples = 3;
  if (boxes.empty()) return 0;
  const Box largest = *std::ranges::max_element(boxes, {}, &Box::volume);
  std::size_t axis = 0;
  while (axis + 1 < largest.dimension() && largest[axis].size() < 2 * samples) ++axis;

  double measured = 0;
  double modelled = 0;
  for (Word i = 0; i < samples; ++i) {
    Box rest = largest;
    rest[axis].lo += rest[axis].size() / (2 * samples) * (2 * i + 1);
    const Box tile = Tiler(rest, subject, engine).next().value().box;
    // The first pass also builds tables, and the machine may be busy during either.
    std::chrono::duration<double> fastest = std::chrono::hours(1);
    for (int pass = 0; pass < 2 && (pass == 0 || fastest.count() < 4 * cost::tile); ++pass) {
      const auto start = std::chrono::steady_clock::now();
      rehearse(tile);
      fastest = std::min<decltype(fastest)>(fastest, std::chrono::steady_clock::now() - start);
    }
    measured += fastest.count();
    modelled += subject.workload_of(tile).seconds(engine);
  }
  double seconds = subject.total_workload(boxes).seconds(engine) * measured / modelled;
  for (const Box& box : boxes) seconds += subject.set_up_seconds(engine, box);
  return seconds;
}

}  // namespace ectors
