// The bit patterns of the sieve. docs/algorithm.md explains the whole.
//
// On a line of curves one parameter, n, runs and the others are fixed. For l in {2, 3, 5, 7} and
// an odd prime p, "p is bad, or l divides #E(F_p)" depends only on n mod p. The line is dealt into
// its classes n = wheel * j + c. The primes of the wheel settle whole classes at once; each other
// prime is a pattern in j with period p, which is the same for every class but for its phase.
#pragma once

#include <array>
#include <cstdint>
#include <functional>
#include <map>
#include <mutex>
#include <vector>
#include "base/namespaces.hpp"
#include "math/arith/integer.hpp"

namespace ectors::search {

/// The kernel reads at most this many bytes from one phase of a pattern.
inline constexpr std::size_t max_chunk_bytes = 256;
/// At least the number of sieving primes; a class's phases fill one cache line.
inline constexpr std::size_t phase_stride = 64;
inline constexpr std::size_t max_wheel_primes = 5;

struct SieveOrder {
  int l;
  /// Sieved with every odd prime up to this one.
  int last_prime;
};

/// Enough primes that few trivial curves survive even where a = 0, where half the primes say
/// nothing about orders 2 and 3.
inline constexpr std::array<SieveOrder, 4> sieve_orders{{{2, 251}, {3, 251}, {5, 113}, {7, 113}}};

/// The odd primes up to the last of any order.
inline constexpr std::size_t sieve_prime_count = 53;

/// For the i-th odd prime p, at a * p + b: bit k is set if y^2 = x^3 + ax + b modulo p may have a
/// point of the k-th order.
const std::vector<std::uint8_t>& possible_orders(std::size_t i);

/// How lines are dealt into classes, whatever curves they hold.
struct Wheel {
  /// The product of the first `size` odd primes. Built on first use, and shared by all threads.
  static const Wheel& of_size(std::size_t size);

  std::size_t size = 0;
  Word modulus = 1;
  /// All the sieving primes, with 1/8 and 1/(8 modulus) modulo each that is not in the wheel.
  std::vector<Word> primes;
  std::vector<Word> eighths;
  std::vector<Word> bytes_per_unit;
  /// The classes c, numbered by their residues modulo the wheel's primes as mixed-radix digits.
  std::vector<std::uint16_t> classes{0};
  /// For each class and prime, the byte at which its pattern has j = 0.
  std::vector<std::uint8_t> phases;
};

/// The patterns of one l and p: a row for each kind of line modulo p.
struct PatternTable {
  /// The position of p among the odd primes.
  std::size_t prime_index;
  std::size_t stride;
  /// Bit i of byte k tells of wheel * (8k + i). Since p is odd, each of the p phases in bits
  /// starts on a whole byte, so no vector is ever shifted.
  std::vector<std::uint8_t> bytes;
  /// -16 log2 of the share of ones, rounded up: 0 for a pattern that removes nothing.
  std::vector<std::uint16_t> strength;
};

struct OrderTables {
  /// For each prime of the wheel and each row: bit r is set if n = r passes.
  std::vector<std::vector<std::uint16_t>> wheel_masks;
  /// The other primes, the most telling first.
  std::vector<PatternTable> patterns;
};

/// Given i, the i-th odd prime p and a step, gives some rows of p entries of `possible_orders`.
/// Entry j of a row tells of n = step * j.
using LineOrders = std::function<std::vector<std::uint8_t>(std::size_t i, Word p, Word step)>;

struct SieveTables {
  /// For the first `prime_count` odd primes, which include the wheel's.
  SieveTables(const Wheel& wheel, std::size_t prime_count, const LineOrders& orders_of);

  std::array<OrderTables, sieve_orders.size()> orders;
};

/// The tables of the lines on which one coefficient of the short model is `slope` * n. The other,
/// modulo p, is the row. They are built on first use, and shared by all threads.
class StraightTables {
 public:
  enum class Running { a, b };

  StraightTables(Running running, Integer slope) : running_(running), slope_(std::move(slope)) {}

  const SieveTables& get(const Wheel& wheel, std::size_t prime_count) const;

 private:
  Running running_;
  Integer slope_;
  mutable std::mutex mutex_;
  mutable std::map<std::pair<std::size_t, std::size_t>, SieveTables> built_;
};

}  // namespace ectors::search
