// Along one axis, what a test says modulo p repeats every p members. So the sieve of the plane
// applies it to an interval, with one pattern for each residue of the other long axis.
#include "search/sieve/test_rows.hpp"

#include <algorithm>

#include "math/arith/modular.hpp"
#include "search/cost/cost_model.hpp"
#include "search/sieve/line_sieve.hpp"

namespace ectors::search {
namespace {

/// A member that passes several tests becomes one hit.
void find_hits(LineSieve& sieve, std::span<const TestTables> tests, const LineSieve::PerPrime& rows,
               std::size_t limit, std::vector<IntervalHit>& hits) {
  for (std::size_t k = 0; k < tests.size(); ++k) {
    for (const Word n : sieve.survivors(tests.subspan(k, 1), rows, limit))
      hits.push_back({n, static_cast<std::uint8_t>(1U << k)});
  }
  std::ranges::sort(hits, {}, &IntervalHit::n);
  for (std::size_t i = hits.size(); i-- > 1;)
    hits[i - 1].byte |= hits[i - 1].n == hits[i].n ? hits[i].byte : 0;
  const auto are_one = [](IntervalHit first, IntervalHit second) { return first.n == second.n; };
  hits.erase(std::unique(hits.begin(), hits.end(), are_one), hits.end());
}

}  // namespace

TestRows::Shift::Shift(const Integer& slope) : tables(StraightTables::Running::b, slope) {
  for (const Word p : Wheel::of_size(0).primes)
    inverse_slopes.push_back(mod(slope, p) == 0 ? 0 : inverse_mod(mod(slope, p), p));
}

TestRows::TestRows(const Family& family, const SieveKernel& kernel)
    : LineRows(family, kernel, kernel.chunk, sieve_prime_count), tables_(family, kernel) {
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

double TestRows::interval_seconds(Word length) const {
  return cost::shared_line * static_cast<double>(tables_.bits()) +
         cost::sieved_curve * static_cast<double>(length);
}

IntervalRun TestRows::intervals_of(const Box& tile, std::size_t axis, std::size_t primes) const {
  return is_shift(axis) ? shifted_intervals(tile, axis, std::max(primes, max_wheel_primes))
                        : intervals_of_sheet(tile, primes);
}

IntervalRun TestRows::shifted_intervals(const Box& tile, std::size_t axis,
                                        std::size_t primes) const {
  const Shift& shift = *shifts_[axis];
  LineSieve sieve(kernel(), tile[axis]);
  const SieveTables& tables = shift.tables.get(sieve.wheel(), primes);
  return [this, &shift, &tables, primes, sieve = std::move(sieve)](
             const Position& line, std::size_t limit, std::vector<IntervalHit>& hits) mutable {
    LineSieve::PerPrime rows{};
    LineSieve::PerPrime shifts{};
    family().on_short_model(line, [&](const auto& curve) {
      for (std::size_t i = 0; i < primes; ++i) {
        const Word p = sieve.wheel().primes[i];
        rows[i] = static_cast<std::uint16_t>(mod(curve.a, p));
        shifts[i] = static_cast<std::uint16_t>(mod(curve.b, p) * shift.inverse_slopes[i] % p);
      }
    });
    sieve.shift_by(shifts, primes);
    find_hits(sieve, tables.tests, rows, limit, hits);
  };
}

IntervalRun TestRows::intervals_of_sheet(const Box& tile, std::size_t primes) const {
  const Sheet sheet(tile);
  LineSieve::WheelShares shares{};
  for (std::size_t i = 0; i < shares.size(); ++i) {
    for (const double share : tables_.shares(i))
      shares[i] += share / static_cast<double>(tables_.bits());
  }
  LineSieve sieve(kernel(), tile[sheet.axis], shares);
  const Wheel& wheel = sieve.wheel();
  auto tables = sheets_.get({sheet, primes, wheel.size}, [this, sheet, primes, &wheel] {
    std::vector<Word> last_primes;
    for (const Depth::Stack& stack : depth(primes).stacks)
      last_primes.push_back(stack.primes.empty() ? 0
                                                 : wheel.primes[std::ranges::max(stack.primes)]);
    return std::make_shared<const SieveTables>(
        wheel, last_primes,
        [&](std::size_t i, Word /*p*/, Word step) { return sheet.rows(modulo(i), step); });
  });
  LineSieve::PerPrime rows = sieve.residues_of(sheet.lines_of(tile).lo);
  return [tables = std::move(tables), sieve = std::move(sieve), rows](
             const Position& /*line*/, std::size_t limit, std::vector<IntervalHit>& hits) mutable {
    find_hits(sieve, tables->tests, rows, limit, hits);
    sieve.add_one(rows);
  };
}

}  // namespace ectors::search
