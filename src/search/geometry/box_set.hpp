// A finite union of boxes of one dimension.
#pragma once

#include <random>
#include "search/geometry/box.hpp"

namespace ectors::search {

/// Held as disjoint boxes that depend only on the set, and not on how it was built: each box of a
/// cross-section spans a maximal run of the first parameter. They are sorted by first position.
class BoxSet {
 public:
  BoxSet() = default;
  BoxSet(const Box& box) : BoxSet(std::vector{box}) {}
  BoxSet(const Rectangle& rectangle) : BoxSet(Box(rectangle)) {}
  /// The union of boxes that may overlap.
  explicit BoxSet(std::vector<Box> boxes);

  [[nodiscard]] auto begin() const { return boxes_.begin(); }
  [[nodiscard]] auto end() const { return boxes_.end(); }
  [[nodiscard]] bool empty() const { return boxes_.empty(); }
  [[nodiscard]] std::size_t size() const { return boxes_.size(); }

  [[nodiscard]] Integer volume() const;
  /// The least box that holds the set.
  [[nodiscard]] Box hull() const;
  /// Box after box, the position that has `offset` others before it.
  [[nodiscard]] Position position(Integer offset) const;
  /// Uniform over the set. These two assume that there is one.
  [[nodiscard]] Position random_position(std::mt19937_64& random) const;
  [[nodiscard]] const Box& box_at(const Position& position) const;

  friend BoxSet operator|(const BoxSet& first, const BoxSet& second);
  friend BoxSet operator&(const BoxSet& first, const BoxSet& second);
  friend BoxSet operator-(const BoxSet& first, const BoxSet& second);
  friend bool operator==(const BoxSet&, const BoxSet&) = default;

 private:
  std::vector<Box> boxes_;
};

}  // namespace ectors::search
