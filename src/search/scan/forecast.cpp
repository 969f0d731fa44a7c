#include "search/scan/forecast.hpp"

#include <chrono>

#include "search/scan/family_source.hpp"
#include "search/scan/tiler.hpp"

namespace ectors {

double forecast_scan_seconds(const RectangleSet& rectangles, Engine engine, Store store) {
  constexpr Word samples = 3;
  if (rectangles.empty()) return 0;
  const CostModel model{store, engine};
  const Rectangle largest = *std::ranges::max_element(rectangles, {}, &Rectangle::area);
  // Orders 5 and 7 add nothing to the time of a tile, so the source need not list any.
  const auto source = make_source(engine, {{1, 1}, {1, 1}}, {});

  double measured = 0;
  double modelled = 0;
  for (Word i = 0; i < samples; ++i) {
    Rectangle rest = largest;
    Interval<Word>& side = rest.a.size() >= 2 * samples ? rest.a : rest.b;
    side.lo += side.size() / (2 * samples) * (2 * i + 1);
    const Rectangle tile = Tiler(rest, model).next().value().rectangle;
    // The first pass also builds tables, and the machine may be busy during either.
    std::chrono::duration<double> fastest = std::chrono::hours(1);
    for (int pass = 0; pass < 2; ++pass) {
      const auto start = std::chrono::steady_clock::now();
      const CountedTile counted(scan_tile(*source, tile, store));
      fastest = std::min<decltype(fastest)>(fastest, std::chrono::steady_clock::now() - start);
    }
    measured += fastest.count();
    modelled += model.seconds(workload_of(tile));
  }

  double seconds = model.seconds(workload_of(rectangles)) * measured / modelled;
  if (engine == Engine::families) {
    for (const Rectangle& rectangle : rectangles) {
      seconds += FamilySource::set_up_seconds(rectangle);
    }
  }
  return seconds;
}

}  // namespace ectors
