// One side of a map: a range of integers in cells of one size, drawn from 0 to 1.
#pragma once

#include <string>

#include "base/namespaces.hpp"
#include "math/arith/interval.hpp"

namespace ectors::output {

class MapAxis {
 public:
  MapAxis(std::string name, const Interval<Word>& range);

  [[nodiscard]] Word cell_size() const { return cell_size_; }
  [[nodiscard]] Word cell_of(Word n) const { return (n - range_.lo) / cell_size_; }
  [[nodiscard]] Interval<Word> cell(Word i) const {
    return range_ &
           Interval<Word>{range_.lo + i * cell_size_, range_.lo + (i + 1) * cell_size_ - 1};
  }

  /// Where the unit of n starts, and its middle.
  [[nodiscard]] double edge(Word n) const {
    return static_cast<double>(n - range_.lo) / static_cast<double>(range_.size());
  }
  [[nodiscard]] double middle(Word n) const { return (edge(n) + edge(n + 1)) / 2; }

  /// Its label, and ticks at round integers. An offset or a power of ten that they share goes in
  /// the label.
  [[nodiscard]] std::string settings(char axis) const;

 private:
  std::string name_;
  Interval<Word> range_;
  Word cell_size_;
};

}  // namespace ectors::output
