// A parallel pass over the stored rows of some rectangles.
#pragma once

#include "search/parallel/pipeline.hpp"
#include "search/scan/tiler.hpp"
#include "store/reader.hpp"

namespace ectors {

/// Reads tiles of the size that `model` gives, runs `work` on them in parallel, and gives the
/// results to `consume` in order.
template <class Work, class Consume>
void for_each_stored_tile(Reader& reader, const RectangleSet& rectangles, const CostModel& model,
                          const Control& control, const Work& work, const Consume& consume) {
  Tiler tiler(rectangles, model);
  ordered_pipeline(
      control.threads,
      [&]() -> std::optional<Tile> {
        control.check_interrupt();
        const auto job = tiler.next();
        if (!job) return std::nullopt;
        control.progress(job->share_done);
        return reader.read_tile(job->rectangle, model.store);
      },
      work, consume);
}

}  // namespace ectors
