// The first stage of a search: rounded terms for the smallest primes, added in the vector kernel.
// It has the lines of the sieve, with bytes where that has bits.
#pragma once

#include <deque>
#include <functional>
#include <span>
#include <vector>

#include "search/sieve/line_walker.hpp"
#include "search/sieve/sheet.hpp"
#include "search/sieve/sieve_tables.hpp"

namespace ectors::search {

/// A rounded term is in these units.
inline constexpr Word rounded_terms_in_one = 12;

/// The number of odd primes that it takes, of those up to a bound. With more parameters there are
/// fewer, since a prime has a row for each residue of all but one.
std::size_t first_stage_primes(const Family& family, Word bound);

/// Once its cut-off is set, it is thread-safe. The family must outlive it.
class FirstStage final : private LineRows {
 public:
  /// Takes a member and its sum. Returns false to stop.
  using Visitor = std::function<bool(const Position& member, Word sum)>;

  FirstStage(const Family& family, Word bound, const SieveKernel& kernel = best_sieve_kernel());

  void set_cutoff(Word cutoff) { cutoff_ = cutoff; }

  /// Those of some members, with no lines and in full.
  [[nodiscard]] std::vector<Word> sums_at(std::span<const Position> members) const;

  /// All give the same sums.
  [[nodiscard]] std::vector<SievePlan> plans_for(const Box& box) const {
    return line_plans(*this, box, 0);
  }
  [[nodiscard]] SievePlan best_plan_for(const Box& box) const;

  /// Visits the members of a tile whose sum, modulo 256, lies in the window that starts at the
  /// cut-off. Returns false if the visitor does, or if an interval has more of them than the limit.
  /// The tile lies in one part of the plan.
  [[nodiscard]] bool run(const Box& tile, const SievePlan& plan, const Visitor& visit,
                         std::size_t limit = SIZE_MAX) const;

 private:
  /// Those of each prime.
  using SheetRows = std::vector<PatternTable>;

  [[nodiscard]] const ResidueTable& modulo(std::size_t i) const override { return tables_[i]; }
  [[nodiscard]] const Depth& depth(std::size_t primes) const override {
    return primes == max_primes() ? whole_ : too_shallow_;
  }
  void write_chunk(const std::uint8_t* entries, std::size_t /*stack*/,
                   std::uint8_t* row) const override {
    std::copy_n(entries, chunk(), row);
  }
  void run_list(const ListJob& job, std::vector<ListHit>& hits) const override {
    kernel().score(job, static_cast<std::uint8_t>(cutoff_), hits);
  }
  [[nodiscard]] double interval_seconds(Word length) const override;
  [[nodiscard]] IntervalRun intervals_of(const Box& tile, std::size_t axis,
                                         std::size_t primes) const override;

  std::deque<ResidueTable> tables_;
  Depth whole_;
  Depth too_shallow_{.seconds = HUGE_VAL};
  /// The phases of a run of chunks, from that of the first.
  std::vector<Offsets> phases_;
  Word cutoff_ = 0;
  RecentTables<Sheet, SheetRows> sheets_{4};
  LineWalker walker_{*this};
};

}  // namespace ectors::search
