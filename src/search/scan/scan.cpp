#include "search/scan/scan.hpp"

#include "search/parallel/pipeline.hpp"
#include "search/scan/family_source.hpp"
#include "search/scan/tiler.hpp"

namespace ectors {

void scan(const RectangleSet& rectangles, Engine engine, Store store, const Control& control,
          const TileConsumer& consume) {
  const CostModel model{store, engine};
  const double total_seconds = model.seconds(workload_of(rectangles));
  double share_before = 0;
  for (const Rectangle& rectangle : rectangles) {
    const double seconds = model.seconds(workload_of(rectangle));
    const double share = seconds / total_seconds;
    const auto source = make_source(engine, rectangle, control);
    Tiler tiler(rectangle, model);
    ordered_pipeline(
        seconds < 0.01 ? 1 : control.threads,
        [&] {
          control.check_interrupt();
          return tiler.next();
        },
        [&](const TileJob& job) {
          return std::pair(CountedTile(scan_tile(*source, job.rectangle, store)), job.share_done);
        },
        [&](const std::pair<CountedTile, double>& done) {
          consume(done.first);
          control.progress(std::min(1.0, share_before + share * done.second));
        });
    share_before += share;
  }
}

Engine cheaper_engine(const RectangleSet& rectangles, Store store) {
  constexpr double sieve_set_up_seconds = 0.02;
  const Workload load = workload_of(rectangles);
  double by_families = CostModel{store, Engine::families}.seconds(load);
  for (const Rectangle& rectangle : rectangles) {
    by_families += FamilySource::set_up_seconds(rectangle);
  }
  const double by_sieve = sieve_set_up_seconds + CostModel{store, Engine::sieve}.seconds(load);
  return by_sieve < by_families ? Engine::sieve : Engine::families;
}

}  // namespace ectors
