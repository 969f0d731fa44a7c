// Every line of a part has the same list, and the residues of its outer parameters pick one row of
// bits for each prime. The kernel ANDs those rows. Rows are dear to build, so a plan adds primes
// only while the survivors that they remove would cost more, and while the rows fit in memory.
#include "search/sieve/list_lines.hpp"

#include <algorithm>
#include <cstdint>

#include "search/cost/cost_model.hpp"

namespace ectors::search {
namespace {

/// Enough that a line costs little beside its chunks, and few enough to leave room for many primes.
constexpr Word max_list_positions = 1 << 14;
constexpr double max_table_bytes = 80e6;

/// Sieves the lines of one tile, many at a time.
class TileSieve {
 public:
  TileSieve(const SieveKernel& kernel, const ListTables& list, const Box& tile,
            std::size_t first_inner, const LineVisitor& visit, const Control& control)
      : kernel_(kernel),
        list_(list),
        tests_(list.tests(control)),
        line_(tile),
        first_inner_(first_inner),
        visit_(visit),
        chunks_(list.list().chunks_of(tile)) {}

  /// Returns false if the visitor does.
  bool run(std::span<const Position> lines, std::span<const Offsets> rows) {
    if (find_hits(rows)) return visit_hits(lines);
    const std::size_t half = lines.size() / 2;
    return run(lines.first(half), rows.first(half)) && run(lines.subspan(half), rows.subspan(half));
  }

 private:
  /// Returns false if several lines have too many to hold.
  bool find_hits(std::span<const Offsets> rows) {
    constexpr std::size_t max_hits = 1 << 18;
    hits_.clear();
    for (const auto& [patterns, first_phase] : tests_) {
      for (Word chunk = chunks_.lo; chunk <= chunks_.hi; ++chunk) {
        kernel_.run_list(
            {rows, patterns[chunk], first_phase, static_cast<std::uint32_t>(chunk * kernel_.chunk)},
            hits_);
        if (hits_.size() > max_hits && rows.size() > 1) return false;
      }
    }
    return true;
  }

  bool visit_hits(std::span<const Position> lines) {
    std::ranges::stable_sort(hits_, {}, &SieveHit::class_number);
    std::vector<Position> survivors;
    for (auto hit = hits_.begin(); hit != hits_.end(); survivors.clear()) {
      const std::size_t number = hit->class_number;
      const Position& outer = lines[number];
      for (std::size_t axis = 0; axis < first_inner_; ++axis)
        line_[axis] = {outer[axis], outer[axis]};
      for (; hit != hits_.end() && hit->class_number == number; ++hit) {
        const Position position = *list_.list().member_at(outer, hit->j);
        if (line_.contains(position)) survivors.push_back(position);
      }
      if (!visit_(line_, survivors)) return false;
    }
    return true;
  }

  const SieveKernel& kernel_;
  const ListTables& list_;
  const std::vector<ListTables::Test>& tests_;
  Box line_;
  std::size_t first_inner_;
  const LineVisitor& visit_;
  Interval<Word> chunks_;
  std::vector<SieveHit> hits_;
};

}  // namespace

double ListLines::seconds_for_rows(const Box& part, std::size_t first_inner, Word p,
                                   double share_tested) const {
  const auto& parameters = tables_.family().parameters();
  double entries = 1;
  double rows = 1;
  double runs = 1;
  for (const Family::Parameter& parameter : parameters) {
    const double values = std::max(1.0, value_count(parameter, part));
    const double residues =
        std::min(values, static_cast<double>(residue_count(parameter, part, p)));
    if (parameter.axis < first_inner) {
      rows *= residues;
    } else {
      entries *= values;
      runs *= &parameter == &parameters.back() ? 1 : residues;
    }
  }
  const double per_run = cost::list_line + share_tested * tables_.seconds_per_run(p);
  return cost::list_entry * entries + rows * (cost::row_entry * entries + runs * per_run);
}

double ListLines::table_seconds(const SievePlan& plan) const {
  double seconds = 0;
  for (std::size_t i = 0; plan.line == SievePlan::Line::list && i < plan.primes; ++i)
    seconds += seconds_for_rows(plan.parts.first(), plan.axis, Wheel::of_size(0).primes[i], 1);
  return seconds;
}

SievePlan ListLines::piece_of(SievePlan plan, const Position& position, double seconds) const {
  Box piece = plan.parts.part_at(position);
  for (plan.parts = Grid(piece); table_seconds(plan) > seconds; plan.parts = Grid(piece)) {
    std::size_t longest = 0;
    for (std::size_t axis = 1; axis < plan.axis; ++axis)
      longest = piece[axis].size() > piece[longest].size() ? axis : longest;
    if (piece[longest].size() == 1) break;
    piece[longest] = half_with(piece[longest], position[longest]);
  }
  return plan;
}

SievePlan ListLines::plan_with(const Grid& parts, std::size_t first_inner,
                               double seconds_per_survivor) const {
  const auto& parameters = tables_.family().parameters();
  const Box& part = parts.first();
  double lines = 1;
  double entries = 1;
  for (const Family::Parameter& parameter : parameters)
    (parameter.axis < first_inner ? lines : entries) *= value_count(parameter, part);
  const auto chunk = static_cast<double>(kernel_.chunk);
  const double row_bits = std::ceil(entries / chunk) * chunk;
  const double bits = row_bits * static_cast<double>(tables_.bits());

  SievePlan best{SievePlan::Line::list, first_inner, parts};
  // Those of one part.
  double seconds =
      cost::least + cost::list_entry * entries + (cost::list_line + cost::list_bit * bits) * lines;
  double bytes = 0;
  TestShares left(tables_);
  for (std::size_t i = 0; i < sieve_prime_count; ++i) {
    const Word p = Wheel::of_size(0).primes[i];
    const double tested = ResidueTable::remembers(p, parameters.size()) ? 1 / parts.count() : 1;
    seconds += seconds_for_rows(part, first_inner, p, tested);
    if (seconds > std::min(best.seconds / parts.count(), seconds_per_survivor * lines * entries))
      break;
    double rows = 1;
    for (const Family::Parameter& parameter : parameters)
      rows *=
          parameter.axis < first_inner ? static_cast<double>(residue_count(parameter, part, p)) : 1;
    bytes += rows * row_bits / 8 * static_cast<double>(left.add_prime().size());
    if (bytes > max_table_bytes) break;
    const double survivors = lines * entries * left.total();
    const double total = parts.count() * (seconds + seconds_per_survivor * survivors);
    if (total < best.seconds) {
      best.primes = i + 1;
      best.seconds = total;
    }
  }
  return best;
}

std::vector<SievePlan> ListLines::plans_for(const Box& box, double seconds_per_survivor) const {
  const auto& parameters = tables_.family().parameters();
  double members = 1;
  for (const Family::Parameter& parameter : parameters) members *= value_count(parameter, box);
  std::vector<SievePlan> plans{
      {SievePlan::Line::list, 0, Grid(box), 0, members * seconds_per_survivor}};
  // A shorter list leaves room for more primes.
  for (const Word room : {max_list_positions, max_list_positions / 4}) {
    for (const auto& [first_inner, parts] : list_splits(tables_.family(), box, room))
      plans.push_back(plan_with(parts, first_inner, seconds_per_survivor));
  }
  return plans;
}

bool ListLines::sieve(const Box& tile, const SievePlan& plan, const LineVisitor& visit,
                      const Control& control) const {
  if (plan.primes == 0) {
    return tile.for_each([&](Position position) {
      return visit(Box::at(position, tile.dimension()), {&position, 1});
    });
  }
  const Box part = plan.parts.part_at(tile.first());
  const auto list = lists_.get({part, plan.axis, plan.primes}, [this, part, plan] {
    return std::make_shared<const ListTables>(tables_, part, plan.axis, plan.primes, kernel_);
  });
  TileSieve sieve(kernel_, *list, tile, plan.axis, visit, control);
  std::vector<const ResidueTable*> tables(plan.primes);
  for (std::size_t i = 0; i < tables.size(); ++i) tables[i] = &tables_.modulo(i);
  return list->list().for_each_line(tile, tables, list->chunk_bytes(),
                                    std::bind_front(&TileSieve::run, &sieve));
}

}  // namespace ectors::search
