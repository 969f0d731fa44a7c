// How a database accounts for the curves that have no row. In format 1 every curve with torsion has
// one, so any box can be counted from its rows. The later formats keep the counts of each piece of
// the coverage, and a part of a piece can be counted only by scanning it again.
#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <vector>

#include "search/scan/tiler.hpp"
#include "store/reader.hpp"

namespace ectors::jobs {

/// The next tile of a pass, with the share of the pass that is done with it.
using TileSource = std::function<std::optional<TileJob>()>;

/// Thread-safe.
class Ledger {
 public:
  /// The reader must still hold its snapshot. The scanner must outlive the ledger.
  static std::unique_ptr<Ledger> of(const store::Reader& reader, const Scanner& scanner);

  virtual ~Ledger() = default;

  /// A part of the coverage, in tiles of a bounded number of rows. The ledger must outlive the
  /// source.
  [[nodiscard]] virtual TileSource tiles_in(const BoxSet& part) const = 0;

  /// As much of a part of the coverage as can be counted with no scan, in disjoint boxes.
  [[nodiscard]] virtual std::vector<Box> countable(const BoxSet& part) const = 0;

  /// Roughly the time to read such a box, in any unit.
  [[nodiscard]] virtual double weight(const Box& box) const = 0;

  /// The counts of a tile of such a box, or of the whole coverage, with these rows.
  [[nodiscard]] virtual Frequencies<Integer> counts_of(const Tile& tile) const = 0;

  /// The counts of any part of the coverage, with as little scanning as may be.
  [[nodiscard]] virtual Frequencies<Integer> count(const BoxSet& part,
                                                   const Control& control) const = 0;

  /// Whether it accounts for just the coverage and the totals of the file.
  [[nodiscard]] virtual bool adds_up_to(const store::Contents& contents) const = 0;

  /// Whether the counts of the groups that have no rows are only recorded, and do not follow from
  /// the rows.
  [[nodiscard]] virtual bool records_counts() const = 0;
};

}  // namespace ectors::jobs
