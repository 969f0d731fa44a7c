// How many curves have each of the fifteen groups.
#pragma once

#include <array>

#include "base/namespaces.hpp"
#include "ectors/group.hpp"
#include "math/arith/integer.hpp"
#include "search/geometry/lattice_count.hpp"

namespace ectors::search {

template <class Int>
struct Frequency {
  Int count = 0;
  Int minimal_count = 0;

  [[nodiscard]] Int of(bool minimal_only) const { return minimal_only ? minimal_count : count; }

  Frequency& operator+=(const Frequency& other) {
    count += other.count;
    minimal_count += other.minimal_count;
    return *this;
  }
  friend bool operator==(const Frequency&, const Frequency&) = default;
};

template <class Int>
struct Frequencies {
  std::array<Frequency<Int>, group_count> by_group{};

  Frequency<Int>& operator[](Group group) { return by_group[index(group)]; }
  const Frequency<Int>& operator[](Group group) const { return by_group[index(group)]; }

  void add_curve(Group group, bool minimal) { (*this)[group] += {1, minimal ? 1 : 0}; }

  Frequencies& operator+=(const Frequencies& other) {
    for (const Group group : all_groups) (*this)[group] += other[group];
    return *this;
  }

  [[nodiscard]] Frequency<Int> total() const {
    Frequency<Int> sum;
    for (const auto& frequency : by_group) sum += frequency;
    return sum;
  }

  /// Given the curves with torsion of a region, counts all its other curves as trivial.
  void count_rest_as_trivial(const Region& region) {
    (*this)[Group::trivial] = {};
    const Frequency<Int> with_torsion = total();
    (*this)[Group::trivial] = {
        static_cast<Int>(count_nonsingular(region)) - with_torsion.count,
        static_cast<Int>(count_minimal(region)) - with_torsion.minimal_count};
  }

  [[nodiscard]] Frequencies<Integer> widened() const {
    Frequencies<Integer> wide;
    for (const Group group : all_groups) {
      wide[group] = {(*this)[group].count, (*this)[group].minimal_count};
    }
    return wide;
  }

  friend bool operator==(const Frequencies&, const Frequencies&) = default;
};

}  // namespace ectors::search
