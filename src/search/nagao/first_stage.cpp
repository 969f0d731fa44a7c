// The term of a prime p depends only on the parameters modulo p. It is rounded to a byte, and laid
// out as a row for each kind of line, so the sums of a whole line are one row of each prime added
// up. They only choose the members that go on: no stored score comes from them.
#include "search/nagao/first_stage.hpp"

#include <algorithm>
#include <cmath>

#include "math/local/nagao_sum.hpp"
#include "search/cost/cost_model.hpp"

namespace ectors::search {
namespace {

/// The tables of a list of 2048 members then take at most 60 MB.
constexpr double max_rows = 30'000;
constexpr std::size_t chunks_at_once = 512;

std::uint8_t rounded_term(Word p, Word points) {
  if (points == 0) return 0;
  return static_cast<std::uint8_t>(
      std::lround(static_cast<double>(nagao_term(points, p)) * nagao_unit * rounded_terms_in_one));
}

}  // namespace

std::size_t first_stage_primes(const Family& family, Word bound) {
  std::size_t count = 0;
  Word rows = 0;
  for (const Word p : Wheel::of_size(0).primes) {
    rows += pow(p + 1, std::ssize(family.parameters()) - 1);
    if (p > bound || static_cast<double>(rows) > max_rows) break;
    ++count;
  }
  return count;
}

FirstStage::FirstStage(const Family& family, Word bound, const SieveKernel& kernel)
    : LineRows(family, kernel, kernel.chunk / 8, first_stage_primes(family, bound)),
      whole_{{{{}, max_primes()}}},
      phases_(chunks_at_once) {
  for (std::size_t i = 0; i < max_primes(); ++i) {
    const Word p = Wheel::of_size(0).primes[i];
    tables_.emplace_back(family, std::bind_front(rounded_term, p), i, kernel.arrays);
    whole_.stacks[0].primes.push_back(i);
    for (std::size_t k = 0; k < phases_.size(); ++k) phases_[k][i] = k * chunk() % p;
  }
}

std::vector<Word> FirstStage::sums_at(std::span<const Position> members) const {
  if (members.empty()) return {};
  std::vector<Word> sums(members.size());
  std::vector<Residues> points(members.size());
  for (const ResidueTable& table : tables_) {
    std::ranges::transform(members, points.begin(),
                           std::bind_front(&ResidueTable::residues_at, &table));
    ResidueTable::Slice slice(table, points, 0, family().parameters().size());
    const std::uint8_t* const terms = slice.entries({});
    for (std::size_t n = 0; n < sums.size(); ++n) sums[n] += static_cast<std::int8_t>(terms[n]);
  }
  return sums;
}

SievePlan FirstStage::best_plan_for(const Box& box) const {
  return std::ranges::min(plans_for(box), {}, &SievePlan::seconds);
}

bool FirstStage::run(const Box& tile, const SievePlan& plan, const Visitor& visit,
                     std::size_t limit) const {
  const auto take = [&](Survivors passed) {
    for (std::size_t n = 0; n < passed.members.size(); ++n) {
      if (!visit(passed.members[n], cutoff_ + passed.bytes[n])) return false;
    }
    return true;
  };
  return walker_.walk(tile, plan, {.take = take, .limit = limit});
}

double FirstStage::interval_seconds(Word length) const {
  const auto padded = static_cast<double>(ceil_div(length, chunk()) * chunk());
  return (cost::shared_line + cost::scored_member * padded) *
         static_cast<double>(max_primes() + 1) / sieve_prime_count;
}

// To the kernel, each chunk of an interval is a line whose rows start at its phases.
IntervalRun FirstStage::intervals_of(const Box& tile, std::size_t axis, std::size_t primes) const {
  const Sheet sheet(tile);
  auto rows = sheets_.get(sheet, [this, sheet] {
    auto all = std::make_shared<SheetRows>();
    for (const ResidueTable& table : tables_)
      all->push_back(repeated_rows(sheet.rows(table, 1), all->size(), table.prime().value()));
    return std::shared_ptr<const SheetRows>(all);
  });
  return [this, sheet, rows = std::move(rows), running = tile[axis],
          stack = StackPatterns{std::vector<LinePattern>(primes)}, found = std::vector<ListHit>()](
             const Position& line, std::size_t limit, std::vector<IntervalHit>& hits) mutable {
    const Word across = sheet.across ? line[*sheet.across] : 0;
    for (Word first = running.lo; first <= running.hi && hits.size() <= limit;
         first += std::ssize(phases_) * chunk()) {
      for (std::size_t i = 0; i < stack.patterns.size(); ++i) {
        const Word p = Wheel::of_size(0).primes[i];
        const PatternTable& table = (*rows)[i];
        stack.patterns[i].bytes = &table.bytes[mod(across, p) * table.stride + mod(first, p)];
      }
      const Word chunks = std::min(std::ssize(phases_), (running.hi - first) / chunk() + 1);
      found.clear();
      run_list({std::span(phases_).first(chunks), {&stack, 1}, 0}, found);
      for (const ListHit& hit : found) {
        const Word n = first + hit.line * chunk() + hit.j;
        if (n <= running.hi) hits.push_back({n, static_cast<std::uint8_t>(hit.bytes)});
      }
    }
  };
}

}  // namespace ectors::search
