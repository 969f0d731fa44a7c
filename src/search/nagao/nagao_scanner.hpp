// The members of a family with the highest Mestre-Nagao sums. The rows of a tile are its best.
#pragma once

#include <mutex>
#include <optional>
#include <vector>

#include "search/nagao/contenders.hpp"
#include "search/nagao/first_stage.hpp"
#include "search/nagao/nagao_settings.hpp"
#include "search/scan/family_scanner.hpp"

namespace ectors::search {

class NagaoScanner final : public Scanner {
 public:
  NagaoScanner(const Layout& layout, NagaoSettings settings);

  /// Its score is from `nagao_sum`, with no tables.
  [[nodiscard]] std::optional<Row> row_at(const Position& position) const override;
  [[nodiscard]] bool generators_are_right(const Row& row) const override {
    return torsion_.generators_are_right(row);
  }
  [[nodiscard]] TileScanner tile_scanner(Engine engine, const Box& whole,
                                         const Control& control) const override;
  [[nodiscard]] TileScanner rehearsal(Engine engine, const Box& whole) const override;
  [[nodiscard]] Workload workload_of(const Box& box) const override;
  [[nodiscard]] double shared_set_up_seconds() const override;

 private:
  struct Terms {
    std::size_t added = 0;
    std::size_t skipped = 0;
  };

  [[nodiscard]] std::optional<Row> row_with(const Position& position, double score) const;
  /// It is set up on first use, since reading a database needs none.
  [[nodiscard]] const FirstStage& first_stage() const;

  // These three use only the primes up to a bound. A rehearsal has a low one, and so few tables.

  [[nodiscard]] TileScanner scanner_up_to(Word bound, const Box& whole,
                                          const Control& control) const;
  [[nodiscard]] Attempt attempt(const Box& box, const SievePlan& plan, Word bound) const;
  /// Leaves those that pass every later stage, each with its exact sum.
  Terms run_later_stages(Contenders& contenders, Word bound) const;

  /// For a member that gets the exact sum.
  [[nodiscard]] double finalist_seconds() const;

  const Family& family_;
  NagaoSettings settings_;
  FamilyScanner torsion_;
  std::vector<std::size_t> stage_ends_;
  mutable std::once_flag stage_is_made_;
  mutable std::optional<FirstStage> first_stage_;
};

}  // namespace ectors::search
