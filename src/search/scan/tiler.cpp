#include "search/scan/tiler.hpp"

namespace ectors {
namespace {

constexpr double seconds_per_row = 5e-7;
/// Short enough that an interrupt waits for little, and it holds a tile to 2^15 rows.
constexpr double tile_seconds = seconds_per_row * (1 << 15);

Interval<Word> first_part(const Interval<Word>& range, Word size) {
  return {range.lo, range.lo + std::min(size, range.size()) - 1};
}

/// The size to try after a tile of this size and cost.
Word next_size(Word size, double seconds) {
  const double growth = std::min(2.0, 0.9 * tile_seconds / seconds);
  return std::max<Word>(1, static_cast<Word>(static_cast<double>(size) * growth + 0.1));
}

}  // namespace

double CostModel::seconds(const Workload& load) const {
  double seconds = 1e-6 + seconds_per_row * load.rows(store);
  if (engine == Engine::sieve) seconds += 8e-12 * load.curves;
  if (engine == Engine::families) seconds += 1e-8 * load.roots;
  return seconds;
}

Tiler::Tiler(const RectangleSet& rectangles, CostModel model)
    : model_(model),
      pending_(std::make_reverse_iterator(rectangles.end()),
               std::make_reverse_iterator(rectangles.begin())),
      total_seconds_(model.seconds(workload_of(rectangles))) {}

double Tiler::shrink(Rectangle& tile, Interval<Word>& side) const {
  while (true) {
    const double seconds = model_.seconds(workload_of(tile));
    if (seconds <= tile_seconds || side.size() == 1) return seconds;
    side = first_part(side, side.size() / 2);
  }
}

std::optional<TileJob> Tiler::next() {
  if (pending_.empty()) return std::nullopt;
  const Rectangle whole = pending_.back();
  pending_.pop_back();

  Rectangle tile{first_part(whole.a, width_), whole.b};
  double seconds = shrink(tile, tile.a);
  width_ = next_size(tile.a.size(), seconds);
  if (seconds > tile_seconds) {
    tile.b = first_part(whole.b, height_);
    seconds = shrink(tile, tile.b);
    if (tile.b != whole.b) height_ = next_size(tile.b.size(), seconds);
  }

  const auto rest = around(whole, tile);
  pending_.insert(pending_.end(), rest.rbegin(), rest.rend());
  seconds_done_ += seconds;
  return TileJob{tile, pending_.empty() ? 1 : std::min(0.9999, seconds_done_ / total_seconds_)};
}

}  // namespace ectors
