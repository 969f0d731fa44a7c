#include "search/sieve/sieve_tables.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "math/arith/modular.hpp"
#include "math/curve/point_count.hpp"

namespace ectors {
namespace {

/// For one prime and each (fixed, running) pair of residues: bit k is set if the curve may have a
/// point of the k-th order. The running residue is taken in steps of `step`.
std::vector<std::uint8_t> possible_orders(Word p, Axis running, Word step) {
  std::vector<std::uint16_t> counts(p * p);
  tabulate_point_counts(p, counts);
  // A bad prime has the count 0, which every l divides.
  std::vector<std::uint8_t> by_count(2 * p + 2);
  for (std::size_t count = 0; count < by_count.size(); ++count) {
    for (std::size_t k = 0; k < sieve_orders.size(); ++k) {
      if (count % sieve_orders[k].l == 0) by_count[count] |= 1U << k;
    }
  }
  const Word fixed_stride = running == Axis::b ? p : 1;
  const Word running_stride = running == Axis::b ? 1 : p;
  std::vector<std::uint8_t> possible(p * p);
  for (Word j = 0; j < p; ++j) {
    const std::uint16_t* const column = &counts[j * step % p * running_stride];
    for (Word fixed = 0; fixed < p; ++fixed) {
      possible[fixed * p + j] = by_count[column[fixed * fixed_stride]];
    }
  }
  return possible;
}

std::vector<std::uint16_t> wheel_masks(const std::vector<std::uint8_t>& possible, Word p,
                                       std::size_t k) {
  std::vector<std::uint16_t> masks(p);
  for (Word i = 0; i < p * p; ++i) masks[i / p] |= ((possible[i] >> k) & 1U) << (i % p);
  return masks;
}

/// Bit k of each of eight bytes, packed into one.
std::uint8_t gather_bits(const std::uint8_t* eight, std::size_t k) {
  static_assert(std::endian::native == std::endian::little);
  std::uint64_t bytes = 0;
  std::copy_n(eight, sizeof bytes, reinterpret_cast<std::uint8_t*>(&bytes));
  return static_cast<std::uint8_t>((((bytes >> k) & 0x0101010101010101) * 0x0102040810204080) >>
                                   56);
}

PatternTable pattern_table(const std::vector<std::uint8_t>& possible, std::size_t prime_index,
                           std::size_t p, std::size_t k) {
  // Room for a line's own phase, a class's phase, and a chunk.
  const std::size_t stride = 2 * p + max_chunk_bytes;
  PatternTable table{prime_index, stride, std::vector<std::uint8_t>(p * stride),
                     std::vector<std::uint16_t>(p)};
  std::vector<std::uint8_t> eight_periods(8 * p);
  for (std::size_t fixed = 0; fixed < p; ++fixed) {
    for (std::size_t lap = 0; lap < 8; ++lap) {
      std::copy_n(&possible[fixed * p], p, &eight_periods[lap * p]);
    }
    std::uint8_t* const pattern = &table.bytes[fixed * stride];
    for (std::size_t i = 0; i < p; ++i) pattern[i] = gather_bits(&eight_periods[8 * i], k);
    for (std::size_t done = p; done < stride; done *= 2) {
      std::copy_n(pattern, std::min(done, stride - done), pattern + done);
    }
    const int ones = std::accumulate(pattern, pattern + p, 0,
                                     [](int sum, std::uint8_t byte) { return sum + (byte & 1); });
    const double share = std::max(ones / static_cast<double>(p), 0x1p-32);
    table.strength[fixed] = static_cast<std::uint16_t>(std::ceil(-16 * std::log2(share)));
  }
  return table;
}

/// The average of a table's strengths, to the nearest quarter of a bit. Within that, smaller
/// primes go first, as their patterns take less of the cache.
Word rough_strength(const PatternTable& table) {
  const Word total = std::accumulate(table.strength.begin(), table.strength.end(), Word{0});
  return total / (4 * std::ssize(table.strength));
}

}  // namespace

SieveTables::SieveTables(Axis running, std::size_t wheel_size)
    : wheel_primes(wheel_size), classes{0} {
  for (Word p = 3; p <= sieve_orders[0].last_prime; p = next_prime(p)) {
    primes.push_back(p);
    eighths.push_back(inverse_mod(8 % p, p));
  }

  for (std::size_t i = 0; i < wheel_primes; ++i) {
    const Word p = primes[i];
    std::vector<std::uint16_t> finer(classes.size() * p);
    for (std::size_t number = 0; number < classes.size(); ++number) {
      for (Word c = classes[number]; c < wheel * p; c += wheel) {
        finer[number * p + c % p] = static_cast<std::uint16_t>(c);
      }
    }
    classes = std::move(finer);
    wheel *= p;
  }

  phases.resize(classes.size() * phase_stride);
  for (std::size_t i = 0; i < primes.size(); ++i) {
    const Word p = primes[i];
    const bool in_wheel = i < wheel_primes;
    const auto possible = possible_orders(p, running, in_wheel ? 1 : wheel);
    for (std::size_t k = 0; k < orders.size(); ++k) {
      if (in_wheel) {
        orders[k].wheel_masks.push_back(wheel_masks(possible, p, k));
      } else if (p <= sieve_orders[k].last_prime) {
        orders[k].patterns.push_back(pattern_table(possible, i, p, k));
      }
    }
    if (in_wheel) continue;
    const FastModulus modulus(static_cast<std::uint32_t>(p));
    const auto bytes_per_unit = static_cast<std::uint32_t>(inverse_mod(8 * wheel % p, p));
    for (std::size_t number = 0; number < classes.size(); ++number) {
      phases[number * phase_stride + i] =
          static_cast<std::uint8_t>(modulus.reduce(classes[number] * bytes_per_unit));
    }
  }
  for (OrderTables& order : orders) {
    std::ranges::stable_sort(order.patterns, std::greater{}, rough_strength);
  }
}

}  // namespace ectors
