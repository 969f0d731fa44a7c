// The rows of the sieve, with a bit for each member and exception test.
#pragma once

#include <array>
#include <cstddef>
#include <memory>
#include <tuple>
#include <vector>

#include "search/sieve/family_tables.hpp"
#include "search/sieve/recent_tables.hpp"
#include "search/sieve/sheet.hpp"

namespace ectors::search {

class TestRows final : public LineRows {
 public:
  TestRows(const Family& family, const SieveKernel& kernel);

  [[nodiscard]] const FamilyTables& tables() const { return tables_; }

  [[nodiscard]] const ResidueTable& modulo(std::size_t i) const override {
    return tables_.modulo(i);
  }
  [[nodiscard]] const Depth& depth(std::size_t primes) const override {
    return tables_.depth(primes);
  }

  void write_chunk(const std::uint8_t* entries, std::size_t stack,
                   std::uint8_t* row) const override {
    kernel().pack(entries, stack, row);
  }
  void run_list(const ListJob& job, std::vector<ListHit>& hits) const override {
    kernel().run_list(job, hits);
  }

  [[nodiscard]] bool is_shift(std::size_t axis) const override { return shifts_[axis] != nullptr; }
  [[nodiscard]] double interval_seconds(Word length) const override;
  [[nodiscard]] IntervalRun intervals_of(const Box& tile, std::size_t axis,
                                         std::size_t primes) const override;

 private:
  /// An axis that only adds a multiple of itself to b. If the tests are those of the plane, every
  /// line along it is a shifted line of the plane, and needs no tables of its own.
  struct Shift {
    explicit Shift(const Integer& slope);

    StraightTables tables;
    /// The reciprocal of the slope modulo each prime, or 0.
    std::vector<Word> inverse_slopes;
  };

  [[nodiscard]] IntervalRun shifted_intervals(const Box& tile, std::size_t axis,
                                              std::size_t primes) const;
  [[nodiscard]] IntervalRun intervals_of_sheet(const Box& tile, std::size_t primes) const;

  FamilyTables tables_;
  std::array<std::unique_ptr<Shift>, max_parameters> shifts_;
  /// By the sheet, the primes and the size of the wheel. Growing tiles go through several wheels.
  RecentTables<std::tuple<Sheet, std::size_t, std::size_t>, SieveTables> sheets_{10};
};

}  // namespace ectors::search
