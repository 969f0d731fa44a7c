#include "search/scan/scan.hpp"

#include <algorithm>

#include "search/parallel/pipeline.hpp"
#include "search/scan/tiler.hpp"

namespace ectors {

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
    Tiler tiler(box, subject, engine);
    ordered_pipeline(
        seconds < cost::batch ? 1 : control.threads,
        [&] {
          control.check_interrupt();
          return tiler.next();
        },
        [&](const TileJob& job) { return std::pair(scanner(job.box), job.share_done); },
        [&](const std::pair<Tile, double>& done) {
          consume(done.first);
          control.progress(std::min(1.0, share_before + share * done.second));
        });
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
