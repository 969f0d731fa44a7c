// The bit patterns of the sieve. docs/algorithm.md explains the whole.
//
// A line of curves has one coefficient fixed and the other, n, running. For l in {2, 3, 5, 7} and
// an odd prime p, "p is bad, or l divides #E(F_p)" depends only on n mod p. The line is dealt into
// its classes n = wheel * j + c. The primes of the wheel settle whole classes at once; each other
// prime is a pattern in j with period p, which is the same for every class but for its phase.
#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "math/arith/word.hpp"

namespace ectors {

enum class Axis { a, b };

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

/// The patterns of one l and p, for each residue of the fixed coefficient.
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
  /// For each prime of the wheel and residue of the fixed coefficient: bit r is set if n = r
  /// passes.
  std::vector<std::vector<std::uint16_t>> wheel_masks;
  /// The other primes, the most telling first.
  std::vector<PatternTable> patterns;
};

struct SieveTables {
  /// The wheel is the product of the first `wheel_size` odd primes.
  SieveTables(Axis running, std::size_t wheel_size);

  std::vector<Word> primes;
  std::size_t wheel_primes;
  Word wheel = 1;
  /// 1/8 modulo each prime.
  std::vector<Word> eighths;
  /// The classes c, numbered by their residues modulo the wheel's primes as mixed-radix digits.
  std::vector<std::uint16_t> classes;
  /// For each class and prime, the byte at which its pattern has j = 0.
  std::vector<std::uint8_t> phases;
  std::array<OrderTables, sieve_orders.size()> orders;
};

}  // namespace ectors
