// The cost model knows how the work is spread over a region, but not how fast this machine is. So
// small tiles at random positions are scanned, and the model's total is scaled by their measured
// time over their modelled one. Tables are timed apart, since each is built once for many tiles.
#include "search/scan/forecast.hpp"

#include <algorithm>
#include <chrono>
#include <map>
#include <random>

#include "search/parallel/pipeline.hpp"

namespace ectors::search {
namespace {

using Clock = std::chrono::steady_clock;

double seconds_since(Clock::time_point start) {
  return std::chrono::duration<double>(Clock::now() - start).count();
}

/// What the tables of one part take. The boxes of a resumed sweep have parts of very different
/// sizes, so a timing speaks only for the parts to which the model gives the same figure.
class TableTimes {
 public:
  void add(double modelled, double measured) {
    Sum& sum = sums_[modelled];
    sum.seconds += measured;
    ++sum.count;
  }

  [[nodiscard]] bool has(double modelled) const { return sums_.contains(modelled); }

  /// The mean of the timings, or the model's figure if there is none.
  [[nodiscard]] double seconds(double modelled) const {
    const auto found = sums_.find(modelled);
    return found == sums_.end() ? modelled : found->second.seconds / found->second.count;
  }

 private:
  struct Sum {
    double seconds = 0;
    int count = 0;
  };
  std::map<double, Sum> sums_;
};

class Forecaster {
 public:
  Forecaster(const BoxSet& boxes, const Scanner& scanner, Engine engine, int threads,
             double allowance)
      : boxes_(boxes),
        scanner_(scanner),
        engine_(engine),
        threads_(threads),
        allowance_(allowance),
        total_(scanner.total_workload(boxes)) {}

  Forecast run() {
    constexpr int most_samples = 200;
    // The first part of a box is the one whose tables the scan needs first.
    const TileScanner first = rehearsal_of(*boxes_.begin());
    const Box first_part = first.parts.first();
    const double first_set_up = start_on(first);
    TableTimes tables;
    const auto start = Clock::now();
    while (samples_ < most_samples && seconds_since(start) < budget()) {
      const double left =
          std::min(budget() - seconds_since(start), allowance_ - seconds_since(start_));
      if (left < 0) break;
      const bool affords_tables = !has_first_tables_ || first_set_up < left;
      const Position position = (affords_tables ? boxes_ : first_part).random_position(random_);
      const bool has_tables = has_first_tables_ && first_part.contains(position);
      const double set_up = sample(position, has_tables);
      if (!has_tables) tables.add(rehearsal_of(boxes_.box_at(position)).table_seconds, set_up);
    }
    // The first part also pays for what all parts share, so it speaks for them only if none other
    // does.
    if (!tables.has(first.table_seconds)) tables.add(first.table_seconds, first_set_up);

    // The model knows how the work is spread, and the sample how fast it goes.
    Forecast result{total_, scan_seconds() + first_set_up};
    for (const Box& box : boxes_) {
      const TileScanner each = rehearsal_of(box);
      // Tables that the model does not count are small, and boxes may share them.
      const bool is_first_paid = box == *boxes_.begin() || each.table_seconds == 0;
      result.seconds +=
          scanner_.set_up_seconds(engine_, box) +
          tables.seconds(each.table_seconds) * (each.parts.count() - (is_first_paid ? 1 : 0));
    }
    if (total_.worst_seconds > 0) {
      for (const auto rows : {&Workload::rows, &Workload::order_two_rows, &Workload::higher_rows})
        result.load.*rows = found_.*rows * total_.curves / samples_;
    }
    return result;
  }

 private:
  [[nodiscard]] TileScanner rehearsal_of(const Box& box) const {
    return scanner_.rehearsal(engine_, box);
  }

  [[nodiscard]] double scan_seconds() const {
    return samples_ == 0 ? 0 : total_.seconds(engine_) * measured_ / modelled_;
  }
  [[nodiscard]] double budget() const { return std::max(scan_seconds() / threads_ / 50, 0.01); }

  [[nodiscard]] bool has_dear_tables(const TileScanner& tile_scanner) const {
    return tile_scanner.table_seconds > allowance_ / 5;
  }

  /// Takes the first sample, and returns what the tables of the first part take on one thread. It
  /// builds them only if there is time. Where the model does not promise that, a piece is timed.
  double start_on(const TileScanner& first) {
    const Position position = BoxSet(first.parts.first()).random_position(random_);
    if (has_dear_tables(first)) {
      const double foreseen = sample(position, false);
      if (foreseen / threads_ > allowance_ * 3 / 4) return foreseen;
    }
    const double shared_set_up = warm_up(first);
    has_first_tables_ = true;
    return shared_set_up + sample(position, true);
  }

  /// Threads that want the same tables share the work of building them. Returns its time on one.
  [[nodiscard]] double warm_up(const TileScanner& tile_scanner) const {
    const Box& part = tile_scanner.parts.first();
    const auto start = Clock::now();
    const Box corner = Box::at(part.first(), part.dimension());
    parallel_for(threads_, 1, {threads_}, [&](std::size_t /*i*/) { tile_scanner.attempt(corner); });
    return threads_ * seconds_since(start);
  }

  /// Halving a part as the tiler does gives each position the same chance to be in the sample.
  [[nodiscard]] Box tile_around(const Position& position, const TileScanner& tile_scanner) const {
    constexpr double tiles_in_budget = 32;
    const double share =
        std::min(1.0, std::min(budget(), allowance_) / tiles_in_budget / cost::tile);
    Box tile = tile_scanner.parts.part_at(position);
    for (std::size_t axis = 0; axis < tile.dimension(); ++axis) {
      Interval<Word>& side = tile[axis];
      while (side.size() > 1 && scanner_.workload_of(tile).tiles(
                                    engine_, density_, tile_scanner.seconds_per_curve) > share) {
        side = half_with(side, position[axis]);
      }
    }
    return tile;
  }

  /// The largest tile there that is not too dense. Scanning it builds its tables.
  Box prepared_tile(const Position& position, const TileScanner& tile_scanner) {
    constexpr double fastest_growth = 256;
    Box last;
    for (Box tile = tile_around(position, tile_scanner); tile.volume() > 2 * last.volume();
         tile = tile_around(position, tile_scanner)) {
      const Attempt attempt = tile_scanner.attempt(tile);
      if (!attempt.tile && !last.empty()) break;
      density_ = attempt.tile ? std::max(attempt.density, density_ / fastest_growth) : 1;
      if (attempt.tile) last = tile;
    }
    return last;
  }

  /// Returns what the tables of the part took. In place of dear ones, it builds those of a small
  /// piece, and scales their time up.
  double sample(const Position& position, bool has_tables) {
    const Box& whole = boxes_.box_at(position);
    const TileScanner in_full = rehearsal_of(whole);
    const TileScanner tile_scanner =
        !has_tables && has_dear_tables(in_full)
            ? scanner_.rehearsal_at(engine_, whole, position, allowance_ / 25)
            : in_full;
    const double pieces_in_part =
        (in_full.table_seconds + cost::least) / (tile_scanner.table_seconds + cost::least);
    auto start = Clock::now();
    const Box box = prepared_tile(position, tile_scanner);
    const double with_tables = seconds_since(start);
    start = Clock::now();
    const Attempt attempt = tile_scanner.attempt(box);
    const double seconds = std::min(seconds_since(start), with_tables);

    const Workload load = scanner_.workload_of(box);
    ++samples_;
    measured_ += (seconds + attempt.skipped_seconds) / load.curves;
    modelled_ += (load.seconds(engine_) - cost::least) / load.curves + cost::least / total_.curves;
    for (const Row& row : attempt.tile.value().rows) {
      found_.rows += 1 / load.curves;
      if (row.torsion.group == Group::z2) found_.order_two_rows += 1 / load.curves;
      if (order(row.torsion.group) > 2) found_.higher_rows += 1 / load.curves;
    }
    return pieces_in_part * (with_tables - seconds);
  }

  const BoxSet& boxes_;
  const Scanner& scanner_;
  Engine engine_;
  int threads_;
  double allowance_;
  Clock::time_point start_ = Clock::now();
  Workload total_;
  std::mt19937_64 random_{1};
  double density_ = 1;
  bool has_first_tables_ = false;

  int samples_ = 0;
  // Sums over the samples, of figures for one curve.
  double measured_ = 0;
  double modelled_ = 0;
  Workload found_;
};

}  // namespace

Forecast forecast(const BoxSet& boxes, const Scanner& scanner, Engine engine, int threads,
                  double allowance) {
  return boxes.empty() ? Forecast() : Forecaster(boxes, scanner, engine, threads, allowance).run();
}

}  // namespace ectors::search
