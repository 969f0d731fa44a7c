#include "math/rank/quartic_search.hpp"

#include <algorithm>
#include <numeric>
#include <vector>

namespace ectors {
namespace {

/// Which (M, e) make the quartic a square modulo one number up to 64.
struct SquareFilter {
  SquareFilter(const Integer& b1, const Integer& a, const Integer& b2, Word q)
      : modulus(q), allowed(q) {
    std::uint64_t squares = 0;
    for (Word n = 0; n < q; ++n) squares |= std::uint64_t{1} << (n * n % q);
    const std::array coefficients{mod(b1, q), mod(a, q), mod(b2, q)};
    for (Word e = 0; e < q; ++e) {
      for (Word m = 0; m < q; ++m) {
        const Word value = (coefficients[0] * m * m + coefficients[1] * e * e) * m * m +
                           coefficients[2] * pow(e, 4);
        allowed[e] |= (squares >> modulus.reduce(value) & 1) << m;
      }
    }
  }

  [[nodiscard]] bool allows(std::uint32_t m, std::uint32_t e) const {
    return (allowed[modulus.reduce(e)] >> modulus.reduce(m) & 1) != 0;
  }

  FastModulus modulus;
  /// For each e, a bit for each M.
  std::vector<std::uint64_t> allowed;
};

}  // namespace

std::optional<Point<Rational>> search_quartic(const Integer& b1, const Integer& a,
                                              const Integer& b2, Word bound) {
  std::vector<SquareFilter> filters;
  for (const Word q : {64, 63, 55, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47}) {
    filters.emplace_back(b1, a, b2, q);
  }
  for (Word e = 1; e <= bound; ++e) {
    for (Word m = 1; m <= bound; ++m) {
      if (!std::ranges::all_of(filters,
                               [&](const SquareFilter& filter) { return filter.allows(m, e); }) ||
          std::gcd(m, e) > 1)
        continue;
      const Integer m2 = m * m;
      const Integer e2 = e * e;
      if (const auto n = exact_sqrt((b1 * m2 + a * e2) * m2 + b2 * e2 * e2)) {
        return Point<Rational>{{b1 * m2, e2}, {b1 * m * *n, e2 * e}};
      }
    }
  }
  return std::nullopt;
}

}  // namespace ectors
