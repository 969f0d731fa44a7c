#include "search/geometry/grid.hpp"

namespace ectors::search {

void Grid::cut(std::size_t axis, Word longest) {
  const Word size = whole_[axis].size();
  first_[axis].hi = first_[axis].lo + ceil_div(size, ceil_div(size, longest)) - 1;
}

Box Grid::part_at(const Position& position) const {
  Box part = whole_;
  for (std::size_t axis = 0; axis < part.dimension(); ++axis) {
    const Word size = first_[axis].size();
    const Word start = position[axis] - (position[axis] - part[axis].lo) % size;
    part[axis] = {start, std::min(start + size - 1, part[axis].hi)};
  }
  return part;
}

double Grid::count() const {
  double parts = 1;
  for (std::size_t axis = 0; axis < whole_.dimension(); ++axis)
    parts *= static_cast<double>(ceil_div(whole_[axis].size(), first_[axis].size()));
  return parts;
}

void Grid::for_each_part(const std::function<void(const Box&)>& visit) const {
  Box indices = whole_;
  for (std::size_t axis = 0; axis < whole_.dimension(); ++axis)
    indices[axis] = {0, ceil_div(whole_[axis].size(), first_[axis].size()) - 1};
  static_cast<void>(indices.for_each([&](Position corner) {
    for (std::size_t axis = 0; axis < whole_.dimension(); ++axis)
      corner[axis] = whole_[axis].lo + corner[axis] * first_[axis].size();
    visit(part_at(corner));
    return true;
  }));
}

bool Grid::is_in_order() const {
  bool has_run = false;
  for (std::size_t axis = 0; axis < whole_.dimension(); ++axis) {
    if (has_run && first_[axis] != whole_[axis]) return false;
    has_run |= first_[axis].size() > 1;
  }
  return true;
}

}  // namespace ectors::search
