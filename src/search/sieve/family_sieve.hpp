// The sieve on a family. It asks only whether a member may have more than the generic group. On a
// line, where all axes but one are fixed, each test for that has period p.
#pragma once

#include <array>
#include <cstddef>
#include <functional>
#include <memory>
#include <optional>
#include <span>
#include <vector>

#include "search/sieve/family_tables.hpp"

namespace ectors::search {

/// Thread-safe. The family must outlive it.
class FamilySieve {
 public:
  /// Returns false to stop.
  using Visitor = std::function<bool(const Position&)>;

  /// How a box is cut into sheets, and what preparing its lines takes by the cost model.
  struct Plan {
    Sheet sheet;
    double seconds = 0;
  };

  explicit FamilySieve(const Family& family, SieveKernel kernel = best_sieve_kernel());

  [[nodiscard]] Plan plan_for(const Box& box) const;

  /// Visits, once each, members of the box among which are all that are singular or have more than
  /// the generic group. It may leave out lines that are singular throughout, and returns those.
  /// Returns nothing if it is stopped, or if a line has too many survivors to hold.
  [[nodiscard]] std::optional<std::vector<Box>> sieve(const Box& box, const Visitor& visit) const;

 private:
  /// An axis that only adds a multiple of itself to b. If the tests are those of the plane, every
  /// line along it is a shifted line of the plane, and needs no tables of its own.
  struct Shift {
    explicit Shift(const Integer& slope);

    StraightTables tables;
    /// The reciprocal of the slope modulo each prime, or 0.
    std::vector<Word> inverse_slopes;
  };

  /// Takes the survivors of one line. Returns false to stop.
  using LineVisitor = std::function<bool(const Position& line, std::span<Word> survivors)>;

  [[nodiscard]] bool is_singular_line(Position line, std::size_t axis) const;
  [[nodiscard]] double seconds_for_one_row(Word depth) const;
  [[nodiscard]] bool sieve_shifted(const Box& box, const Sheet& sheet,
                                   const LineVisitor& visit) const;
  [[nodiscard]] bool sieve_sheets(const Box& box, Sheet sheet, const LineVisitor& visit) const;

  const Family& family_;
  SieveKernel kernel_;
  FamilyTables tables_;
  std::array<std::unique_ptr<Shift>, max_parameters> shifts_;
};

}  // namespace ectors::search
