// The exception tests of a family, modulo each sieving prime.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <memory>
#include <mutex>
#include <vector>

#include "search/sieve/line_rows.hpp"
#include "search/sieve/sieve_tables.hpp"

namespace ectors::search {

/// Each prime is set up on first use. Thread-safe. The family must outlive it.
class FamilyTables {
 public:
  using Shares = std::array<double, max_tests>;

  FamilyTables(const Family& family, const SieveKernel& kernel);

  [[nodiscard]] const std::vector<ExceptionTest>& tests() const { return tests_; }
  /// The number of bits that the tests take in an entry.
  [[nodiscard]] std::size_t bits() const { return std::min(tests_.size(), max_tests); }

  /// Modulo the i-th odd prime.
  [[nodiscard]] const ResidueTable& modulo(std::size_t i) const;

  /// Roughly the share of the members that pass each test there.
  [[nodiscard]] const Shares& shares(std::size_t i) const;

  /// The weakest test has all of so many primes. Each other stops once it leaves far less.
  [[nodiscard]] const Depth& depth(std::size_t primes) const;

  /// By the cost model, for one member and one product of primes in the second phase.
  [[nodiscard]] double reduction_seconds() const { return reduction_seconds_; }

 private:
  struct Prime {
    std::once_flag is_reduced;
    std::unique_ptr<ResidueTable> reduced;
    std::once_flag is_sampled;
    Shares shares{};
  };
  struct KnownDepth {
    std::once_flag is_known;
    Depth depth;
  };

  [[nodiscard]] Depth depth_with(std::size_t primes) const;

  const Family& family_;
  SieveKernel kernel_;
  std::vector<ExceptionTest> tests_;
  double reduction_seconds_;
  /// For each bit, roughly the share of its survivors that the second phase cannot remove.
  Shares unsettled_{};
  mutable std::array<Prime, sieve_prime_count> primes_;
  mutable std::array<KnownDepth, sieve_prime_count + 1> depths_;
};

}  // namespace ectors::search
