// A box cut into equal parts.
#pragma once

#include <functional>

#include "search/geometry/box.hpp"

namespace ectors::search {

/// The parts are the translates of the first. The last on each axis may be shorter.
class Grid {
 public:
  Grid() = default;
  /// One part.
  explicit Grid(const Box& whole) : whole_(whole), first_(whole) {}

  /// Makes the parts at most so long on one axis, and as even as may be.
  void cut(std::size_t axis, Word longest);

  [[nodiscard]] const Box& whole() const { return whole_; }
  [[nodiscard]] const Box& first() const { return first_; }
  [[nodiscard]] Box part_at(const Position& position) const;
  [[nodiscard]] double count() const;
  void for_each_part(const std::function<void(const Box&)>& visit) const;

  /// Whether every position of a part comes before those of the next.
  [[nodiscard]] bool is_in_order() const;

 private:
  Box whole_;
  Box first_;
};

}  // namespace ectors::search
