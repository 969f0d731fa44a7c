// The gnuplot script for the curves with torsion in the (a, b) plane.
#pragma once

#include <map>
#include <string>

#include "search/region/row.hpp"

namespace ectors {

/// Takes any number of rows in bounded memory: when they are many, Z/2 becomes a density, and each
/// other group has one mark for each cell in which it occurs.
class CurveMap {
 public:
  CurveMap(const Rectangle& extent, Word expected_rows);

  void add(const Row& row);
  [[nodiscard]] std::string script() const;

 private:
  struct Axis {
    Interval<Word> range;
    Word cells;

    [[nodiscard]] Word cell_of(Word n) const {
      return static_cast<Word>(Wide{n - range.lo} * cells / range.size());
    }
    /// A window far from 0 is drawn from its own edge, since doubles cannot tell its values apart.
    [[nodiscard]] Word origin() const {
      return range.min_abs() / 1000 > range.size() ? range.lo : 0;
    }
    [[nodiscard]] double position(double cell) const;
    [[nodiscard]] std::string settings(char axis, char coefficient) const;
  };

  bool binned_;
  Axis a_;
  Axis b_;
  std::array<std::map<std::pair<Word, Word>, Word>, group_count> cells_;
};

}  // namespace ectors
