// Candidates from the parametrizations: the curves whose group has at least some order.
#pragma once

#include "base/control.hpp"
#include "search/sieve/plane_sieve.hpp"
#include "search/space/layout.hpp"

namespace ectors::search {

class CandidateGenerator {
 public:
  /// It lists every group that is stored, and always those of order 5 or more, which are no faster
  /// to count.
  explicit CandidateGenerator(int min_order);

  /// The groups that it does not list, from the trivial one up.
  [[nodiscard]] const std::vector<Group>& unlisted() const { return unlisted_; }

  /// The curves of order 5 or more are few, and are listed once for all the tiles of a rectangle.
  void prepare(const Rectangle& whole, const Control& control);
  /// Roughly what that takes on one thread.
  [[nodiscard]] double seconds_to_prepare(const Rectangle& whole) const;

  /// In any order, and with repeats.
  [[nodiscard]] Candidates candidates(const Rectangle& tile) const;

 private:
  std::vector<Group> unlisted_;
  /// Each listed group contains one of these.
  std::vector<Group> dense_groups_;
  std::vector<Group> sparse_groups_;
  /// In order.
  Candidates sparse_;
};

}  // namespace ectors::search
