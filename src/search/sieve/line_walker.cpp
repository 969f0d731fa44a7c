#include "search/sieve/line_walker.hpp"

#include <algorithm>
#include <bit>
#include <utility>
#include <vector>

#include "search/sieve/sheet.hpp"

namespace ectors::search {

namespace {

Position sum_of(Position first, const Position& second) {
  std::ranges::transform(first, second, first.begin(), std::plus());
  return first;
}

}  // namespace

class LineWalker::Batch {
 public:
  explicit Batch(const WalkVisitor& visitor)
      : visitor_(visitor), members_(capacity), bytes_(capacity) {}

  [[nodiscard]] const WalkVisitor& visitor() const { return visitor_; }

  // These return false if the visitor does.

  bool add(const Position& member, std::uint8_t byte) {
    members_[size_] = member;
    bytes_[size_] = byte;
    return ++size_ < capacity || flush();
  }

  bool flush() {
    const std::size_t size = std::exchange(size_, 0);
    return visitor_.take({{members_.data(), size}, {bytes_.data(), size}});
  }

  /// Uses up the hits, of which only those in the tile count if there is one. Each round takes one
  /// bit of each, so that no branch depends on their number.
  bool add_all(std::vector<ListHit>& hits, std::span<const Position> lines,
               std::span<const Position> entries, const Box* tile) {
    for (std::size_t next = 0, kept = 0; !hits.empty();) {
      // The size is copied, since a store of a byte might change any member.
      std::size_t size = size_;
      ListHit* const all = hits.data();
      Position* const members = members_.data();
      std::uint8_t* const bytes = bytes_.data();
      for (const std::size_t end = std::min(hits.size(), next + capacity - size); next < end;
           ++next) {
        const ListHit hit = all[next];
        const std::size_t entry = hit.j + std::countr_zero(hit.bits);
        all[kept] = hit;
        all[kept].bits &= hit.bits - 1;
        kept += (hit.bits & (hit.bits - 1)) != 0 ? 1 : 0;
        if (entry >= entries.size()) continue;
        members[size] = sum_of(lines[hit.line], entries[entry]);
        bytes[size] = hit.bytes >> (std::countr_zero(hit.bits) / 8 * 8);
        size += tile == nullptr || tile->contains(members[size]) ? 1 : 0;
      }
      size_ = size;
      if (size == capacity && !flush()) return false;
      if (next < hits.size()) continue;
      hits.resize(std::exchange(kept, 0));
      next = 0;
    }
    return true;
  }

 private:
  /// Enough that the later primes of a second phase still have whole vectors to work on.
  static constexpr std::size_t capacity = 2048;

  const WalkVisitor& visitor_;
  std::vector<Position> members_;
  std::vector<std::uint8_t> bytes_;
  std::size_t size_ = 0;
};

bool LineWalker::walk_intervals(const Box& tile, const SievePlan& plan, Batch& batch) const {
  constexpr std::size_t dozens = 64;
  // A tile may be a thin strip of its sheet, and is then walked the other way.
  const std::size_t axis = rows_.is_shift(plan.axis) ? plan.axis : Sheet(tile).axis;
  const IntervalRun run = rows_.intervals_of(tile, axis, plan.primes);
  std::vector<IntervalHit> hits;
  Box lines = tile;
  lines[axis] = {0, 0};
  return lines.for_each([&](Position member) {
    hits.clear();
    run(member, batch.visitor().limit, hits);
    if (hits.size() > dozens) {
      Box line = Box::at(member, tile.dimension());
      line[axis] = tile[axis];
      if (batch.visitor().skips(line)) return true;
    }
    return hits.size() <= batch.visitor().limit && std::ranges::all_of(hits, [&](IntervalHit hit) {
             member[axis] = hit.n;
             return !rows_.family().is_member(member) || batch.add(member, hit.byte);
           });
  });
}

bool LineWalker::walk_lists(const Box& tile, const SievePlan& plan, Batch& batch,
                            const Control& control) const {
  const Box part = plan.parts.part_at(tile.first());
  const auto tables = lists_.get({part, plan.axis, plan.primes}, [this, part, plan] {
    return std::make_shared<const ListTables>(rows_, part, plan.axis, plan.primes);
  });
  tables->complete(control);
  const MemberList& list = tables->list();
  const Interval<Word> chunks = list.chunks_of(tile);
  const bool has_whole_lines =
      std::equal(tile.begin() + plan.axis, tile.end(), part.begin() + plan.axis);

  std::vector<ListHit> hits;
  const auto drop_skipped = [&](std::span<const Position> lines) {
    enum Answer : std::uint8_t { unasked, kept, skipped };
    std::vector<Answer> answers(lines.size(), unasked);
    for (const ListHit& hit : hits) {
      if (hit.bits != UINT64_MAX || answers[hit.line] != unasked) continue;
      Box line = Box::at(lines[hit.line], tile.dimension());
      for (std::size_t axis = plan.axis; axis < tile.dimension(); ++axis) line[axis] = tile[axis];
      answers[hit.line] = batch.visitor().skips(line) ? skipped : kept;
    }
    if (std::ranges::count(answers, skipped) > 0)
      std::erase_if(hits, [&](const ListHit& hit) { return answers[hit.line] == skipped; });
  };
  std::vector<const ResidueTable*> primes(plan.primes);
  for (std::size_t i = 0; i < primes.size(); ++i) primes[i] = &rows_.modulo(i);
  return list.for_each_line(
      tile, primes, rows_.chunk_bytes(),
      [&](std::span<const Position> lines, std::span<const Offsets> rows) {
        for (Word chunk = chunks.lo; chunk <= chunks.hi; ++chunk) {
          rows_.run_list(
              {rows, tables->stacks_of(chunk), static_cast<std::uint32_t>(chunk * rows_.chunk())},
              hits);
        }
        drop_skipped(lines);
        return batch.add_all(hits, lines, list.entries(), has_whole_lines ? nullptr : &tile);
      });
}

bool LineWalker::walk(const Box& tile, const SievePlan& plan, const WalkVisitor& visitor,
                      const Control& control) const {
  Batch batch(visitor);
  switch (plan.line) {
    case SievePlan::Line::interval:
      return walk_intervals(tile, plan, batch) && batch.flush();
    case SievePlan::Line::list:
      return walk_lists(tile, plan, batch, control) && batch.flush();
    case SievePlan::Line::none:
      break;
  }
  return tile.for_each([&](const Position& position) {
    return !rows_.family().is_member(position) || batch.add(position, UINT8_MAX);
  }) && batch.flush();
}

}  // namespace ectors::search
