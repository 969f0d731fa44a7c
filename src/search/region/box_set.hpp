// A finite union of rectangles.
#pragma once

#include <vector>

#include "search/region/rectangle.hpp"

namespace ectors {

/// Held as disjoint rectangles that depend only on the set, and not on how it was built: each
/// spans a maximal run of b, over a maximal run of a. They are sorted by least a, then least b.
class RectangleSet {
 public:
  RectangleSet() = default;
  RectangleSet(const Rectangle& rectangle) : RectangleSet(std::vector{rectangle}) {}
  /// The union of rectangles that may overlap.
  explicit RectangleSet(const std::vector<Rectangle>& rectangles);

  [[nodiscard]] auto begin() const { return rectangles_.begin(); }
  [[nodiscard]] auto end() const { return rectangles_.end(); }
  [[nodiscard]] bool empty() const { return rectangles_.empty(); }
  [[nodiscard]] std::size_t size() const { return rectangles_.size(); }
  [[nodiscard]] Wide area() const;
  /// The least rectangle that holds the set.
  [[nodiscard]] Rectangle hull() const;

  friend RectangleSet operator|(const RectangleSet& first, const RectangleSet& second);
  friend RectangleSet operator&(const RectangleSet& first, const RectangleSet& second);
  friend RectangleSet operator-(const RectangleSet& first, const RectangleSet& second);
  friend bool operator==(const RectangleSet&, const RectangleSet&) = default;

 private:
  std::vector<Rectangle> rectangles_;
};

/// `whole` less `hole`, as at most four disjoint rectangles.
template <class Int>
std::vector<BasicRectangle<Int>> around(const BasicRectangle<Int>& whole,
                                        const BasicRectangle<Int>& hole) {
  const auto common = whole & hole;
  std::vector<BasicRectangle<Int>> parts{whole};
  if (!common.empty()) {
    parts = {{{whole.a.lo, common.a.lo - 1}, whole.b},
             {common.a, {whole.b.lo, common.b.lo - 1}},
             {common.a, {common.b.hi + 1, whole.b.hi}},
             {{common.a.hi + 1, whole.a.hi}, whole.b}};
  }
  std::erase_if(parts, [](const auto& part) { return part.empty(); });
  return parts;
}

}  // namespace ectors
