// Along one axis, what a test says modulo p repeats every p members. So each prime needs one
// pattern for each residue of the other long axis, and all the lines of that sheet share them.
#include "search/sieve/interval_lines.hpp"

#include <algorithm>
#include <cmath>
#include <cstdint>

#include "math/arith/modular.hpp"
#include "search/cost/cost_model.hpp"

namespace ectors::search {
namespace {

/// A prime is worth its cost while some members are left to remove. Depths come in few sizes, so
/// that tiles share their tables.
Word depth_for(double members) {
  constexpr Word deepest = 28;
  return std::min<Word>((std::ilogb(members) + 3) / 4 * 4 + 4, deepest);
}

/// Each prime removes about a third of a line.
std::size_t primes_for(Word depth) {
  return std::clamp<Word>(depth * 2, max_wheel_primes, sieve_prime_count);
}

/// A line with tables of its own gets fewer primes.
Word depth_for(double length, double width) {
  return width > 1 ? depth_for(length * width) : std::max<Word>(depth_for(length) - 4, 4);
}

}  // namespace

IntervalLines::Shift::Shift(const Integer& slope) : tables(StraightTables::Running::b, slope) {
  for (const Word p : Wheel::of_size(0).primes)
    inverse_slopes.push_back(mod(slope, p) == 0 ? 0 : inverse_mod(mod(slope, p), p));
}

IntervalLines::IntervalLines(const FamilyTables& tables, SieveKernel kernel)
    : tables_(tables), kernel_(kernel) {
  const Family& family = tables.family();
  const bool has_covers = std::ranges::any_of(
      tables_.tests(), [](const ExceptionTest& test) { return test.cover.has_value(); });
  if (has_covers || family.generic().group != Group::trivial || family.has_rational_parameter())
    return;
  const auto& [a, b] = family.short_forms();
  for (std::size_t axis = 0; axis < family.axes().size(); ++axis) {
    if (a.degree(axis) <= 0 && b.degree(axis) == 1 && b.derivative(axis).is_constant())
      shifts_[axis] = std::make_unique<Shift>(b.derivative(axis).leading().numerator());
  }
}

double IntervalLines::seconds_for_tables(double length, double width) const {
  const bool is_remembered = tables_.family().parameters().size() <= 2;
  double seconds = 0;
  for (std::size_t i = 0; i < primes_for(depth_for(length, width)); ++i) {
    const Word p = Wheel::of_size(0).primes[i];
    const double rows = width > 1 ? static_cast<double>(p) : 1;
    seconds += rows * (cost::pattern + (is_remembered ? 0 : tables_.seconds_per_run(p)));
  }
  return seconds;
}

std::vector<SievePlan> IntervalLines::plans_for(const Box& box) const {
  const auto positions = static_cast<double>(box.volume());
  std::vector<SievePlan> plans;
  for (std::size_t axis = 0; axis < box.dimension(); ++axis) {
    const auto length = static_cast<double>(box[axis].size());
    const auto add = [&](const Grid& parts, double per_line, double per_part) {
      plans.push_back({SievePlan::Line::interval, axis, parts, 0,
                       cost::sieved_curve * positions + per_line * positions / length +
                           per_part * parts.count()});
    };
    if (shifts_[axis]) add(Grid(box), cost::shifted_line, cost::sieve_tables);
    // A part is one sheet, or with `across` the inner axis, one line.
    for (std::size_t across = 0; across < box.dimension() && !shifts_[axis]; ++across) {
      const double width = across == axis ? 1 : static_cast<double>(box[across].size());
      add(Sheet::cut(box, axis, across), cost::shared_line, seconds_for_tables(length, width));
    }
  }
  return plans;
}

std::shared_ptr<const SieveTables> IntervalLines::build(const Sheet& sheet, Word depth,
                                                        const Wheel& wheel) const {
  return std::make_shared<SieveTables>(
      wheel,
      SieveDepth{std::vector(tables_.bits(), wheel.primes.back()),
                 std::ldexp(1, -static_cast<int>(depth))},
      [&](std::size_t i, Word /*p*/, Word step) { return sheet.rows(tables_.modulo(i), step); });
}

bool IntervalLines::sieve_shifted(const Box& tile, std::size_t axis, std::size_t limit,
                                  const Visitor& visit) const {
  const Family& family = tables_.family();
  const Shift& shift = *shifts_[axis];
  const std::size_t primes = primes_for(depth_for(static_cast<double>(tile[axis].size())));
  LineSieve sieve(kernel_, tile[axis]);
  const SieveTables& tables = shift.tables.get(sieve.wheel(), primes);
  Box lines = tile;
  lines[axis] = {0, 0};
  return lines.for_each([&](const Position& line) {
    const auto small = family.word_short_model(line);
    const ShortCurve<Integer> large = small ? ShortCurve<Integer>() : family.short_model(line);
    LineSieve::PerPrime rows{};
    LineSieve::PerPrime shifts{};
    for (std::size_t i = 0; i < primes; ++i) {
      const Word p = sieve.wheel().primes[i];
      rows[i] = static_cast<std::uint16_t>(small ? mod(small->a, p) : mod(large.a, p));
      shifts[i] = static_cast<std::uint16_t>((small ? mod(small->b, p) : mod(large.b, p)) *
                                             shift.inverse_slopes[i] % p);
    }
    sieve.shift_by(shifts, primes);
    return visit(line, sieve.survivors(tables.tests, rows, limit));
  });
}

bool IntervalLines::sieve_sheet(const Box& tile, std::size_t limit, const Visitor& visit) const {
  const Sheet sheet(tile);
  const Interval<Word> lines = sheet.lines_of(tile);
  const Word depth =
      depth_for(static_cast<double>(tile[sheet.axis].size()), static_cast<double>(lines.size()));

  LineSieve::WheelShares shares{};
  for (std::size_t i = 0; i < shares.size(); ++i) {
    for (const double share : tables_.shares(i))
      shares[i] += share / static_cast<double>(tables_.bits());
  }
  LineSieve sieve(kernel_, tile[sheet.axis], shares);
  const Wheel& wheel = sieve.wheel();
  const auto tables = sheets_.get({sheet, depth, wheel.size}, [this, sheet, depth, &wheel] {
    return build(sheet, depth, wheel);
  });
  LineSieve::PerPrime rows = sieve.residues_of(lines.lo);
  for (Word n = lines.lo; n <= lines.hi; ++n, sieve.add_one(rows)) {
    if (!visit(sheet.line_at(n), sieve.survivors(tables->tests, rows, limit))) return false;
  }
  return true;
}

bool IntervalLines::sieve(const Box& tile, const SievePlan& plan, std::size_t limit,
                          const LineVisitor& visit) const {
  // A tile may be a thin strip of its sheet, and is then sieved the other way.
  const bool is_shifted = shifts_[plan.axis] != nullptr;
  const std::size_t axis = is_shifted ? plan.axis : Sheet(tile).axis;

  std::vector<Position> survivors;
  const Visitor visit_line = [&](Position position, std::span<const Word> values) {
    if (values.empty()) return true;
    Box line = Box::at(position, tile.dimension());
    line[axis] = tile[axis];
    survivors.clear();
    for (const Word n : values) {
      position[axis] = n;
      survivors.push_back(position);
    }
    return visit(line, survivors);
  };
  return is_shifted ? sieve_shifted(tile, axis, limit, visit_line)
                    : sieve_sheet(tile, limit, visit_line);
}

}  // namespace ectors::search
