#include "search/scan/scan.hpp"

#include <algorithm>
#include <mutex>

#include "search/parallel/pipeline.hpp"
#include "search/scan/tiler.hpp"

namespace ectors::search {

namespace {

/// Without the set-up.
double scan_seconds(const Box& box, const Scanner& scanner, Engine engine) {
  const Workload load = scanner.workload_of(box);
  return load.seconds(engine) + load.curves * scanner.rehearsal(engine, box).seconds_per_curve;
}

void scan_tiles(Tiler tiler, const TileScanner& tile_scanner, const Control& control,
                const TileConsumer& consume) {
  std::mutex mutex;
  // A tile may be put back after the last has been taken.
  while (!tiler.is_done()) {
    ordered_pipeline(
        control.threads,
        [&] {
          control.check_interrupt();
          const std::scoped_lock lock(mutex);
          return tiler.next();
        },
        [&](const TileJob& job) { return std::pair(job, tile_scanner.attempt(job.box)); },
        [&](const std::pair<TileJob, Attempt>& done) {
          const auto& [job, attempt] = done;
          if (attempt.tile) {
            consume(*attempt.tile);
            control.progress(job.share_done);
          }
          const std::scoped_lock lock(mutex);
          tiler.learn(job, attempt);
        });
  }
}

}  // namespace

void scan(const BoxSet& boxes, const Scanner& scanner, Engine engine, const Control& control,
          const TileConsumer& consume) {
  Subtasks subtasks(control, modelled_seconds(boxes, scanner, engine));
  for (const Box& box : boxes) {
    const TileScanner tile_scanner =
        scanner.tile_scanner(engine, box, subtasks.next(scanner.set_up_seconds(engine, box)));
    const double seconds = scan_seconds(box, scanner, engine);
    Control part = subtasks.next(seconds);
    if (seconds + scanner.workload_of(box).worst_seconds < cost::batch) part.threads = 1;
    scan_tiles(Tiler(box, scanner, engine, tile_scanner), tile_scanner, part, consume);
  }
}

Frequencies<Integer> Scanner::count(const BoxSet& boxes, const Control& control) const {
  Frequencies<Integer> counts;
  scan(boxes, *this, Engine::sieve, control, [&](const Tile& tile) { counts += tile.frequencies; });
  return counts;
}

double modelled_seconds(const BoxSet& boxes, const Scanner& scanner, Engine engine) {
  double seconds = 0;
  for (const Box& box : boxes)
    seconds += scan_seconds(box, scanner, engine) + scanner.set_up_seconds(engine, box);
  return seconds;
}

Engine cheaper_engine(const BoxSet& boxes, const Scanner& scanner) {
  return std::ranges::min(scanner.engines(), {},
                          [&](Engine engine) { return modelled_seconds(boxes, scanner, engine); });
}

}  // namespace ectors::search
