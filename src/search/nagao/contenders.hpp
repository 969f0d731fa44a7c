// The members that are still in the running, with their sums so far.
#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "math/family/family.hpp"
#include "search/geometry/box.hpp"

namespace ectors::search {

/// For each stage, the number of primes that have had their turn by its end. The last stage is
/// followed only by the exact sum.
std::vector<std::size_t> stage_ends(const Family& family, Word bound);

/// Whole tables are kept, and repay their building over a search. A partial one serves a few
/// contenders, once.
enum class Tables { whole, partial };

/// The family must outlive it.
class Contenders {
 public:
  /// For members that lie in the box.
  Contenders(const Family& family, const Box& box) : family_(family), box_(box) {}

  [[nodiscard]] std::size_t size() const { return members_.size(); }
  [[nodiscard]] const std::vector<Position>& members() const { return members_; }
  /// In the units of `nagao_term`.
  [[nodiscard]] const std::vector<Word>& sums() const { return sums_; }

  /// Nothing is added for a singular member. The sum is that of the first stage, and is in its
  /// units, or else it is 0.
  void add(const Position& member, Word sum);

  /// For each member, the sum of the terms of the primes from the `first` to just before the `end`,
  /// all above 3. A prime at which the model is singular adds nothing. Thread-safe.
  [[nodiscard]] std::vector<Word> terms(std::size_t first, std::size_t end,
                                        Tables tables = Tables::whole) const;
  void add_terms(std::span<const Word> terms);

  void drop_below(Word cutoff);

  /// Sets each sum to the one that `nagao_sum` gives.
  void score_exactly(Word bound);

 private:
  /// `if_singular` takes the number of a member and a prime.
  template <class IfSingular>
  std::vector<Word> terms_from_tables(std::size_t first, std::size_t end, Tables tables,
                                      const IfSingular& if_singular) const;

  const Family& family_;
  Box box_;
  std::vector<Position> members_;
  std::vector<Word> sums_;
};

}  // namespace ectors::search
