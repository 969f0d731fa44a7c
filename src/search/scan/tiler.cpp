// A tile is cut from the front of what is left, one side after another, until the cost model says
// that it fits. The rest goes back on a stack, so the tiles are disjoint and cover the boxes. The
// share of candidates is learnt as it goes, and only changes their sizes.
#include "search/scan/tiler.hpp"

namespace ectors::search {
namespace {

Interval<Word> first_part(const Interval<Word>& range, Word size) {
  return {range.lo, range.lo + std::min(size, range.size()) - 1};
}

/// The size to try after a tile of this size and cost.
Word next_size(Word size, double tiles) {
  const double factor = std::min(2.0, 0.9 / tiles);
  return std::max<Word>(1, static_cast<Word>(static_cast<double>(size) * factor + 0.1));
}

}  // namespace

Tiler::Tiler(const BoxSet& boxes, const Scanner& scanner)
    : scanner_(scanner),
      pending_(std::make_reverse_iterator(boxes.end()), std::make_reverse_iterator(boxes.begin())),
      total_seconds_(scanner.total_workload(boxes).seconds(engine_)) {
  sizes_.fill(INT64_MAX);
}

Tiler::Tiler(const BoxSet& boxes, const Scanner& scanner, Engine engine,
             const TileScanner& tile_scanner)
    : Tiler(boxes, scanner) {
  engine_ = engine;
  parts_ = tile_scanner.parts;
  seconds_per_curve_ = tile_scanner.seconds_per_curve;
  total_seconds_ = scanner.total_workload(boxes).seconds(engine);
}

double Tiler::tiles(const Workload& load) const {
  return load.tiles(engine_, density_, seconds_per_curve_);
}

Box Tiler::take_from(const Box& whole, const Box& piece) {
  const auto rest = around(whole, piece);
  pending_.insert(pending_.end(), rest.rbegin(), rest.rend());
  return piece;
}

Workload Tiler::shrink(Box& tile, std::size_t axis) const {
  while (true) {
    const Workload load = scanner_.workload_of(tile);
    if (tiles(load) <= 1 || tile[axis].size() == 1) return load;
    tile[axis] = first_part(tile[axis], tile[axis].size() / 2);
  }
}

std::optional<TileJob> Tiler::next() {
  if (pending_.empty()) return std::nullopt;
  Box whole = pending_.back();
  pending_.pop_back();
  if (parts_) whole = take_from(whole, whole & parts_->part_at(whole.first()));
  Box tile = whole;
  Workload load;
  for (std::size_t axis = 0; axis == 0 || (axis < tile.dimension() && tiles(load) > 1); ++axis) {
    tile[axis] = first_part(whole[axis], sizes_[axis]);
    load = shrink(tile, axis);
    if (axis == 0 || tile[axis] != whole[axis])
      sizes_[axis] = next_size(tile[axis].size(), tiles(load));
  }
  take_from(whole, tile);
  seconds_done_ += load.seconds(engine_);
  return TileJob{tile, pending_.empty() ? 1 : std::min(0.9999, seconds_done_ / total_seconds_),
                 setbacks_};
}

void Tiler::learn(const TileJob& job, const Attempt& attempt) {
  if (!attempt.tile) {
    pending_.push_back(job.box);
    seconds_done_ -= scanner_.workload_of(job.box).seconds(engine_);
    density_ = 1;
    ++setbacks_;
  } else if (job.setbacks == setbacks_) {
    constexpr double least_density = 1e-30;
    density_ = std::max({attempt.density, density_ / 2, least_density});
  }
}

}  // namespace ectors::search
