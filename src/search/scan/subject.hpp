// What is swept: a map from the positions of a box to curves. Tiles, shards, resuming, merging and
// verifying know no more of it than this.
#pragma once

#include <memory>

#include "base/control.hpp"
#include "search/region/box_set.hpp"
#include "search/region/row.hpp"
#include "search/region/workload.hpp"

namespace ectors {

/// Finds the rows and counts of one tile. Thread-safe.
using TileScanner = std::function<Tile(const Box&)>;

class Subject {
 public:
  explicit Subject(Layout layout) : layout_(std::move(layout)) {}
  virtual ~Subject() = default;

  [[nodiscard]] const Layout& layout() const { return layout_; }

  /// The row of one curve, stored or not, by the Hensel method alone. Nothing if it is singular.
  [[nodiscard]] virtual std::optional<Row> row_at(const Position& position) const = 0;

  /// By the group law alone: each generator is on the curve and has the order of its invariant, and
  /// the first is not a multiple of the last.
  [[nodiscard]] virtual bool generators_are_right(const Row& row) const = 0;

  /// The counts of a box, given all its rows with torsion.
  [[nodiscard]] virtual Frequencies<Integer> counts_from(const Box& box,
                                                         const std::vector<Row>& rows) const = 0;

  /// Those that can scan it.
  [[nodiscard]] virtual std::vector<Engine> engines() const = 0;

  /// For the tiles of `whole`.
  [[nodiscard]] virtual TileScanner scanner(Engine engine, const Box& whole,
                                            const Control& control) const = 0;

  [[nodiscard]] virtual Workload workload_of(const Box& box) const = 0;

  /// Roughly what making the scanner takes on one thread.
  [[nodiscard]] virtual double set_up_seconds(Engine engine, const Box& whole) const = 0;

  /// Does the work of scanning a tile but not the set-up, for a caller that times it.
  virtual void rehearse(Engine engine, const Box& tile) const = 0;

  [[nodiscard]] Workload total_workload(const BoxSet& boxes) const {
    Workload total;
    for (const Box& box : boxes) total += workload_of(box);
    return total;
  }

 private:
  Layout layout_;
};

std::unique_ptr<Subject> subject_of(const Layout& layout);

}  // namespace ectors
