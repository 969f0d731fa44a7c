#include "math/curve/point_count.hpp"

#include <array>
#include <vector>

#include "math/arith/modular.hpp"

namespace ectors::math {
namespace {

/// Enough for every prime that a curve with word coefficients can need.
constexpr Word max_prime_on_stack = 512;

/// Sets roots[n] to the number of square roots of n modulo p = roots.size(). Assumes zeros.
void count_square_roots(std::span<std::uint8_t> roots) {
  const std::size_t p = roots.size();
  roots[0] = 1;
  for (std::size_t y = 1, square = 0; 2 * y < p; ++y) {
    square += 2 * y - 1;
    if (square >= p) square -= p;
    roots[square] = 2;
  }
}

bool is_singular_mod(Word a, Word b, Word p) {
  return (4 * (a * a % p * a % p) + 27 * (b * b % p)) % p == 0;
}

Word count_with(std::span<const std::uint8_t> roots, Word a, Word b) {
  const auto p = static_cast<Word>(roots.size());
  const auto add = [p](Word m, Word n) { return m + n >= p ? m + n - p : m + n; };
  // The cubic by its finite differences, so that no step divides.
  const Word third = 6 % p;
  Word second = third;
  Word first = add(a, 1);
  Word value = b;
  Word count = 1;
  for (Word x = 0; x < p; ++x) {
    count += roots[value];
    value = add(value, first);
    first = add(first, second);
    second = add(second, third);
  }
  return count;
}

}  // namespace

Word count_points_by_sum(Word a, Word b, Word p) {
  if (is_singular_mod(a, b, p)) return 0;
  std::array<std::uint8_t, max_prime_on_stack> on_stack{};
  std::vector<std::uint8_t> on_heap(p > max_prime_on_stack ? p : 0);
  const std::span roots(on_heap.empty() ? on_stack.data() : on_heap.data(), p);
  count_square_roots(roots);
  return count_with(roots, a, b);
}

void tabulate_point_counts(Word p, std::span<std::uint16_t> table) {
  std::array<std::uint8_t, max_prime_on_stack> storage{};
  const auto roots = std::span(storage).first(p);
  count_square_roots(roots);
  Word nonresidue = 2;
  while (roots[nonresidue] != 0) ++nonresidue;

  // Every curve is a twist (a u^2, b u^3) of one with a in {0, 1, nonresidue}. Twisting keeps the
  // count n if u is a square, and otherwise makes it 2p + 2 - n.
  for (const Word a : {Word{0}, Word{1}, nonresidue}) {
    const auto base = table.subspan(a * p, p);
    for (Word b = 0; b < p; ++b) {
      base[b] = static_cast<std::uint16_t>(is_singular_mod(a, b, p) ? 0 : count_with(roots, a, b));
    }
    for (Word u = 2; a != 0 && 2 * u < p; ++u) {
      const auto twisted = table.subspan(a * u * u % p * p, p);
      const Word cube = u * u * u % p;
      const bool keeps_count = roots[u] != 0;
      for (Word b = 0, image = 0; b < p; ++b) {
        twisted[image] =
            static_cast<std::uint16_t>(keeps_count || base[b] == 0 ? base[b] : 2 * p + 2 - base[b]);
        image += image + cube >= p ? cube - p : cube;
      }
    }
  }
}

}  // namespace ectors::math
