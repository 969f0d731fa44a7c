// The term of a prime p depends only on the parameters modulo p. It is rounded to a byte, and laid
// out as a row for each kind of line, so the sums of a whole line are one row of each prime added
// up. They only choose the members that go on: no stored score comes from them.
#include "search/nagao/first_stage.hpp"

#include <hwy/aligned_allocator.h>

#include <algorithm>
#include <cmath>
#include <new>

#include "math/local/nagao_sum.hpp"
#include "search/cost/cost_model.hpp"
#include "search/sieve/shared_work.hpp"
#include "search/sieve/sieve_tables.hpp"

namespace ectors::search {
namespace {

/// With the rows that `first_stage_primes` allows, its tables then take at most 60 MB.
constexpr Word max_list_positions = 2048;
constexpr double max_rows = 30'000;

std::uint8_t rounded_term(Word points, Word p) {
  if (points == 0) return 0;
  return static_cast<std::uint8_t>(
      std::lround(static_cast<double>(nagao_term(points, p)) * nagao_unit * rounded_terms_in_one));
}

/// Where the chunks of an interval start in a row, one after another.
class Phases {
 public:
  Phases(std::span<const ResidueTable* const> tables, Word first, Word chunk) {
    for (std::size_t i = 0; i < tables.size(); ++i) {
      primes_[i] = tables[i]->prime().value();
      steps_[i] = chunk % primes_[i];
      phases_[i] = mod(first, Word{primes_[i]});
    }
  }

  Offsets next() {
    const Offsets now = phases_;
    for (std::size_t i = 0; i < now.size(); ++i)
      phases_[i] = std::min(now[i] + steps_[i], now[i] + steps_[i] - primes_[i]);
    return now;
  }

 private:
  Offsets primes_{};
  Offsets steps_{};
  Offsets phases_{};
};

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

/// For each prime, all its rows.
struct FirstStage::Rows {
  explicit Rows(std::size_t primes) : starts(primes), building(primes), bytes_(primes) {}

  std::uint8_t* allocate(std::size_t i, std::size_t size) const {
    bytes_[i] = hwy::AllocateAligned<std::uint8_t>(size);
    if (!bytes_[i]) throw std::bad_alloc();
    starts[i] = bytes_[i].get();
    return bytes_[i].get();
  }

  mutable std::vector<const std::uint8_t*> starts;
  SharedWork building;

 private:
  // NOLINTNEXTLINE(*-avoid-c-arrays): Highway's type
  mutable std::vector<hwy::AlignedFreeUniquePtr<std::uint8_t[]>> bytes_;
};

/// The rows of a list. For each prime, the first chunks of all its rows lie together, then the
/// second ones, and so on. So the chunks that a run of lines reads stay in the cache.
struct FirstStage::ListRows : Rows {
  ListRows(std::size_t primes, MemberList members) : Rows(primes), list(std::move(members)) {}

  MemberList list;
};

FirstStage::FirstStage(const Family& family, Word bound, SieveKernel kernel)
    : family_(family), kernel_(kernel), chunk_(kernel.chunk / 8) {
  for (std::size_t i = 0; i < first_stage_primes(family, bound); ++i)
    tables_.push_back(
        owned_tables_.emplace_back(std::make_unique<ResidueTable>(family, rounded_term, i)).get());
}

Word FirstStage::sum_at(const Position& member) const {
  Word sum = 0;
  for (const ResidueTable* const table : tables_)
    sum += static_cast<std::int8_t>(table->allowed_at(member));
  return sum;
}

SievePlan FirstStage::list_plan(std::size_t first_inner, const Grid& parts) const {
  double lines = 1;
  double entries = 1;
  for (const Family::Parameter& parameter : family_.parameters())
    (parameter.axis < first_inner ? lines : entries) *= value_count(parameter, parts.first());
  entries = std::ceil(entries / static_cast<double>(chunk_)) * static_cast<double>(chunk_);
  double seconds = lines * (cost::list_line + 2 * cost::scored_member * entries);
  for (const ResidueTable* const table : tables_) {
    double rows = 1;
    for (const Family::Parameter& parameter : family_.parameters()) {
      if (parameter.axis < first_inner)
        rows *=
            static_cast<double>(residue_count(parameter, parts.first(), table->prime().value()));
    }
    seconds += entries * cost::list_entry + rows * (cost::pattern + entries * cost::row_entry);
  }
  return {SievePlan::Line::list, first_inner, parts, tables_.size(), seconds * parts.count()};
}

std::vector<SievePlan> FirstStage::plans_for(const Box& box) const {
  std::vector<SievePlan> plans;
  for (const auto& [first_inner, parts] : list_splits(family_, box, max_list_positions))
    plans.push_back(list_plan(first_inner, parts));
  for (std::size_t axis = 0; axis < box.dimension(); ++axis) {
    for (std::size_t across = 0; across <= axis; ++across) {
      const Grid parts = Sheet::cut(box, axis, across);
      const Sheet sheet(parts.first());
      const auto padded = static_cast<double>(ceil_div(box[sheet.axis].size(), chunk_) * chunk_);
      double seconds = static_cast<double>(sheet.lines_of(box).size()) *
                       (cost::list_line + cost::scored_member * padded);
      for (const ResidueTable* const table : tables_)
        seconds += cost::pattern * (sheet.across ? table->prime().value() : 1);
      plans.push_back(
          {SievePlan::Line::interval, sheet.axis, parts, tables_.size(), seconds * parts.count()});
    }
  }
  return plans;
}

SievePlan FirstStage::best_plan_for(const Box& box) const {
  return std::ranges::min(plans_for(box), {}, &SievePlan::seconds);
}

// A row goes on past its period, so that a chunk can start at any phase.
std::shared_ptr<const FirstStage::Rows> FirstStage::rows_of(const Sheet& sheet) const {
  auto rows = sheets_.get(sheet, [this] { return std::make_shared<const Rows>(tables_.size()); });
  rows->building.complete([&](std::size_t i) {
    const std::size_t p = tables_[i]->prime().value();
    const std::vector<std::uint8_t> periods = sheet.rows(*tables_[i], 1);
    std::uint8_t* bytes = rows->allocate(i, periods.size() / p * (p + chunk_));
    for (std::size_t start = 0; start < periods.size(); start += p, bytes += p + chunk_) {
      for (std::size_t done = 0; done < p + chunk_; done += p)
        std::copy_n(&periods[start], std::min(p, p + chunk_ - done), bytes + done);
    }
  });
  return rows;
}

bool FirstStage::run_sheet(const Box& tile, Word cutoff, const Visitor& visit) const {
  const Sheet sheet(tile);
  const auto rows = rows_of(sheet);
  const Interval<Word>& running = tile[sheet.axis];
  Phases phases(tables_, running.lo, chunk_);
  constexpr Word chunks_at_once = 512;
  const Interval<Word> lines = sheet.lines_of(tile);
  std::vector<Offsets> chunks;
  std::vector<ScoreHit> hits;
  for (Word first = running.lo; first <= running.hi; first += chunks_at_once * chunk_) {
    chunks.resize(std::min(chunks_at_once, (running.hi - first) / chunk_ + 1));
    for (Offsets& chunk : chunks) chunk = phases.next();
    for (Word n = lines.lo; n <= lines.hi; ++n) {
      Offsets row{};
      std::ranges::transform(tables_, row.begin(), [&](const ResidueTable* table) {
        const Word p = table->prime().value();
        return mod(n, p) * (p + chunk_);
      });
      hits.clear();
      kernel_.score({rows->starts, &row, chunks, static_cast<std::uint8_t>(cutoff)}, hits);
      Position member = sheet.line_at(n);
      for (const auto& [chunk, place, excess] : hits) {
        member[sheet.axis] = first + chunk * chunk_ + place;
        if (member[sheet.axis] <= running.hi && family_.is_member(member) &&
            !visit(member, cutoff + excess))
          return false;
      }
    }
  }
  return true;
}

bool FirstStage::run_list(const Box& tile, const SievePlan& plan, Word cutoff,
                          const Visitor& visit) const {
  const Box part = plan.parts.part_at(tile.first());
  const auto rows = lists_.get({part, plan.axis}, [this, part, plan] {
    return std::make_shared<const ListRows>(tables_.size(),
                                            MemberList(family_, part, plan.axis, chunk_));
  });
  const MemberList& list = rows->list;
  Offsets chunk_sizes{};
  for (std::size_t i = 0; i < tables_.size(); ++i)
    chunk_sizes[i] = list.row_count(tables_[i]->prime().value()) * chunk_;
  rows->building.complete([&](std::size_t i) {
    std::uint8_t* const start = rows->allocate(i, list.chunks() * chunk_sizes[i]);
    list.for_each_row(*tables_[i], [&](std::size_t row, const std::uint8_t* bytes,
                                       std::span<const std::uint32_t> places) {
      for (std::size_t chunk = 0; chunk < list.chunks(); ++chunk) {
        std::ranges::transform(places.subspan(chunk * chunk_, chunk_),
                               start + chunk * chunk_sizes[i] + row * chunk_,
                               [bytes](std::uint32_t place) { return bytes[place]; });
      }
    });
  });

  const Interval<Word> chunks = list.chunks_of(tile);
  std::vector<ScoreHit> hits;
  return list.for_each_line(
      tile, tables_, chunk_,
      [&](std::span<const Position> lines, std::span<const Offsets> offsets) {
        for (Word chunk = chunks.lo; chunk <= chunks.hi; ++chunk) {
          Offsets start{};
          for (std::size_t i = 0; i < tables_.size(); ++i) start[i] = chunk * chunk_sizes[i];
          hits.clear();
          kernel_.score({rows->starts, &start, offsets, static_cast<std::uint8_t>(cutoff)}, hits);
          for (const auto& [line, place, excess] : hits) {
            const std::optional<Position> member =
                list.member_at(lines[line], chunk * chunk_ + place);
            if (member && tile.contains(*member) && !visit(*member, cutoff + excess)) return false;
          }
        }
        return true;
      });
}

bool FirstStage::run(const Box& tile, const SievePlan& plan, Word cutoff,
                     const Visitor& visit) const {
  return plan.line == SievePlan::Line::list ? run_list(tile, plan, cutoff, visit)
                                            : run_sheet(tile, cutoff, visit);
}

}  // namespace ectors::search
