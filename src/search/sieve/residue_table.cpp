// Reduction modulo p commutes with putting in the parameters. So the short model is reduced once,
// and its values at the residues give the number of points from a table. Where p is bad or divides
// a denominator, nothing is known, and every test is passed.
#include "search/sieve/residue_table.hpp"

#include <algorithm>
#include <cmath>

#include "math/arith/modular.hpp"
#include "search/sieve/sieve_tables.hpp"

namespace ectors::search {
namespace {

constexpr std::uint8_t every_test = 0xFF;
constexpr std::size_t max_sieve_prime = 256;

constexpr std::uint8_t bit_of_test(std::size_t k) { return 1U << (k % max_tests); }

}  // namespace

ResidueTable::ResidueTable(const Family& family, std::span<const ExceptionTest> tests,
                           std::size_t i)
    : family_(family),
      p_(Wheel::of_size(0).primes[i]),
      counts_(point_counts(i)),
      inverses_(p_.value()),
      is_square_(p_.value()),
      powers_(p_.value(), 1),
      by_count_(2 * p_.value() + 2) {
  const Word p = p_.value();
  for (Word n = 0; n < p; ++n) {
    is_square_[n * n % p] = true;
    if (n > 0) inverses_[n] = inverse_mod(n, p);
  }
  curve_ = {reduced(family.equation().short_model().a), reduced(family.equation().short_model().b)};
  by_count_[0] = every_test;
  allowed_by_count_ = by_count_;
  for (const auto& [divisor, cover] : tests) {
    for (Word count = divisor; count < std::ssize(by_count_); count += divisor) {
      allowed_by_count_[count] |= bit_of_test(tests_.size());
      if (!cover) by_count_[count] |= bit_of_test(tests_.size());
    }
    Test& test = tests_.emplace_back(Test{divisor});
    if (!cover) continue;
    for (const Multivariate& f : cover->coefficients_in(x_variable))
      test.cover.push_back(reduced(f));
    extend_powers(test.cover.size());
  }
}

ResidueTable::ResidueTable(const Family& family,
                           const std::function<std::uint8_t(Word points, Word p)>& entry_for,
                           std::size_t i)
    : ResidueTable(family, std::span<const ExceptionTest>(), i) {
  for (Word points = 0; points < std::ssize(by_count_); ++points)
    by_count_[points] = entry_for(points, p_.value());
  allowed_by_count_ = by_count_;
}

ResidueTable::Terms ResidueTable::reduced(const Multivariate& f) {
  const Word p = p_.value();
  Terms terms;
  extend_powers(std::clamp<Word>(f.degree(), 0, p - 1));
  for (const auto& [coefficient, exponents] : f.terms()) {
    Term& term =
        terms.emplace_back(Term{static_cast<std::uint32_t>(mod(coefficient.numerator(), p))});
    // By Fermat, n^p = n.
    for (std::size_t i = 0; i < max_parameters; ++i)
      term.exponents[i] = exponents[i] == 0 ? 0 : (exponents[i] - 1) % (p - 1) + 1;
  }
  return terms;
}

void ResidueTable::extend_powers(std::size_t exponent) {
  const std::size_t p = p_.value();
  for (std::size_t i = powers_.size(); i < (exponent + 1) * p; ++i)
    powers_.push_back(p_.reduce(powers_[i - p] * p_.reduce(i)));
}

void ResidueTable::evaluate(std::span<const std::uint32_t> coefficients,
                            std::span<std::uint32_t> values) const {
  const std::size_t p = p_.value();
  std::fill_n(values.begin(), p, 0);
  for (std::size_t e = 0; e < coefficients.size(); ++e) {
    const auto coefficient = static_cast<std::uint16_t>(coefficients[e]);
    if (coefficient == 0) continue;
    const std::uint16_t* const powers = &powers_[e * p];
    for (std::size_t n = 0; n < p; ++n)
      values[n] += static_cast<std::uint16_t>(coefficient * powers[n]);
  }
}

ResidueTable::Table ResidueTable::values_along(const Terms& f, std::size_t running,
                                               const Residues& fixed) const {
  std::array<std::uint32_t, max_sieve_prime> coefficients;
  std::fill_n(coefficients.begin(), p_.value(), 0);
  std::size_t size = 0;
  for (auto [product, exponents] : f) {
    for (std::size_t i = 0; i < family_.parameters().size(); ++i) {
      if (exponents[i] != 0 && i != running)
        product = p_.reduce(product * powers_[exponents[i] * p_.value() + fixed[i]]);
    }
    coefficients[exponents[running]] = p_.reduce(coefficients[exponents[running]] + product);
    size = std::max<std::size_t>(size, exponents[running] + 1);
  }
  std::array<std::uint32_t, max_sieve_prime> sums;
  evaluate(std::span(coefficients).first(size), sums);
  Table values(p_.value());
  for (std::size_t n = 0; n < values.size(); ++n) values[n] = p_.reduce(sums[n]);
  return values;
}

bool ResidueTable::has_point_above(std::span<const std::uint32_t> coefficients, std::uint32_t a,
                                   std::uint32_t b) const {
  std::array<std::uint32_t, max_sieve_prime> values;
  evaluate(coefficients, values);
  for (std::uint32_t x = 0; x < p_.value(); ++x) {
    if (p_.divides(values[x]) && is_square_[p_.reduce((x * x + a) * x + b)]) return true;
  }
  return false;
}

ResidueTable::Table ResidueTable::computed_along(std::size_t running, const Residues& fixed) const {
  const Table a = values_along(curve_.a, running, fixed);
  const Table b = values_along(curve_.b, running, fixed);
  const auto count = [&](std::size_t n) { return counts_[a[n] * p_.value() + b[n]]; };
  Table passed(p_.value() + 1, by_count_[0]);
  for (std::size_t n = 0; n < p_.value(); ++n) passed[n] = by_count_[count(n)];

  for (std::size_t k = 0; k < tests_.size(); ++k) {
    std::vector<Table> cover;
    for (const Terms& f : tests_[k].cover) cover.push_back(values_along(f, running, fixed));
    std::vector<std::uint32_t> coefficients(cover.size());
    for (std::size_t n = 0; n < p_.value() && !cover.empty(); ++n) {
      if (count(n) == 0 || count(n) % tests_[k].divisor != 0) continue;
      for (std::size_t e = 0; e < cover.size(); ++e) coefficients[e] = cover[e][n];
      if (has_point_above(coefficients, a[n], b[n])) passed[n] |= bit_of_test(k);
    }
  }
  return passed;
}

bool ResidueTable::remembers(Word p, std::size_t parameters) {
  constexpr double max_entries = 1e6;
  return std::pow(p, parameters) <= max_entries;
}

ResidueTable::Table ResidueTable::entries_along(std::size_t running, Residues fixed) const {
  fixed[running] = 0;
  if (std::ranges::count(fixed, p_.value()) > 0) return Table(p_.value() + 1, by_count_[0]);
  if (!remembers(p_.value(), family_.parameters().size())) return computed_along(running, fixed);
  const std::scoped_lock lock(mutex_);
  Table& table = remembered_[{running, fixed}];
  if (table.empty()) table = computed_along(running, fixed);
  return table;
}

std::uint8_t ResidueTable::allowed_at(const Position& member) const {
  const Word p = p_.value();
  const auto& parameters = family_.parameters();
  std::array<const std::uint16_t*, max_parameters> powers{};
  for (std::size_t i = 0; i < parameters.size(); ++i) {
    const Word* const value = &member[parameters[i].axis];
    const Word n =
        parameters[i].is_rational ? residue(mod(value[0], p), mod(value[1], p)) : mod(value[0], p);
    if (n == p) return by_count_[0];
    powers[i] = &powers_[n];
  }
  const auto value_of = [&](const Terms& f) {
    std::uint64_t sum = 0;
    for (const auto& [coefficient, exponents] : f) {
      // Seven residues of eight bits fit in a word.
      Word product = coefficient;
      for (std::size_t i = 0; i < parameters.size(); ++i) product *= powers[i][exponents[i] * p];
      sum = (sum >> 61 == 0 ? sum : sum % p) + product;
    }
    return static_cast<Word>(sum);
  };
  return allowed_for({value_of(curve_.a), value_of(curve_.b)});
}

void ResidueTable::append_row(const Position& line, std::size_t axis, Word step,
                              std::vector<std::uint8_t>& rows) const {
  const Word p = p_.value();
  const auto& parameters = family_.parameters();
  const auto fraction = [&](const Family::Parameter& parameter) {
    return std::pair<std::uint32_t, std::uint32_t>(
        mod(line[parameter.axis], p), parameter.is_rational ? mod(line[parameter.axis + 1], p) : 1);
  };
  std::size_t running = 0;
  while (running + 1 < parameters.size() && parameters[running + 1].axis <= axis) ++running;

  Residues fixed{};
  bool has_members = true;
  for (std::size_t i = 0; i < parameters.size(); ++i) {
    const auto [r, s] = fraction(parameters[i]);
    fixed[i] = static_cast<std::uint8_t>(residue(r, s));
    has_members &= i == running || r != 0 || s != 0;
  }
  const Table passed = has_members ? entries_along(running, fixed) : Table(p + 1);

  auto [r, s] = fraction(parameters[running]);
  std::uint32_t& n = axis == parameters[running].axis ? r : s;
  for (Word j = 0; j < p; ++j) {
    n = p_.reduce(step * j);
    rows.push_back(r == 0 && s == 0 ? 0 : passed[residue(r, s)]);
  }
}

}  // namespace ectors::search
