// How the curves of a parameter space are decided. Tiles, shards, resuming, merging and verifying
// know no more of that than this.
#pragma once

#include <functional>
#include <optional>
#include <utility>
#include <vector>

#include "base/control.hpp"
#include "search/cost/workload.hpp"
#include "search/geometry/box_set.hpp"
#include "search/geometry/grid.hpp"
#include "search/space/layout.hpp"

namespace ectors::search {

struct Attempt {
  /// Nothing if the box has far more candidates than a tile should, which the plane never has.
  std::optional<Tile> tile;
  /// The share of its curves that were unforeseen candidates.
  double density = 0;
  /// By the cost model, for the work that a rehearsal has left out.
  double skipped_seconds = 0;
};

/// How the tiles of one box are scanned.
struct TileScanner {
  /// Finds the rows and counts of one tile. Thread-safe.
  std::function<Attempt(const Box&)> attempt;
  /// A tile must lie in one part.
  Grid parts;
  /// What each curve takes beyond its workload, for the shape of this box.
  double seconds_per_curve = 0;
  /// By the cost model, for the tables of the first part, if those can take long.
  double table_seconds = 0;
};

class Scanner {
 public:
  explicit Scanner(Layout layout) : layout_(std::move(layout)) {}
  virtual ~Scanner() = default;

  [[nodiscard]] const Layout& layout() const { return layout_; }

  /// The row of one curve, stored or not, by the Hensel method alone. Nothing if it is singular.
  [[nodiscard]] virtual std::optional<Row> row_at(const Position& position) const = 0;

  /// By the group law alone: each generator is on the curve and has the order of its invariant, and
  /// the first is not a multiple of the last.
  [[nodiscard]] virtual bool generators_are_right(const Row& row) const = 0;

  /// The counts of some boxes: by a census if there is one, and otherwise by a scan.
  [[nodiscard]] virtual Frequencies<Integer> count(const BoxSet& boxes,
                                                   const Control& control) const;

  /// Whether it can count some boxes with no scan.
  [[nodiscard]] virtual bool has_census() const { return false; }

  /// Those that can scan it.
  [[nodiscard]] virtual std::vector<Engine> engines() const { return {Engine::sieve}; }

  /// For the tiles of `whole`.
  [[nodiscard]] virtual TileScanner tile_scanner(Engine engine, const Box& whole,
                                                 const Control& control) const = 0;

  /// The same with no set-up, for timing a few tiles. It may leave out the rarest rows.
  [[nodiscard]] virtual TileScanner rehearsal(Engine engine, const Box& whole) const {
    return tile_scanner(engine, whole, {});
  }

  /// The same for only a piece of the part at a position, whose tables take at most about so long.
  [[nodiscard]] virtual TileScanner rehearsal_at(Engine engine, const Box& whole,
                                                 const Position& /*position*/,
                                                 double /*table_seconds*/) const {
    return rehearsal(engine, whole);
  }

  [[nodiscard]] virtual Workload workload_of(const Box& box) const = 0;

  /// Roughly what making the scanner takes on one thread.
  [[nodiscard]] virtual double set_up_seconds(Engine /*engine*/, const Box& /*whole*/) const {
    return 0;
  }

  /// The same for what all boxes share.
  [[nodiscard]] virtual double shared_set_up_seconds() const { return 0; }

  [[nodiscard]] Workload total_workload(const BoxSet& boxes) const {
    Workload total;
    for (const Box& box : boxes) total += workload_of(box);
    return total;
  }

 private:
  Layout layout_;
};

}  // namespace ectors::search
