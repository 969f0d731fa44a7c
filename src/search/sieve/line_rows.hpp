// What the rows of a family's lines hold: bits that are ANDed, or bytes that are added.
//
// On a line the inner axes of a box run and the others are fixed. An interval has one inner axis,
// so its rows are periodic. A list has any number. The planner and the walker know the lines, and
// know no more of the rows than this.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <vector>

#include "search/sieve/residue_table.hpp"
#include "search/sieve/sieve_kernel.hpp"

namespace ectors::search {

/// What the first so many primes do.
struct Depth {
  /// The rows of one test, or of the terms of a search.
  struct Stack {
    /// The places of the primes that have them, in the order in which they are applied.
    std::vector<std::size_t> primes;
    /// How many of those most likely clear a chunk, which is not looked at before.
    std::size_t first_look = 0;
  };

  std::vector<Stack> stacks;
  /// The share of the members that survive.
  double left = 0;
  /// By the cost model, for the second phase, over all the members. It is infinite if the rows may
  /// not stop here.
  double seconds = 0;
  /// The share of the members that it would then leave in vain.
  double unsettled = 0;
};

struct IntervalHit {
  /// The value on the inner axis.
  Word n;
  /// As that of a `ListHit`.
  std::uint8_t byte;
};

/// Takes each line of a tile in turn, and appends its survivors, once each. It stops soon after
/// there are more than `limit`.
using IntervalRun =
    std::function<void(const Position& line, std::size_t limit, std::vector<IntervalHit>& hits)>;

/// Thread-safe. The family must outlive it.
class LineRows {
 public:
  /// A chunk of a row tells of so many members.
  LineRows(const Family& family, const SieveKernel& kernel, Word chunk, std::size_t max_primes)
      : family_(family), kernel_(kernel), chunk_(chunk), max_primes_(max_primes) {}
  virtual ~LineRows() = default;

  [[nodiscard]] const Family& family() const { return family_; }
  [[nodiscard]] const SieveKernel& kernel() const { return kernel_; }
  [[nodiscard]] Word chunk() const { return chunk_; }
  [[nodiscard]] std::size_t chunk_bytes() const { return kernel_.chunk / 8; }
  [[nodiscard]] std::size_t max_primes() const { return max_primes_; }

  /// Modulo the i-th odd prime.
  [[nodiscard]] virtual const ResidueTable& modulo(std::size_t i) const = 0;
  [[nodiscard]] virtual const Depth& depth(std::size_t primes) const = 0;

  /// Writes a chunk of a row of a list, from its entries.
  virtual void write_chunk(const std::uint8_t* entries, std::size_t stack,
                           std::uint8_t* row) const = 0;
  virtual void run_list(const ListJob& job, std::vector<ListHit>& hits) const = 0;

  /// Whether all the intervals along an axis have one set of rows, each at its own shift. Otherwise
  /// only those of a sheet share theirs.
  [[nodiscard]] virtual bool is_shift(std::size_t /*axis*/) const { return false; }
  /// By the cost model, once its rows are made.
  [[nodiscard]] virtual double interval_seconds(Word length) const = 0;
  /// Unless the axis is a shift, the tile is in one sheet along it.
  [[nodiscard]] virtual IntervalRun intervals_of(const Box& tile, std::size_t axis,
                                                 std::size_t primes) const = 0;

 private:
  const Family& family_;
  SieveKernel kernel_;
  Word chunk_;
  std::size_t max_primes_;
};

}  // namespace ectors::search
