#include "search/scan/forecast.hpp"

#include <chrono>

#include "search/scan/tiler.hpp"

namespace ectors::search {

namespace {

using Clock = std::chrono::steady_clock;

double seconds_since(Clock::time_point start) {
  return std::chrono::duration<double>(Clock::now() - start).count();
}

/// The window with a side four times as long: the running one, or once that is whole, another.
std::optional<Box> grown(Box window, const Box& whole, std::size_t axis) {
  for (std::size_t other = whole.dimension(); other-- > 0 && window[axis] == whole[axis];)
    axis = other;
  if (window[axis] == whole[axis]) return std::nullopt;
  const Word reach = std::min(window[axis].size(), max_sweep_coefficient) * 2;
  window[axis] = whole[axis] & Interval<Word>{window[axis].lo - reach, window[axis].hi + reach};
  return window;
}

/// What each curve near a position costs, in the largest window there that is quick to scan.
Forecast sample_at(const Position& centre, const Box& whole, std::size_t axis,
                   const Scanner& scanner, const TileScanner& tile_scanner) {
  constexpr double enough_seconds = 3e-4;
  Forecast each;
  for (std::optional window = Box::at(centre, whole.dimension()); window;
       window = grown(*window, whole, axis)) {
    const auto start = Clock::now();
    const auto [tile, density] = tile_scanner(*window);
    if (!tile) break;
    const Workload load = scanner.workload_of(*window);
    const auto order_two = static_cast<double>(std::ranges::count(
        tile->rows, Group::z2, [](const Row& row) { return row.torsion.group; }));
    const auto higher = static_cast<double>(std::ranges::count_if(
        tile->rows, [](const Row& row) { return order(row.torsion.group) > 2; }));
    each = {{.rows = static_cast<double>(tile->rows.size()) / load.curves,
             .order_two_rows = order_two / load.curves,
             .higher_rows = higher / load.curves},
            seconds_since(start) / load.curves};
    if (load.seconds(Engine::sieve) + density * load.worst_seconds > enough_seconds) break;
  }
  return each;
}

}  // namespace

Forecast forecast_by_sampling(const BoxSet& boxes, const Scanner& scanner,
                              const TileScanner& tile_scanner,
                              const std::function<std::size_t(const Box&)>& running) {
  constexpr int most_samples = 100;
  constexpr double most_seconds = 0.5;
  Forecast sum;
  if (boxes.empty()) return sum;
  std::mt19937_64 random(1);
  const auto start = Clock::now();
  int samples = 0;
  for (; samples < most_samples && (samples == 0 || seconds_since(start) < most_seconds);
       ++samples) {
    const Position centre = boxes.random_position(random);
    const Box& whole = boxes.box_at(centre);
    // The first sample also builds tables, and so is taken twice.
    if (samples == 0) sample_at(centre, whole, running(whole), scanner, tile_scanner);
    const Forecast each = sample_at(centre, whole, running(whole), scanner, tile_scanner);
    sum.load += each.load;
    sum.seconds += each.seconds;
  }
  const auto curves = static_cast<double>(boxes.volume());
  const double scale = curves / samples;
  return {{.curves = curves,
           .rows = scale * sum.load.rows,
           .order_two_rows = scale * sum.load.order_two_rows,
           .higher_rows = scale * sum.load.higher_rows},
          scale * sum.seconds};
}

double forecast_scan_seconds(const BoxSet& boxes, const Scanner& scanner, Engine engine,
                             const std::function<void(const Box&)>& rehearse) {
  constexpr Word samples = 3;
  if (boxes.empty()) return 0;
  const Box largest = *std::ranges::max_element(boxes, {}, &Box::volume);
  std::size_t axis = 0;
  while (axis + 1 < largest.dimension() && largest[axis].size() < 2 * samples) ++axis;

  double measured = 0;
  double modelled = 0;
  for (Word i = 0; i < samples; ++i) {
    Box rest = largest;
    rest[axis].lo += rest[axis].size() / (2 * samples) * (2 * i + 1);
    const Box tile = Tiler(rest, scanner, engine).next().value().box;
    // The first pass also builds tables, and the machine may be busy during either.
    double fastest = HUGE_VAL;
    for (int pass = 0; pass < 2 && (pass == 0 || fastest < 4 * cost::tile); ++pass) {
      const auto start = Clock::now();
      rehearse(tile);
      fastest = std::min(fastest, seconds_since(start));
    }
    measured += fastest;
    modelled += scanner.workload_of(tile).seconds(engine);
  }
  double seconds = scanner.total_workload(boxes).seconds(engine) * measured / modelled;
  for (const Box& box : boxes) seconds += scanner.set_up_seconds(engine, box);
  return seconds;
}

}  // namespace ectors::search
