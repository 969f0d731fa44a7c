#include "search/geometry/box.hpp"

#include <algorithm>

namespace ectors::search {

Box::Box(const std::vector<Interval<Word>>& sides) : dimension_(sides.size()) {
  for (std::size_t axis = 0; axis < dimension_; ++axis) sides_.at(axis) = sides[axis];
}

Box Box::at(const Position& position, std::size_t dimension) {
  Box box;
  box.dimension_ = dimension;
  for (std::size_t axis = 0; axis < dimension; ++axis) box[axis] = {position[axis], position[axis]};
  return box;
}

bool Box::empty() const {
  return dimension_ == 0 || std::ranges::any_of(begin(), end(), &Interval<Word>::empty);
}

Integer Box::volume() const {
  Integer volume = empty() ? 0 : 1;
  for (const auto& side : *this) volume *= side.size();
  return volume;
}

bool Box::contains(const Position& position) const {
  return dimension_ > 0 && std::equal(begin(), end(), position.begin(),
                                      [](const auto& side, Word n) { return side.contains(n); });
}

Position Box::first() const {
  Position position{};
  for (std::size_t axis = 0; axis < dimension_; ++axis) position[axis] = sides_[axis].lo;
  return position;
}

Position Box::position(Integer offset) const {
  Position position = first();
  for (std::size_t axis = dimension_; axis-- > 0;) {
    position[axis] += mod(offset, sides_[axis].size());
    offset = floor_div(offset, sides_[axis].size());
  }
  return position;
}

Box operator&(Box first, const Box& second) {
  for (std::size_t axis = 0; axis < first.dimension_; ++axis)
    first[axis] = first[axis] & second[axis];
  return first;
}

}  // namespace ectors::search
