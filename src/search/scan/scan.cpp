#include "search/scan/scan.hpp"

#include <algorithm>

#include <mutex>
#include "search/parallel/pipeline.hpp"
#include "search/scan/tiler.hpp"

namespace ectors {

namespace {

void scan_tiles(Tiler tiler, const TileScanner& scanner, const Control& control,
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
        [&](const TileJob& job) { return std::pair(job, scanner(job.box)); },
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

void scan(const BoxSet& boxes, const Subject& subject, Engine engine, const Control& control,
          const TileConsumer& consume) {
  const double total_seconds = modelled_seconds(boxes, subject, engine);
  double share_before = 0;
  for (const Box& box : boxes) {
    const double seconds = subject.workload_of(box).seconds(engine);
    const double share = seconds / total_seconds;
    const double set_up_share = subject.set_up_seconds(engine, box) / total_seconds;
    const TileScanner scanner =
        subject.scanner(engine, box, control.part(share_before, set_up_share));
    share_before += set_up_share;
    const bool is_brief = seconds + subject.workload_of(box).worst_seconds < cost::batch;
    Control part = control.part(share_before, share);
    if (is_brief) part.threads = 1;
    scan_tiles(Tiler(box, subject, engine), scanner, part, consume);
    share_before += share;
  }
}

double modelled_seconds(const BoxSet& boxes, const Subject& subject, Engine engine) {
  double seconds = subject.total_workload(boxes).seconds(engine);
  for (const Box& box : boxes) seconds += subject.set_up_seconds(engine, box);
  return seconds;
}

Engine cheaper_engine(const BoxSet& boxes, const Subject& subject) {
  return std::ranges::min(subject.engines(), {},
                          [&](Engine engine) { return modelled_seconds(boxes, subject, engine); });
}

}  // namespace ectors
