// The members of a family, each at the position of its values.
#pragma once

#include <mutex>
#include <optional>

#include "search/scan/scanner.hpp"
#include "search/sieve/family_sieve.hpp"

namespace ectors::search {

class FamilyScanner final : public Scanner {
 public:
  explicit FamilyScanner(const Layout& layout)
      : Scanner(layout), family_(*layout.space->family()) {}

  [[nodiscard]] std::optional<Row> row_at(const Position& position) const override;
  [[nodiscard]] bool generators_are_right(const Row& row) const override;
  [[nodiscard]] TileScanner tile_scanner(Engine engine, const Box& whole,
                                         const Control& control) const override;
  [[nodiscard]] TileScanner rehearsal_at(Engine engine, const Box& whole, const Position& position,
                                         double seconds) const override;

  [[nodiscard]] Workload workload_of(const Box& box) const override;

 private:
  /// Whether every nonsingular member gets a row.
  [[nodiscard]] bool keeps_all() const { return layout().keeps(family_.generic().group); }

  /// It is set up on first use, since reading a database needs none.
  [[nodiscard]] const FamilySieve& sieve() const;

  [[nodiscard]] Attempt attempt(const Box& box, const SievePlan& plan,
                                const Control& control) const;
  /// The plan may be cut down to a piece of the whole box.
  [[nodiscard]] TileScanner following(const SievePlan& plan, const Box& whole,
                                      const Control& control) const;
  [[nodiscard]] SievePlan plan_for(const Box& box) const;
  /// Roughly what a member of the box costs, over one of a short equation that fits in words.
  [[nodiscard]] double relative_cost(const Box& box) const;

  const Family& family_;
  mutable std::once_flag sieve_is_made_;
  mutable std::optional<FamilySieve> sieve_;
};

}  // namespace ectors::search
