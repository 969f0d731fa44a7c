#include "search/sieve/sieve_tables.hpp"
#include "search/sieve/sieve_kernel.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "math/arith/modular.hpp"
#include "math/curve/point_count.hpp"

namespace ectors::search {
namespace {

std::vector<std::uint16_t> tabulate_counts(Word p) {
  std::vector<std::uint16_t> counts(p * p);
  tabulate_point_counts(p, counts);
  return counts;
}

/// Laid out as `point_counts`: bit k is set if the curve may have a point of the k-th order.
std::vector<std::uint8_t> possible_orders(std::size_t i, Word p) {
  const std::vector<std::uint16_t>& counts = point_counts(i);
  // A bad prime has the count 0, which every l divides.
  std::vector<std::uint8_t> by_count(2 * p + 2);
  for (std::size_t count = 0; count < by_count.size(); ++count) {
    for (std::size_t k = 0; k < sieve_orders.size(); ++k) {
      if (count % sieve_orders[k].l == 0) by_count[count] |= 1U << k;
    }
  }
  std::vector<std::uint8_t> possible(p * p);
  std::ranges::transform(counts, possible.begin(),
                         [&](std::uint16_t count) { return by_count[count]; });
  return possible;
}

Wheel make_wheel(std::size_t size) {
  Wheel wheel{size};
  for (Word p = 3; wheel.primes.size() < sieve_prime_count; p = next_prime(p))
    wheel.primes.push_back(p);
  for (const Word p : std::span(wheel.primes).first(size)) {
    std::vector<std::uint16_t> finer(wheel.classes.size() * p);
    for (std::size_t number = 0; number < wheel.classes.size(); ++number) {
      for (Word c = wheel.classes[number]; c < wheel.modulus * p; c += wheel.modulus) {
        finer[number * p + c % p] = static_cast<std::uint16_t>(c);
      }
    }
    wheel.classes = std::move(finer);
    wheel.modulus *= p;
  }
  wheel.eighths.resize(sieve_prime_count);
  wheel.bytes_per_unit.resize(sieve_prime_count);
  wheel.phases.resize(wheel.classes.size() * phase_stride);
  for (std::size_t i = size; i < sieve_prime_count; ++i) {
    const Word p = wheel.primes[i];
    wheel.eighths[i] = inverse_mod(8 % p, p);
    wheel.bytes_per_unit[i] = inverse_mod(8 * wheel.modulus % p, p);
    const FastModulus modulus(static_cast<std::uint32_t>(p));
    for (std::size_t number = 0; number < wheel.classes.size(); ++number) {
      wheel.phases[number * phase_stride + i] = static_cast<std::uint8_t>(
          modulus.reduce(wheel.classes[number] * wheel.bytes_per_unit[i]));
    }
  }
  return wheel;
}

std::vector<std::uint16_t> wheel_masks(const std::vector<std::uint8_t>& possible, Word p,
                                       std::size_t k) {
  std::vector<std::uint16_t> masks(possible.size() / p);
  for (Word i = 0; i < std::ssize(possible); ++i)
    masks[i / p] |= ((possible[i] >> k) & 1U) << (i % p);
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
  std::vector<std::uint8_t> periods(possible.size());
  std::vector<std::uint8_t> eight_periods(8 * p);
  for (std::size_t start = 0; start < periods.size(); start += p) {
    for (std::size_t lap = 0; lap < 8; ++lap)
      std::copy_n(&possible[start], p, &eight_periods[lap * p]);
    for (std::size_t i = 0; i < p; ++i) periods[start + i] = gather_bits(&eight_periods[8 * i], k);
  }
  PatternTable table = repeated_rows(periods, prime_index, p);
  for (std::size_t start = 0; start < periods.size(); start += p) {
    const int ones = std::accumulate(&periods[start], &periods[start] + p, 0,
                                     [](int sum, std::uint8_t byte) { return sum + (byte & 1); });
    const double share = std::max(ones / static_cast<double>(p), 0x1p-32);
    table.strength.push_back(static_cast<std::uint16_t>(std::ceil(-16 * std::log2(share))));
  }
  return table;
}

/// The average of a table's strengths, to the nearest quarter of a bit. Within that, smaller
/// primes go first, as their patterns take less of the cache.
Word rough_strength(const PatternTable& table) {
  const Word total = std::accumulate(table.strength.begin(), table.strength.end(), Word{0});
  return total / (4 * std::ssize(table.strength));
}

/// Pairs the patterns that most likely clear a chunk. Each small prime goes with a large one, so
/// that all the combined patterns fit in the first-level cache.
void add_pairs(const Wheel& wheel, TestTables& test) {
  constexpr Word wanted_quarter_bits = Word{4} * 13;

  std::vector<std::size_t> places;
  for (Word strength = 0; places.size() < std::min(test.patterns.size(), 2 * max_pairs) &&
                          (strength < wanted_quarter_bits || places.size() % 2 == 1);) {
    strength += rough_strength(test.patterns[places.emplace_back(places.size())]);
  }
  const auto prime_at = [&](std::size_t place) {
    return wheel.primes[test.patterns[place].prime_index];
  };
  std::ranges::sort(places, {}, prime_at);
  test.pair_phases.resize(wheel.classes.size() * max_pairs);
  for (std::size_t low = 0, high = places.size(); low + 1 < high--;) {
    const Word period = prime_at(places[low]) * prime_at(places[high]);
    if (period > max_pair_period) continue;
    const Word bytes_per_unit = inverse_mod(8 * wheel.modulus % period, period);
    const FastModulus modulus(period);
    for (std::size_t number = 0; number < wheel.classes.size(); ++number)
      test.pair_phases[number * max_pairs + test.pairs.size()] =
          modulus.reduce(wheel.classes[number] * bytes_per_unit);
    test.pairs.emplace_back(places[low++], places[high]);
  }
}

}  // namespace

PatternTable repeated_rows(std::span<const std::uint8_t> periods, std::size_t prime_index,
                           std::size_t p) {
  // Room for two phases, such as a line's own and a class's, and a chunk.
  const std::size_t stride = 2 * p + max_chunk_bytes;
  PatternTable table{prime_index, stride, std::vector<std::uint8_t>(periods.size() / p * stride)};
  for (std::size_t row = 0; row < periods.size() / p; ++row) {
    std::uint8_t* const pattern = &table.bytes[row * stride];
    std::copy_n(&periods[row * p], p, pattern);
    for (std::size_t done = p; done < stride; done *= 2)
      std::copy_n(pattern, std::min(done, stride - done), pattern + done);
  }
  return table;
}

const std::vector<std::uint16_t>& point_counts(std::size_t i) {
  static std::array<std::once_flag, sieve_prime_count> built;
  static std::array<std::vector<std::uint16_t>, sieve_prime_count> tables;
  std::call_once(built[i], [&] { tables[i] = tabulate_counts(Wheel::of_size(0).primes[i]); });
  return tables[i];
}

const Wheel& Wheel::of_size(std::size_t size) {
  static std::array<std::once_flag, max_wheel_primes + 1> built;
  static std::array<Wheel, max_wheel_primes + 1> wheels;
  std::call_once(built[size], [&] { wheels[size] = make_wheel(size); });
  return wheels[size];
}

SieveTables::SieveTables(const Wheel& wheel, std::span<const Word> last_primes,
                         const PassedTests& passed_tests)
    : tests(last_primes.size()) {
  for (std::size_t i = 0; i < sieve_prime_count; ++i) {
    const Word p = wheel.primes[i];
    const bool in_wheel = i < wheel.size;
    std::vector<std::uint8_t> passed;
    for (std::size_t k = 0; k < tests.size(); ++k) {
      if (!in_wheel && p > last_primes[k]) continue;
      if (passed.empty()) passed = passed_tests(i, p, in_wheel ? 1 : wheel.modulus % p);
      if (in_wheel) {
        tests[k].wheel_masks.push_back(wheel_masks(passed, p, k));
      } else {
        tests[k].patterns.push_back(pattern_table(passed, i, p, k));
      }
    }
  }
  for (TestTables& test : tests) {
    std::ranges::stable_sort(test.patterns, std::greater{}, rough_strength);
    add_pairs(wheel, test);
  }
}

const SieveTables& StraightTables::get(const Wheel& wheel, std::size_t prime_count) const {
  const auto orders_of = [&](std::size_t i, Word p, Word step) {
    const Word stride = mod(slope_, p) * step % p;
    // Where p divides the slope, the row does not determine the curve, and rules nothing out.
    std::vector<std::uint8_t> rows(p * p, 0xFF);
    const std::vector<std::uint8_t> possible = possible_orders(i, p);
    for (Word j = 0; j < p && stride != 0; ++j) {
      const Word running = j * stride % p;
      for (Word fixed = 0; fixed < p; ++fixed) {
        rows[fixed * p + j] =
            possible[running_ == Running::b ? fixed * p + running : running * p + fixed];
      }
    }
    return rows;
  };
  std::array<Word, sieve_orders.size()> last_primes{};
  for (std::size_t k = 0; k < last_primes.size(); ++k)
    last_primes[k] = std::min<Word>(sieve_orders[k].last_prime, wheel.primes[prime_count - 1]);
  const std::scoped_lock lock(mutex_);
  return built_.try_emplace({wheel.size, prime_count}, wheel, last_primes, orders_of).first->second;
}

}  // namespace ectors::search
