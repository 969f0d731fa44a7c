// A parallel pass over the stored rows of some boxes.
#pragma once

#include "base/namespaces.hpp"
#include "search/parallel/pipeline.hpp"
#include "search/scan/tiler.hpp"
#include "store/reader.hpp"

namespace ectors::jobs {

/// The next tile with its rows, and the share of the pass that is done with it.
using TileSource = std::function<std::optional<std::pair<Tile, double>>()>;

/// The tiles that the tiler cuts, with no counts. The reader must outlive each source.
inline TileSource tiles_cut_by(store::Reader& reader, const Tiler& cutter) {
  return [&reader, tiler = cutter]() mutable -> TileSource::result_type {
    const auto job = tiler.next();
    if (!job) return std::nullopt;
    return std::pair(Tile{job->box, reader.rows_in(job->box)}, job->share_done);
  };
}

/// Pieces as tiles, with their stored counts.
inline TileSource tiles_of(store::Reader& reader, std::vector<store::Piece> all) {
  return [&reader, pieces = std::move(all),
          done = std::size_t{0}]() mutable -> TileSource::result_type {
    if (done == pieces.size()) return std::nullopt;
    const store::Piece& piece = pieces[done++];
    return std::pair(Tile{piece.box, reader.rows_in(piece.box), piece.frequencies},
                     static_cast<double>(done) / static_cast<double>(pieces.size()));
  };
}

/// Runs `work` on the tiles in parallel, and gives the results to `consume` in order.
template <class Work, class Consume>
void for_each_stored_tile(const TileSource& source, const Control& control, const Work& work,
                          const Consume& consume) {
  ordered_pipeline(
      control.threads,
      [&]() -> std::optional<Tile> {
        control.check_interrupt();
        auto next = source();
        if (!next) return std::nullopt;
        control.progress(next->second);
        return std::move(next->first);
      },
      work, consume);
}

/// In format 1, where every curve with torsion has a row, the counts of a tile.
inline Frequencies<Integer> counts_from_rows(const Tile& tile) {
  Frequencies<Integer> frequencies = frequencies_of(tile.rows);
  frequencies.count_rest_as_trivial(tile.box.region());
  return frequencies;
}

/// Whether the pieces make up the coverage and the counts exactly.
inline bool add_up(const std::vector<store::Piece>& pieces, const store::Contents& contents) {
  Frequencies<Integer> total;
  Integer volume;
  std::vector<Box> boxes;
  for (const store::Piece& piece : pieces) {
    total += piece.frequencies;
    volume += piece.box.volume();
    boxes.push_back(piece.box);
  }
  return total == contents.frequencies && volume == contents.coverage.volume() &&
         BoxSet(boxes) == contents.coverage;
}

}  // namespace ectors::jobs
