// The exception tests of a family, modulo each sieving prime.
#pragma once

#include <array>
#include <cstddef>
#include <memory>
#include <mutex>
#include <vector>

#include "search/sieve/residue_table.hpp"
#include "search/sieve/sieve_tables.hpp"

namespace ectors::search {

/// Each prime is set up on first use. Thread-safe. The family must outlive it.
class FamilyTables {
 public:
  using Shares = std::array<double, max_tests>;

  explicit FamilyTables(const Family& family);

  [[nodiscard]] const Family& family() const { return family_; }
  [[nodiscard]] const std::vector<ExceptionTest>& tests() const { return tests_; }
  /// The number of bits that the tests take in an entry.
  [[nodiscard]] std::size_t bits() const { return std::min(tests_.size(), max_tests); }

  /// Modulo the i-th odd prime.
  [[nodiscard]] const ResidueTable& modulo(std::size_t i) const;

  /// Roughly the share of the members that pass each test there.
  [[nodiscard]] const Shares& shares(std::size_t i) const;

  /// What the tests take for all the residues of one parameter, by the cost model.
  [[nodiscard]] double seconds_per_run(Word p) const;

 private:
  struct Prime {
    std::once_flag is_reduced;
    std::unique_ptr<ResidueTable> reduced;
    std::once_flag is_sampled;
    Shares shares{};
  };

  const Family& family_;
  std::vector<ExceptionTest> tests_;
  mutable std::array<Prime, sieve_prime_count> primes_;
};

}  // namespace ectors::search
