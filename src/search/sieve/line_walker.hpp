// The first phase, of a sieve or of a search: walks the lines of a tile, and passes on what their
// rows leave in batches.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <span>
#include <tuple>

#include "search/sieve/line_planner.hpp"
#include "search/sieve/list_tables.hpp"
#include "search/sieve/recent_tables.hpp"

namespace ectors::search {

/// Members in any order, each with a byte as that of a `ListHit`.
struct Survivors {
  std::span<Position> members;
  std::span<std::uint8_t> bytes;
};

struct WalkVisitor {
  /// It may change them. Returns false to stop.
  std::function<bool(Survivors)> take;
  /// Is asked of a line with dozens of survivors. If it says so, they are not passed on.
  std::function<bool(const Box& line)> skips = [](const Box& /*line*/) { return false; };
  /// The walk stops at any other interval with more survivors than this.
  std::size_t limit = SIZE_MAX;
};

/// Thread-safe. The rows must outlive it.
class LineWalker {
 public:
  explicit LineWalker(const LineRows& rows) : rows_(rows) {}

  /// Passes on each survivor once, and returns false if it is stopped. The tile lies in one part of
  /// the plan. With no lines, every member survives every test.
  [[nodiscard]] bool walk(const Box& tile, const SievePlan& plan, const WalkVisitor& visitor,
                          const Control& control = {}) const;

 private:
  class Batch;

  bool walk_intervals(const Box& tile, const SievePlan& plan, Batch& batch) const;
  bool walk_lists(const Box& tile, const SievePlan& plan, Batch& batch,
                  const Control& control) const;

  const LineRows& rows_;
  /// A tile that is given up comes again when the next part may have begun.
  RecentTables<std::tuple<Box, std::size_t, std::size_t>, ListTables> lists_{2};
};

}  // namespace ectors::search
