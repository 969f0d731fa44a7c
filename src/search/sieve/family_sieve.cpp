#include "search/sieve/family_sieve.hpp"

#include <algorithm>

#include "math/arith/modular.hpp"
#include "search/region/cost_model.hpp"

namespace ectors::search {
namespace {

using Coefficients = std::vector<CompiledPolynomial>;

/// Each prime removes about a third of a line, and is worth its cost while some are left to remove.
std::size_t primes_for(Word length, bool tables_are_shared) {
  const Word to_clear_it = bit_length(length) * 12 / 7;
  // Shared tables come in few sizes.
  const Word count = tables_are_shared ? (to_clear_it + 12) / 8 * 8 : to_clear_it - 4;
  return std::clamp<Word>(count, max_wheel_primes, sieve_prime_count);
}

Coefficients compiled(std::vector<Multivariate> coefficients) {
  if (coefficients.empty()) coefficients.emplace_back();
  return {coefficients.begin(), coefficients.end()};
}

/// Adds the values at 0, step, 2 step and so on, modulo p = values.size(), each times `weight`.
void add_values(const std::vector<Integer>& coefficients, std::uint32_t step, std::uint32_t weight,
                std::span<std::uint32_t> values) {
  const FastModulus p(values.size());
  std::vector<std::uint32_t> horner(values.size());
  for (std::size_t k = coefficients.size(); k-- > 0;) {
    const auto coefficient = static_cast<std::uint32_t>(mod(coefficients[k], Word{p.value()}));
    for (std::uint32_t j = 0; j < p.value(); ++j)
      horner[j] = p.reduce(horner[j] * j * step + coefficient);
  }
  for (std::size_t j = 0; j < values.size(); ++j) values[j] += weight * horner[j];
}

/// Tables with one row, for one line.
SieveTables own_tables(const Wheel& wheel, const ShortCurve<Coefficients>& polynomials,
                       std::size_t primes, const Position& line) {
  ShortCurve<std::vector<Integer>> on_line;
  for (const auto& f : polynomials.a) on_line.a.push_back(f.numerator_at(line));
  for (const auto& f : polynomials.b) on_line.b.push_back(f.numerator_at(line));
  return {wheel, primes, [&](std::size_t i, Word p, Word step) {
            std::vector<std::uint32_t> curves(p);
            add_values(on_line.a, step, p, curves);
            add_values(on_line.b, step, 1, curves);
            std::vector<std::uint8_t> row(p);
            std::ranges::transform(
                curves, row.begin(),
                [&possible = possible_orders(i)](std::uint32_t curve) { return possible[curve]; });
            return row;
          }};
}

}  // namespace

FamilySieve::FamilySieve(const Family& family, SieveKernel kernel)
    : family_(family), kernel_(kernel) {
  const auto& [a, b] = family.short_polynomials();
  for (std::size_t axis = 0; axis < family.parameters().size(); ++axis) {
    Direction& direction = directions_.emplace_back();
    direction.coefficients = {compiled(a.coefficients_in(axis)), compiled(b.coefficients_in(axis))};
    if (a.degree(axis) > 0 || b.degree(axis) != 1 || !b.derivative(axis).is_constant()) continue;
    const Integer slope = b.derivative(axis).leading().numerator();
    direction.shared.emplace(StraightTables::Running::b, slope);
    for (const Word p : Wheel::of_size(0).primes) {
      direction.inverse_slopes.push_back(mod(slope, p) == 0 ? 0 : inverse_mod(mod(slope, p), p));
    }
  }
}

FamilySieve::Plan FamilySieve::plan_for(const Box& box) const {
  const auto curves = static_cast<double>(box.volume());
  Plan best{.seconds = HUGE_VAL};
  for (std::size_t axis = 0; axis < box.dimension(); ++axis) {
    const auto& [coefficients, shared, inverse_slopes] = directions_[axis];
    const auto primes = static_cast<double>(primes_for(box[axis].size(), shared.has_value()));
    const auto degrees = static_cast<double>(coefficients.a.size() + coefficients.b.size());
    // The first k odd primes add up to about 2k^2.
    const double each =
        shared ? cost::shifted_line
               : cost::own_pattern * primes + cost::horner_step * degrees * 2 * primes * primes;
    const double seconds = each * curves / static_cast<double>(box[axis].size());
    if (seconds <= best.seconds) best = {axis, seconds};
  }
  return best;
}

bool FamilySieve::is_singular_line(Position line, std::size_t axis) const {
  // 4a^3 + 27b^2 is 0 if it has more roots than its degree.
  const auto& [a, b] = directions_[axis].coefficients;
  for (line[axis] = std::max(3 * std::ssize(a), 2 * std::ssize(b)); line[axis] > 0; --line[axis]) {
    if (!is_singular(family_.short_model(line))) return false;
  }
  return true;
}

LineSieve::PerPrime FamilySieve::align(LineSieve& sieve, const Direction& direction,
                                       std::size_t primes, const Position& line) {
  const Integer a = direction.coefficients.a[0].numerator_at(line);
  const Integer b = direction.coefficients.b[0].numerator_at(line);
  const auto small = narrowed({a, b});
  LineSieve::PerPrime rows{};
  LineSieve::PerPrime shifts{};
  for (std::size_t i = 0; i < primes; ++i) {
    const Word p = sieve.wheel().primes[i];
    rows[i] = static_cast<std::uint16_t>(small ? mod(small->a, p) : mod(a, p));
    shifts[i] = static_cast<std::uint16_t>((small ? mod(small->b, p) : mod(b, p)) *
                                           direction.inverse_slopes[i] % p);
  }
  sieve.shift_by(shifts, primes);
  return rows;
}

std::optional<Integer> FamilySieve::sieve(const Box& box, std::size_t limit,
                                          const Visitor& visit) const {
  const std::size_t axis = plan_for(box).axis;
  const Direction& direction = directions_[axis];
  const std::size_t primes = primes_for(box[axis].size(), direction.shared.has_value());
  LineSieve sieve(kernel_, box[axis]);
  const SieveTables* const shared =
      direction.shared ? &direction.shared->get(sieve.wheel(), primes) : nullptr;
  Box lines = box;
  lines[axis] = {0, 0};
  Integer singular;
  const bool is_whole = lines.for_each([&](Position line) {
    if (shared == nullptr && is_singular_line(line, axis)) {
      singular += box[axis].size();
      return true;
    }
    // A singular member survives once for each order.
    const std::size_t most = sieve_orders.size() * limit;
    const std::span<Word> found =
        shared != nullptr
            ? sieve.survivors(*shared, align(sieve, direction, primes, line), most)
            : sieve.survivors(own_tables(sieve.wheel(), direction.coefficients, primes, line), {},
                              most);
    if (found.size() > most) return false;
    std::ranges::sort(found);
    return std::all_of(found.begin(), std::unique(found.begin(), found.end()), [&](Word n) {
      line[axis] = n;
      return visit(line);
    });
  });
  return is_whole ? std::optional(singular) : std::nullopt;
}

}  // namespace ectors::search
