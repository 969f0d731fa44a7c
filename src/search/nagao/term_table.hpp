// The term of the Mestre-Nagao sum for every curve modulo one prime.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "base/control.hpp"
#include "base/namespaces.hpp"
#include "math/arith/word.hpp"
#include "math/curve/short_curve.hpp"

namespace ectors::search {

/// The primes of a search, from 2 up to its limit.
std::span<const Word> primes_up_to(Word bound);

/// It takes about 4p bytes, and serves any family.
class TermTable {
 public:
  /// For the i-th prime, which is above 3. Built on first use, and shared by all threads.
  static const TermTable& of(std::size_t i);
  /// Builds all those up to the bound, on all the threads.
  static void prepare(Word bound, const Control& control);

  /// With `wanted`, it serves only those curves. For a few hundred that is many times faster.
  explicit TermTable(Word p, std::optional<std::span<const ShortCurve<std::uint32_t>>> wanted = {});

  /// That of y^2 = x^3 + ax + b, or nothing if it is singular. Assumes residues from 0 to p - 1.
  [[nodiscard]] std::optional<Word> term(std::uint32_t a, std::uint32_t b) const {
    const std::uint32_t log_a = logs_[a];
    const std::uint32_t log_b = logs_[b];
    if (a == 0) return b == 0 ? std::nullopt : std::optional(with_j_0_[log_b % 6]);
    if (b == 0) return with_j_1728_[log_a % 4];
    const int sum = sums_[log_of_k(log_a, log_b)];
    if (sum == singular) return std::nullopt;
    return terms_[radius_ + (1 - 2 * Word{(log_a ^ log_b) % 2}) * sum];
  }

 private:
  static constexpr std::int16_t singular = INT16_MAX;

  [[nodiscard]] std::uint32_t log_of_k(std::uint32_t log_a, std::uint32_t log_b) const {
    return order_.reduce(3 * log_a + 2 * (order_.value() - log_b));
  }

  /// That of the multiplicative group.
  FastModulus order_;
  /// Hasse's bound.
  Word radius_;
  /// To the base of a primitive root.
  std::vector<std::uint16_t> logs_;
  /// By the logarithm of k: the sum of the Legendre symbols of x^3 + kx + k.
  std::vector<std::int16_t> sums_;
  /// By such a sum, plus the radius.
  std::vector<Word> terms_;
  /// By the logarithm of b, or of a.
  std::array<Word, 6> with_j_0_{};
  std::array<Word, 4> with_j_1728_{};
};

}  // namespace ectors::search
