#include "math/rank/square_classes.hpp"

#include "math/arith/modular.hpp"

namespace ectors::math {

unsigned square_class(const Integer& n, const Integer& place) {
  if (place == real_place) return n < 0 ? 1 : 0;
  Integer unit;
  const auto odd_power = static_cast<unsigned>(fmpz_remove(unit.get(), n.get(), place.get()) % 2);
  if (place != 2) return odd_power | (legendre(unit, place) == 1 ? 0 : 2);
  // (Z/8)* is {1, 3, 5, 7}, and there multiplying is adding the two upper bits.
  return odd_power | static_cast<unsigned>(mod(unit, Word{8}) - 1);
}

bool is_hilbert_symbol_odd(unsigned first, unsigned second, const Integer& place) {
  if (place == real_place) return (first & second) != 0;
  if (place != 2) {
    const unsigned minus_one = mod(place, Word{4}) == 3 ? 1 : 0;
    return (((first & second & minus_one) ^ (first & second >> 1) ^ (second & first >> 1)) & 1) !=
           0;
  }
  // For the unit u, bit 1 is (u - 1)/2, and with bit 2 it makes (u^2 - 1)/8.
  const auto omega = [](unsigned bits) { return bits >> 1 ^ bits >> 2; };
  return (((first & second) >> 1 ^ (first & omega(second)) ^ (second & omega(first))) & 1) != 0;
}

Span::Vector Span::remainder(Vector vector) const {
  for (const auto& [bits, label] : basis_) {
    if (fmpz_tstbit(vector.bits.get(), bit_length(bits) - 1) == 0) continue;
    fmpz_xor(vector.bits.get(), vector.bits.get(), bits.get());
    vector.label = class_product(vector.label, label);
  }
  return vector;
}

std::optional<Integer> Span::insert(Vector vector) {
  vector = remainder(std::move(vector));
  if (vector.bits == 0) return vector.label;
  basis_.push_back(std::move(vector));
  return std::nullopt;
}

std::vector<Integer> products_of(const std::vector<Integer>& generators, std::size_t limit) {
  std::vector<Integer> products{1};
  for (const Integer& generator : generators) {
    const std::size_t size = products.size();
    if (2 * size > limit) break;
    for (std::size_t k = 0; k < size; ++k)
      products.push_back(class_product(products[k], generator));
  }
  return products;
}

}  // namespace ectors::math
