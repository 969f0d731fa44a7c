// Runs the kernel along lines of curves that share their range of n.
#pragma once

#include <span>
#include <vector>

#include "base/namespaces.hpp"
#include "math/arith/interval.hpp"
#include "search/sieve/sieve_kernel.hpp"
#include "search/sieve/sieve_tables.hpp"

namespace ectors::search {

class LineSieve {
 public:
  /// A residue modulo each sieving prime.
  using PerPrime = std::array<std::uint16_t, phase_stride>;

  /// Roughly the share of a line that each prime of the largest wheel lets through.
  using WheelShares = std::array<double, max_wheel_primes>;
  static constexpr WheelShares plane_shares{0.65, 0.65, 0.65, 0.65, 0.65};

  LineSieve(SieveKernel kernel, const Interval<Word>& running,
            const WheelShares& shares = plane_shares);

  /// The one that suits this length. The tables must be made for it.
  [[nodiscard]] const Wheel& wheel() const { return wheel_; }

  /// From now on the line's n is at n + shift in the tables, for the first `count` primes.
  void shift_by(const PerPrime& shifts, std::size_t count);

  /// The n that survive one of the tests on the line with these rows of their tables, in any order
  /// and with repeats. It stops soon after there are more than `limit`. They last until the next
  /// call.
  std::span<Word> survivors(std::span<const TestTables> tests, const PerPrime& rows,
                            std::size_t limit = SIZE_MAX);

  [[nodiscard]] PerPrime residues_of(Word n) const;
  void add_one(PerPrime& residues) const;

 private:
  void advance(PerPrime& residues, const PerPrime& steps) const;
  std::span<const std::uint16_t> open_classes(const TestTables& test, const PerPrime& rows);
  /// Combines as many pairs of patterns as repay it. Returns their strength, and sets a bit of
  /// `paired` for the place of each pattern.
  Word combine_pairs(const TestTables& test, const PerPrime& rows, const PerPrime& phases,
                     std::size_t chunks_in_all, std::uint64_t& paired);
  SieveJob job(const TestTables& test, const PerPrime& rows, const PerPrime& phases,
               std::size_t chunks_in_all);
  void run(const SieveJob& job, Word first_j);

  SieveKernel kernel_;
  const Wheel& wheel_;
  Interval<Word> running_;
  Word first_j_;
  PerPrime primes_;
  PerPrime unshifted_phases_{};
  PerPrime first_phases_{};
  PerPrime job_steps_{};
  std::array<std::uint8_t, phase_stride> chunk_steps_{};
  std::array<std::uint8_t, phase_stride> chunk_steps_back_{};
  std::array<unsigned, max_wheel_primes> wheel_shifts_{};
  std::vector<std::uint16_t> classes_;
  std::vector<std::uint16_t> coarser_classes_;
  std::array<LinePattern, phase_stride> patterns_{};
  PairedPatterns pairs_;
  std::vector<std::uint8_t> combined_;
  std::vector<SieveHit> hits_;
  std::vector<Word> survivors_;
};

}  // namespace ectors::search
