// The bit patterns of the sieve. docs/algorithm.md explains the whole.
//
// On a line of curves one parameter, n, runs and the others are fixed. A test is a condition modulo
// each odd prime p, such as "p is bad, or 5 divides #E(F_p)", and so depends only on n mod p. The
// line is dealt into its classes n = wheel * j + c. The primes of the wheel settle whole classes at
// once; each other prime is a pattern in j with period p, which is the same for every class but for
// its phase.
#pragma once

#include <array>
#include <cstdint>
#include <functional>
#include <map>
#include <mutex>
#include <span>
#include <vector>
#include "base/namespaces.hpp"
#include "math/arith/integer.hpp"

namespace ectors::search {

/// The kernel reads at most this many bytes from one phase of a pattern.
inline constexpr std::size_t max_chunk_bytes = 256;
/// At least the number of sieving primes; a class's phases fill one cache line.
inline constexpr std::size_t phase_stride = 64;
inline constexpr std::size_t max_wheel_primes = 5;

/// Two primes are combined only if their product is at most this.
inline constexpr Word max_pair_period = 6000;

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

/// One bit of a byte tells of each.
inline constexpr std::size_t max_tests = 8;

/// For the i-th odd prime p, at a * p + b: #E(F_p) for y^2 = x^3 + ax + b, or 0 if p is bad.
const std::vector<std::uint16_t>& point_counts(std::size_t i);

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

/// The patterns of one test and one p: a row for each kind of line modulo p.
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

/// From one period of each row, which is p bytes. It has no strengths.
PatternTable repeated_rows(std::span<const std::uint8_t> periods, std::size_t prime_index,
                           std::size_t p);

struct TestTables {
  /// For each prime of the wheel and each row: bit r is set if n = r passes.
  std::vector<std::vector<std::uint16_t>> wheel_masks;
  /// The other primes, the most telling first.
  std::vector<PatternTable> patterns;
  /// The places there of the primes that a long line takes two at a time.
  std::vector<std::pair<std::size_t, std::size_t>> pairs;
  /// For each class and pair, the byte at which their combined pattern has j = 0.
  std::vector<std::uint16_t> pair_phases;
};

/// Given i, the i-th odd prime p and a step, gives some rows of p entries. Bit k of entry j is set
/// if n = step * j passes test k.
using PassedTests = std::function<std::vector<std::uint8_t>(std::size_t i, Word p, Word step)>;

struct SieveTables {
  /// Each test has the primes of the wheel, and all others up to its last.
  SieveTables(const Wheel& wheel, std::span<const Word> last_primes,
              const PassedTests& passed_tests);

  std::vector<TestTables> tests;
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
