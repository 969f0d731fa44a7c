// A parallel pass over the stored rows of some boxes.
#pragma once

#include "search/parallel/pipeline.hpp"
#include "search/scan/tiler.hpp"
#include "store/reader.hpp"

namespace ectors {

/// Reads the rows of each tile that the tiler cuts, runs `work` on the tiles in parallel, and gives
/// the results to `consume` in order.
template <class Work, class Consume>
void for_each_stored_tile(Reader& reader, Tiler tiler, const Control& control, const Work& work,
                          const Consume& consume) {
  ordered_pipeline(
      control.threads,
      [&]() -> std::optional<Tile> {
        control.check_interrupt();
        const auto job = tiler.next();
        if (!job) return std::nullopt;
        control.progress(job->share_done);
        return Tile{job->box, reader.rows_in(job->box)};
      },
      work, consume);
}

/// The tile, with the counts that its rows imply.
inline Tile counted(const Subject& subject, Tile& tile) {
  tile.frequencies = subject.counts_from(tile.box, tile.rows);
  return std::move(tile);
}

}  // namespace ectors
