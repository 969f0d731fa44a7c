// The rows of bits of a list of members, for the exception tests.
#pragma once

#include <hwy/aligned_allocator.h>

#include <cstddef>
#include <cstdint>
#include <mutex>
#include <vector>

#include "base/control.hpp"
#include "search/sieve/family_tables.hpp"
#include "search/sieve/member_list.hpp"
#include "search/sieve/shared_work.hpp"

namespace ectors::search {

/// What each test lets through, as the primes are added in order.
class TestShares {
 public:
  explicit TestShares(const FamilyTables& tables);

  /// Returns the tests that get rows for the next prime: those that are not far ahead of the
  /// weakest.
  std::vector<std::size_t> add_prime();
  /// The share of the members that pass some test.
  [[nodiscard]] double total() const;

 private:
  const FamilyTables& tables_;
  std::vector<double> shares_;
  std::size_t primes_ = 0;
};

/// Thread-safe. The family's tables must outlive it.
class ListTables {
 public:
  struct Test {
    /// For each chunk of the list, the patterns of all the primes, the most telling first.
    std::vector<std::vector<LinePattern>> chunks;
    std::size_t first_phase = 0;
  };

  /// The axes of the part from `first_inner` on are those of the list.
  ListTables(const FamilyTables& tables, const Box& part, std::size_t first_inner,
             std::size_t primes, const SieveKernel& kernel);

  [[nodiscard]] const MemberList& list() const { return list_; }
  /// A pattern has that many bytes of each row.
  [[nodiscard]] std::size_t chunk_bytes() const { return chunk_bytes_; }

  /// The threads that come before the rows are built share out the primes.
  [[nodiscard]] const std::vector<Test>& tests(const Control& control) const;

 private:
  struct Prime {
    /// The bits of those that have rows.
    std::vector<std::size_t> tests;
    /// For each of those tests and each chunk of the list, that chunk of every row.
    hwy::AlignedFreeUniquePtr<std::uint8_t[]> bytes;  // NOLINT(*-avoid-c-arrays): Highway's type
    std::size_t rows = 1;
  };

  [[nodiscard]] std::uint8_t* pattern(std::size_t i, std::size_t place, std::size_t chunk) const;
  void build(std::size_t i, const Control& control) const;
  [[nodiscard]] Test test_of(std::size_t bit) const;

  const FamilyTables& tables_;
  MemberList list_;
  Word wanted_strength_;
  std::size_t chunk_bytes_;

  mutable std::vector<Prime> primes_;
  SharedWork building_;
  mutable std::once_flag is_complete_;
  mutable std::vector<Test> tests_;
};

}  // namespace ectors::search
