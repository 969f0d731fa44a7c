// How many fractions in lowest terms a rectangle of numerators and denominators holds.
#pragma once

#include <mutex>
#include <unordered_map>
#include <vector>

#include "base/namespaces.hpp"
#include "math/arith/interval.hpp"

namespace ectors::search {

/// A sweep counts its region several times, whole and in tiles. This keeps what those counts have
/// in common. Thread-safe.
class CoprimeCounter {
 public:
  /// The pairs (r, s) with no common factor. Assumes s >= 1, and sizes up to 10^18.
  [[nodiscard]] Integer count(const Interval<Word>& numerators,
                              const Interval<Word>& denominators) const;

 private:
  // These three assume positive ranges.
  [[nodiscard]] Wide count_positive(Interval<Word> first, Interval<Word> second) const;
  [[nodiscard]] Wide count_by_inversion(const Interval<Word>& first,
                                        const Interval<Word>& second) const;
  [[nodiscard]] Wide count_by_factoring(const Interval<Word>& first,
                                        const Interval<Word>& second) const;

  /// M(n), the sum of the Moebius function up to n. Assumes that its mutex is held.
  [[nodiscard]] Word mertens(Word n) const;
  /// The primes that divide each number of a short range.
  [[nodiscard]] std::vector<std::vector<Word>> primes_of(const Interval<Word>& range) const;
  [[nodiscard]] std::vector<Word> large_primes_of(Word n) const;

  mutable std::mutex mertens_mutex_;
  mutable std::vector<int> small_sums_;
  mutable std::unordered_map<Word, Word> large_sums_;

  mutable std::mutex primes_mutex_;
  mutable std::unordered_map<Word, std::vector<Word>> large_primes_;
};

/// Whether a count takes at most some seconds, for the rectangle and for every part of it.
bool is_quick_to_count(const Interval<Word>& numerators, const Interval<Word>& denominators);

}  // namespace ectors::search
