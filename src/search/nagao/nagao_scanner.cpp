#include "search/nagao/nagao_scanner.hpp"

#include <algorithm>
#include <memory>
#include <numeric>

#include "math/curve/notation.hpp"
#include "math/local/nagao_sum.hpp"
#include "search/nagao/best_rows.hpp"
#include "search/nagao/term_table.hpp"

namespace ectors::search {

NagaoScanner::NagaoScanner(const Layout& layout, NagaoSettings settings)
    : Scanner(layout),
      family_(*layout.space->family()),
      settings_(std::move(settings)),
      torsion_(layout),
      stage_ends_(stage_ends(family_, settings_.primes)) {
  if (!settings_.cutoffs.empty() && settings_.cutoffs.size() != stage_ends_.size()) {
    throw InputError("this search has " + std::to_string(stage_ends_.size()) +
                     " stages, and needs a cut-off for each");
  }
}

std::optional<Row> NagaoScanner::row_with(const Position& position, double score) const {
  const std::optional<Row> row = torsion_.row_at(position);
  if (!row) return std::nullopt;
  RowText text{ainvs_text(family_.model(position))};
  std::ranges::copy(row->generators(), text.generators.begin());
  return Row{
      position, {row->torsion.group}, false, std::make_shared<RowText>(std::move(text)), score};
}

std::optional<Row> NagaoScanner::row_at(const Position& position) const {
  std::optional<Row> row = row_with(position, 0);
  if (row) row->score = nagao_sum(family_.short_model(position), settings_.primes);
  return row;
}

const FirstStage& NagaoScanner::first_stage() const {
  std::call_once(stage_is_made_, [&] {
    first_stage_.emplace(family_, settings_.primes).set_cutoff(settings_.cutoffs[0]);
  });
  return *first_stage_;
}

double NagaoScanner::finalist_seconds() const {
  return cost::finalist +
         cost::nagao_term * static_cast<double>(primes_up_to(settings_.primes).size());
}

double NagaoScanner::shared_set_up_seconds() const {
  const std::span<const Word> primes = primes_up_to(settings_.primes);
  return cost::term_table_entry * std::accumulate(primes.begin(), primes.end(), 0.0);
}

NagaoScanner::Terms NagaoScanner::run_later_stages(Contenders& contenders, Word bound) const {
  const std::size_t primes = primes_up_to(bound).size();
  Terms terms;
  for (std::size_t stage = 1; stage < settings_.cutoffs.size(); ++stage) {
    const bool is_skipped = stage_ends_[stage] > primes;
    (is_skipped ? terms.skipped : terms.added) +=
        contenders.size() * (stage_ends_[stage] - stage_ends_[stage - 1]);
    if (is_skipped) continue;
    contenders.add_terms(contenders.terms(stage_ends_[stage - 1], stage_ends_[stage]));
    contenders.drop_below(settings_.cutoffs[stage]);
  }
  contenders.score_exactly(bound);
  terms.added += contenders.size() * primes;
  terms.skipped += contenders.size() * (primes_up_to(settings_.primes).size() - primes);
  return terms;
}

Attempt NagaoScanner::attempt(const Box& box, const SievePlan& plan, Word bound) const {
  constexpr auto limit = static_cast<std::size_t>(8 * cost::tile / cost::finalist);
  Contenders contenders(family_, box);
  std::size_t passed = 0;
  const auto enter = [&](const Position& member, Word sum) {
    contenders.add(member, sum);
    return ++passed <= limit;
  };
  const bool is_whole = settings_.cutoffs.empty() ? box.for_each([&](const Position& position) {
    return !family_.is_member(position) || enter(position, 0);
  })
                                                  : first_stage().run(box, plan, enter, 4 * limit);
  if (!is_whole) return {};
  const Terms terms = run_later_stages(contenders, bound);

  BestRows best(*layout().space, settings_.best);
  for (std::size_t k = 0; k < contenders.size(); ++k) {
    best.add({.position = contenders.members()[k],
              .score = static_cast<double>(contenders.sums()[k]) * nagao_unit});
  }
  Tile tile{box, best.rows()};
  for (Row& row : tile.rows) row = row_with(row.position, row.score).value();
  const double seconds = cost::finalist * static_cast<double>(contenders.size()) +
                         cost::nagao_term * static_cast<double>(terms.added + terms.skipped);
  return {std::move(tile), seconds / finalist_seconds() / static_cast<double>(box.volume()),
          cost::far_nagao_term * static_cast<double>(terms.skipped)};
}

TileScanner NagaoScanner::tile_scanner(Engine /*engine*/, const Box& whole,
                                       const Control& control) const {
  return scanner_up_to(settings_.primes, whole, control);
}

TileScanner NagaoScanner::rehearsal(Engine /*engine*/, const Box& whole) const {
  constexpr Word rehearsed_primes = 4096;
  return scanner_up_to(std::min(settings_.primes, rehearsed_primes), whole, {});
}

TileScanner NagaoScanner::scanner_up_to(Word bound, const Box& whole,
                                        const Control& control) const {
  TermTable::prepare(bound, control);
  const SievePlan plan = settings_.cutoffs.empty() ? SievePlan{.parts = Grid(whole), .seconds = 0}
                                                   : first_stage().best_plan_for(whole);
  return {[this, plan, bound](const Box& tile) { return attempt(tile, plan, bound); }, plan.parts,
          std::max(0.0, plan.seconds / static_cast<double>(whole.volume()) - cost::scored_member)};
}

Workload NagaoScanner::workload_of(const Box& box) const {
  const auto positions = static_cast<double>(box.volume());
  return {.curves = positions,
          .sieve_seconds =
              (settings_.cutoffs.empty() ? finalist_seconds() : cost::scored_member) * positions,
          .worst_seconds = settings_.cutoffs.empty() ? 0 : finalist_seconds() * positions};
}

}  // namespace ectors::search
