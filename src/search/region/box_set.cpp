#include "search/region/box_set.hpp"

#include <algorithm>
#include <set>

namespace ectors {
namespace {

/// The maximal runs of b that the rectangles cover at one a, in order.
std::vector<Interval<Word>> column_at(const std::vector<Rectangle>& rectangles, Word a) {
  std::vector<Interval<Word>> pieces;
  for (const Rectangle& rectangle : rectangles) {
    if (rectangle.a.contains(a) && !rectangle.b.empty()) pieces.push_back(rectangle.b);
  }
  std::ranges::sort(pieces, {}, &Interval<Word>::lo);
  std::vector<Interval<Word>> runs;
  for (const auto& piece : pieces) {
    if (runs.empty() || runs.back().hi + 1 < piece.lo) runs.push_back(piece);
    runs.back().hi = std::max(runs.back().hi, piece.hi);
  }
  return runs;
}

}  // namespace

RectangleSet::RectangleSet(const std::vector<Rectangle>& rectangles) {
  std::set<Word> edges;
  for (const Rectangle& rectangle : rectangles) {
    if (!rectangle.empty()) edges.insert({rectangle.a.lo, rectangle.a.hi + 1});
  }
  std::vector<std::size_t> growing;
  for (const Word edge : edges) {
    for (const std::size_t i : growing) rectangles_[i].a.hi = edge - 1;
    std::vector<std::size_t> still_growing;
    for (const auto& run : column_at(rectangles, edge)) {
      const auto same =
          std::ranges::find(growing, run, [&](std::size_t i) { return rectangles_[i].b; });
      still_growing.push_back(same == growing.end() ? rectangles_.size() : *same);
      if (same == growing.end()) rectangles_.push_back({{edge, edge}, run});
    }
    growing = std::move(still_growing);
  }
}

Wide RectangleSet::area() const {
  Wide total = 0;
  for (const Rectangle& rectangle : rectangles_) total += rectangle.area();
  return total;
}

Rectangle RectangleSet::hull() const {
  Rectangle hull = empty() ? Rectangle{} : rectangles_.front();
  for (const auto& [a, b] : rectangles_) {
    hull.a.hi = std::max(hull.a.hi, a.hi);
    hull.b = {std::min(hull.b.lo, b.lo), std::max(hull.b.hi, b.hi)};
  }
  return hull;
}

RectangleSet operator|(const RectangleSet& first, const RectangleSet& second) {
  std::vector<Rectangle> both = first.rectangles_;
  both.insert(both.end(), second.begin(), second.end());
  return RectangleSet(both);
}

RectangleSet operator&(const RectangleSet& first, const RectangleSet& second) {
  std::vector<Rectangle> common;
  for (const Rectangle& r : first) {
    for (const Rectangle& s : second) {
      if (!(r & s).empty()) common.push_back(r & s);
    }
  }
  return RectangleSet(common);
}

RectangleSet operator-(const RectangleSet& first, const RectangleSet& second) {
  std::vector<Rectangle> rest = first.rectangles_;
  for (const Rectangle& hole : second) {
    std::vector<Rectangle> parts;
    for (const Rectangle& rectangle : rest) {
      for (const Rectangle& part : around(rectangle, hole)) parts.push_back(part);
    }
    rest = std::move(parts);
  }
  return RectangleSet(rest);
}

}  // namespace ectors
