// How much work a rectangle holds. These figures size tiles, shards and estimates; no result
// depends on them. They use only IEEE arithmetic, so every machine cuts the same shards.
#pragma once

#include "search/region/box_set.hpp"
#include "search/region/row.hpp"

namespace ectors {

struct Workload {
  double curves = 0;
  /// Curves with a point of order 2, and with one of order 3: together nearly all with torsion.
  double order_two = 0;
  double order_three = 0;
  /// The x that the families engine must try.
  double roots = 0;

  [[nodiscard]] double with_torsion() const { return order_two + order_three; }
  [[nodiscard]] double rows(Store store) const {
    return store == Store::all ? curves : with_torsion();
  }
};

Workload workload_of(const Rectangle& rectangle);
Workload workload_of(const RectangleSet& rectangles);

}  // namespace ectors
