// A sweep along the first axis stops wherever a box starts or ends, and takes the cross-section
// there in the same way. A box of the result grows for as long as its cross-section stays. Each
// step depends only on the set, so equal sets have equal boxes.
#include "search/geometry/box_set.hpp"

#include <algorithm>
#include <set>

namespace ectors::search {
namespace {

/// The canonical form of a union of nonempty boxes whose sides before `axis` are all the same.
std::vector<Box> canonical(std::vector<Box> boxes, std::size_t axis) {
  if (boxes.size() <= 1) return boxes;
  if (axis == boxes[0].dimension()) return {boxes[0]};
  std::ranges::sort(boxes, {}, [&](const Box& box) { return box[axis].lo; });
  std::set<Word> edges;
  for (const Box& box : boxes) edges.insert({box[axis].lo, box[axis].hi + 1});

  std::vector<Box> result;
  std::vector<Box> open;
  std::vector<std::size_t> growing;
  auto next = boxes.begin();
  for (const Word edge : edges) {
    for (const std::size_t i : growing) result[i][axis].hi = edge - 1;
    std::erase_if(open, [&](const Box& box) { return box[axis].hi < edge; });
    for (; next != boxes.end() && (*next)[axis].lo == edge; ++next) open.push_back(*next);
    std::vector<Box> section = open;
    for (Box& box : section) box[axis] = {edge, edge};

    std::vector<std::size_t> still_growing;
    for (const Box& part : canonical(std::move(section), axis + 1)) {
      const auto same = std::ranges::find_if(growing, [&](std::size_t i) {
        return std::equal(part.begin() + axis + 1, part.end(), result[i].begin() + axis + 1);
      });
      still_growing.push_back(same == growing.end() ? result.size() : *same);
      if (same == growing.end()) result.push_back(part);
    }
    growing = std::move(still_growing);
  }
  return result;
}

}  // namespace

BoxSet::BoxSet(std::vector<Box> boxes) {
  std::erase_if(boxes, [](const Box& box) { return box.empty(); });
  boxes_ = canonical(std::move(boxes), 0);
}

Integer BoxSet::volume() const {
  Integer total;
  for (const Box& box : boxes_) total += box.volume();
  return total;
}

Box BoxSet::hull() const {
  Box hull = empty() ? Box() : boxes_.front();
  for (const Box& box : boxes_) {
    for (std::size_t axis = 0; axis < box.dimension(); ++axis) {
      hull[axis] = {std::min(hull[axis].lo, box[axis].lo), std::max(hull[axis].hi, box[axis].hi)};
    }
  }
  return hull;
}

Position BoxSet::position(Integer offset) const {
  auto box = begin();
  for (; offset >= box->volume(); ++box) offset -= box->volume();
  return box->position(offset);
}

Position BoxSet::random_position(std::mt19937_64& random) const {
  const Integer end = volume();
  const Word words = bit_length(end) / 64 + 1;
  Integer fraction;
  for (Word i = 0; i < words; ++i) fraction = (fraction << 64) + Integer(Wide{random()});
  return position((fraction * end) >> (64 * words));
}

const Box& BoxSet::box_at(const Position& position) const {
  return *std::ranges::find_if(boxes_, [&](const Box& box) { return box.contains(position); });
}

BoxSet operator|(const BoxSet& first, const BoxSet& second) {
  std::vector<Box> both = first.boxes_;
  both.insert(both.end(), second.begin(), second.end());
  return BoxSet(std::move(both));
}

BoxSet operator&(const BoxSet& first, const BoxSet& second) {
  std::vector<Box> common;
  for (const Box& one : first) {
    for (const Box& other : second) {
      if (const Box both = one & other; !both.empty()) common.push_back(both);
    }
  }
  return BoxSet(std::move(common));
}

BoxSet operator-(const BoxSet& first, const BoxSet& second) {
  std::vector<Box> rest = first.boxes_;
  for (const Box& hole : second) {
    std::vector<Box> parts;
    for (const Box& box : rest) {
      for (const Box& part : around(box, hole)) parts.push_back(part);
    }
    rest = std::move(parts);
  }
  return BoxSet(std::move(rest));
}

}  // namespace ectors::search
