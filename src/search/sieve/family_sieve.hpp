// The sieve on a curve with parameters. On a line, where all parameters but one are fixed, "p is
// bad, or l divides #E(F_p)" still has period p.
#pragma once

#include <deque>
#include <functional>

#include "math/curve/family.hpp"
#include "search/region/box.hpp"
#include "search/sieve/line_sieve.hpp"

namespace ectors::search {

/// Thread-safe. The members must outlive it.
class FamilySieve {
 public:
  /// Returns false to stop.
  using Visitor = std::function<bool(const Position&)>;

  /// Which parameter runs, and what preparing its lines takes by the cost model.
  struct Plan {
    std::size_t axis = 0;
    double seconds = 0;
  };

  explicit FamilySieve(const Family& family, SieveKernel kernel = best_sieve_kernel());

  [[nodiscard]] Plan plan_for(const Box& box) const;

  /// Visits, once each, members of the box among which are all that are singular or have torsion.
  /// It leaves out the lines that are singular throughout, and returns how many members those have.
  /// Returns nothing if it is stopped, or if a line has more than `limit` survivors.
  [[nodiscard]] std::optional<Integer> sieve(const Box& box, std::size_t limit,
                                             const Visitor& visit) const;

 private:
  /// The short model as polynomials in one parameter, from their constant terms up.
  struct Direction {
    ShortCurve<std::vector<CompiledPolynomial>> coefficients;
    /// If the parameter only shifts b, in a constant ratio, all lines share these tables.
    std::optional<StraightTables> shared;
    /// Then the reciprocal of that ratio modulo each prime, or 0.
    std::vector<Word> inverse_slopes;
  };

  [[nodiscard]] bool is_singular_line(Position line, std::size_t axis) const;
  /// Sets the shifts of a line whose direction has shared tables, and returns its rows in them.
  static LineSieve::PerPrime align(LineSieve& sieve, const Direction& direction, std::size_t primes,
                                   const Position& line);

  const Family& family_;
  SieveKernel kernel_;
  std::deque<Direction> directions_;
};

}  // namespace ectors::search
