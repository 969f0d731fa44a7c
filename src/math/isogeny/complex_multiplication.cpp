#include "math/isogeny/complex_multiplication.hpp"

#include <utility>

namespace ectors::math {

int cm_discriminant(const RationalCurve& curve) {
  // The imaginary quadratic orders of class number 1 (Heegner, Baker and Stark), with their j.
  constexpr auto orders = std::to_array<std::pair<int, Word>>({{-3, 0},
                                                               {-4, 1728},
                                                               {-7, -3375},
                                                               {-8, 8000},
                                                               {-11, -32768},
                                                               {-12, 54000},
                                                               {-16, 287496},
                                                               {-19, -884736},
                                                               {-27, -12288000},
                                                               {-28, 16581375},
                                                               {-43, -884736000},
                                                               {-67, -147197952000},
                                                               {-163, -262537412640768000}});
  const auto j =
      exact_quotient(6912 * pow(curve.short_model().a, 3), cubic_discriminant(curve.short_model()));
  for (const auto& [discriminant, its_j] : orders) {
    if (j && *j == its_j) return discriminant;
  }
  return 0;
}

}  // namespace ectors::math
