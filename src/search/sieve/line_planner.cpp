// A row repays its making only if many lines share it. So a plan adds primes for as long as the
// survivors that they remove would cost more, and while the rows fit in memory.
#include "search/sieve/line_planner.hpp"

#include <algorithm>
#include <array>

#include "search/cost/cost_model.hpp"
#include "search/sieve/member_list.hpp"
#include "search/sieve/sheet.hpp"
#include "search/sieve/sieve_tables.hpp"

namespace ectors::search {
namespace {

constexpr double max_table_bytes = 80e6;

/// What one prime adds to one part.
struct PrimeCost {
  double seconds = 0;
  /// For each stack of a list that has it.
  double bytes = 0;
};

/// One part of a plan, by the cost model.
class PartCost {
 public:
  PartCost(const LineRows& rows, const SievePlan& plan)
      : rows_(rows), plan_(plan), part_(plan.parts.first()) {
    for (const Family::Parameter& parameter : rows.family().parameters())
      (parameter.axis < plan.axis ? lines_ : entries_) *= value_count(parameter, part_);
    members_ = lines_ * entries_;
    row_bytes_ = std::ceil(entries_ / static_cast<double>(rows.chunk())) *
                 static_cast<double>(rows.chunk_bytes());
    if (!is_list())
      lines_ = static_cast<double>(part_.volume()) / static_cast<double>(part_[plan.axis].size());
  }

  [[nodiscard]] PrimeCost of_prime(std::size_t i) const {
    return is_list() ? of_list(rows_.modulo(i)) : of_intervals(rows_.modulo(i));
  }

  /// Besides the tables, for so many primes.
  [[nodiscard]] double walking_seconds(std::size_t primes) const {
    const Depth& depth = rows_.depth(primes);
    double loads = 0;
    // Most chunks are empty before the last rows, but some of that gain goes on the branch.
    for (const auto& [places, first_look] : depth.stacks)
      loads += static_cast<double>(first_look + places.size()) / 2;
    const double per_prime = is_list()                    ? cost::list_line
                             : rows_.is_shift(plan_.axis) ? cost::shifted_line
                                                          : 0;
    const double per_line = is_list() ? cost::list_byte * loads * row_bytes_
                                      : rows_.interval_seconds(part_[plan_.axis].size());
    const double per_member = depth.seconds + depth.unsettled * plan_.proof_seconds +
                              (is_list() ? 0 : depth.left * cost::interval_survivor);
    return cost::least + lines_ * (per_line + per_prime * static_cast<double>(primes + 8)) +
           members_ * per_member;
  }

 private:
  [[nodiscard]] bool is_list() const { return plan_.line == SievePlan::Line::list; }

  [[nodiscard]] PrimeCost of_list(const ResidueTable& table) const {
    double rows = 1;
    double used = 1;
    double points = 1;
    std::size_t running = 0;
    for (const Family::Parameter& parameter : rows_.family().parameters()) {
      const auto residues =
          static_cast<double>(residue_count(parameter, part_, table.prime().value()));
      if (parameter.axis < plan_.axis) {
        rows *= residues;
        used *= std::clamp(value_count(parameter, part_), 1.0, residues);
      } else {
        points *= residues;
        ++running;
      }
    }
    return {cost::list_entry * (entries_ + points) +
                used * (cost::row_entry * entries_ + table.slice_seconds(points, running)),
            rows * row_bytes_};
  }

  [[nodiscard]] PrimeCost of_intervals(const ResidueTable& table) const {
    if (rows_.is_shift(plan_.axis)) return {cost::sieve_tables / sieve_prime_count};
    const double p = table.prime().value();
    const double rows = lines_ > 1 ? p : 1;
    // The two axes of a fraction have one slice between them.
    const double slices = rows_.family().parameters().size() > 1 ? rows : 1;
    return {cost::pattern * (rows + 3) + slices * table.slice_seconds(p, 1)};
  }

  const LineRows& rows_;
  const SievePlan& plan_;
  const Box& part_;
  double lines_ = 1;
  double members_ = 1;
  // These two are of a list.
  double entries_ = 1;
  double row_bytes_ = 0;
};

/// It looks no further than a plan whose tables alone would take so long.
SievePlan with_best_primes(const LineRows& rows, SievePlan plan, double most_seconds) {
  const PartCost part(rows, plan);
  std::array<double, sieve_prime_count> bytes{};
  double tables = 0;
  double best = HUGE_VAL;
  for (std::size_t primes = std::min<std::size_t>(1, rows.max_primes());
       primes <= rows.max_primes(); ++primes) {
    if (primes > 0) {
      const PrimeCost last = part.of_prime(primes - 1);
      tables += last.seconds;
      bytes[primes - 1] = last.bytes;
    }
    if (tables > best || (best < HUGE_VAL && tables * plan.parts.count() > most_seconds)) break;
    double all_bytes = 0;
    for (const Depth::Stack& stack : rows.depth(primes).stacks) {
      for (const std::size_t i : stack.primes) all_bytes += bytes[i];
    }
    if (all_bytes > max_table_bytes) break;
    const double seconds = tables + cost::table_byte * all_bytes + part.walking_seconds(primes);
    if (seconds >= best) continue;
    best = seconds;
    plan.primes = primes;
  }
  plan.seconds = best * plan.parts.count();
  return plan;
}

}  // namespace

std::vector<SievePlan> line_plans(const LineRows& rows, const Box& box, double proof_seconds) {
  std::vector<SievePlan> plans;
  double best = HUGE_VAL;
  const auto add = [&](SievePlan::Line line, std::size_t axis, const Grid& parts) {
    const SievePlan plan = with_best_primes(rows, {line, axis, parts, 0, 0, proof_seconds}, best);
    best = std::min(best, plan.seconds);
    if (std::isfinite(plan.seconds)) plans.push_back(plan);
  };
  // A line costs little beside the chunks of a long list, and a short one leaves room for more
  // primes.
  for (const std::size_t row_bytes : {2048, 512, 128}) {
    Grid parts(box);
    Word room = std::max<Word>(row_bytes / rows.chunk_bytes(), 1) * rows.chunk();
    for (std::size_t axis = box.dimension(); axis-- > 1;) {
      parts.cut(axis, room);
      room /= parts.first()[axis].size();
      if (std::ranges::count(rows.family().parameters(), axis, &Family::Parameter::axis) > 0)
        add(SievePlan::Line::list, axis, parts);
    }
  }
  for (std::size_t axis = 0; axis < box.dimension(); ++axis) {
    if (rows.is_shift(axis)) add(SievePlan::Line::interval, axis, Grid(box));
    for (std::size_t across = 0; across <= axis; ++across) {
      const Grid sheets = Sheet::cut(box, axis, across);
      const std::size_t along = Sheet(sheets.first()).axis;
      if (!rows.is_shift(along)) add(SievePlan::Line::interval, along, sheets);
    }
  }
  return plans;
}

double table_seconds(const LineRows& rows, const SievePlan& plan) {
  double seconds = 0;
  for (std::size_t i = 0; plan.line == SievePlan::Line::list && i < plan.primes; ++i)
    seconds += PartCost(rows, plan).of_prime(i).seconds;
  return seconds;
}

SievePlan piece_of(const LineRows& rows, SievePlan plan, const Position& position, double seconds) {
  Box piece = plan.parts.part_at(position);
  for (plan.parts = Grid(piece); table_seconds(rows, plan) > seconds; plan.parts = Grid(piece)) {
    std::size_t longest = 0;
    for (std::size_t axis = 1; axis < plan.axis; ++axis)
      longest = piece[axis].size() > piece[longest].size() ? axis : longest;
    if (piece[longest].size() == 1) break;
    piece[longest] = half_with(piece[longest], position[longest]);
  }
  return plan;
}

}  // namespace ectors::search
