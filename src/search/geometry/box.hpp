// What every sweep runs over: a box of integer parameters.
#pragma once

#include <array>
#include <cstddef>
#include <vector>

#include "base/namespaces.hpp"
#include "base/strings.hpp"
#include "search/geometry/rectangle.hpp"

namespace ectors::search {

inline constexpr std::size_t max_parameters = 6;

/// A value for each parameter, and then zeros. Positions are ordered as the rows of a database are.
using Position = std::array<Word, max_parameters>;

/// The curve at a position of the (a, b) plane.
inline ShortCurve<Word> short_curve_at(const Position& position) {
  return {position[0], position[1]};
}

/// "[-43,166]".
inline std::string to_string(const Position& position, std::size_t dimension) {
  std::string text;
  for (std::size_t axis = 0; axis < dimension; ++axis) {
    text += (axis == 0 ? "[" : ",") + std::to_string(position[axis]);
  }
  return text + "]";
}

/// An inclusive range for each parameter.
class Box {
 public:
  /// Empty.
  Box() = default;
  explicit Box(const std::vector<Interval<Word>>& sides);
  Box(const Rectangle& rectangle) : dimension_(2), sides_{rectangle.a, rectangle.b} {}

  /// The box of one position.
  static Box at(const Position& position, std::size_t dimension);

  [[nodiscard]] std::size_t dimension() const { return dimension_; }
  Interval<Word>& operator[](std::size_t axis) { return sides_[axis]; }
  const Interval<Word>& operator[](std::size_t axis) const { return sides_[axis]; }
  [[nodiscard]] auto begin() const { return sides_.begin(); }
  [[nodiscard]] auto end() const { return sides_.begin() + dimension_; }

  /// These assume two dimensions.
  [[nodiscard]] Rectangle rectangle() const { return {sides_[0], sides_[1]}; }
  [[nodiscard]] Region region() const { return rectangle().as<Integer>(); }

  [[nodiscard]] bool empty() const;
  /// The number of positions.
  [[nodiscard]] Integer volume() const;
  [[nodiscard]] bool contains(const Position& position) const;
  [[nodiscard]] Position first() const;
  /// The position that has `offset` others of the box before it.
  [[nodiscard]] Position position(Integer offset) const;

  /// Visits the positions in order, for as long as `visit` returns true. Returns whether it did.
  template <class Visit>
  [[nodiscard]] bool for_each(const Visit& visit) const {
    if (empty()) return true;
    for (Position position = first(); visit(position);) {
      std::size_t axis = dimension_;
      for (; axis > 0 && position[axis - 1] == sides_[axis - 1].hi; --axis)
        position[axis - 1] = sides_[axis - 1].lo;
      if (axis == 0) return true;
      ++position[axis - 1];
    }
    return false;
  }

  friend Box operator&(Box first, const Box& second);
  friend bool operator==(const Box&, const Box&) = default;

 private:
  std::size_t dimension_ = 0;
  std::array<Interval<Word>, max_parameters> sides_{};
};

/// The half of a side that holds a value.
inline Interval<Word> half_with(const Interval<Word>& side, Word value) {
  const Word middle = side.lo + side.size() / 2;
  return value < middle ? Interval<Word>{side.lo, middle - 1} : Interval<Word>{middle, side.hi};
}

}  // namespace ectors::search
