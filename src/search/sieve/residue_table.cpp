// Reduction modulo p commutes with putting in the parameters. So the short model is reduced once,
// and its values at the residues give the number of points from a table. Where p is bad or divides
// a denominator, nothing is known, and every test is passed.
#include "search/sieve/residue_table.hpp"

#include <algorithm>
#include <array>
#include <map>
#include <utility>

#include "math/arith/modular.hpp"
#include "search/cost/cost_model.hpp"
#include "search/sieve/sieve_tables.hpp"

namespace ectors::search {
namespace {

constexpr std::size_t max_sieve_prime = 256;

constexpr std::uint8_t bit_of_test(std::size_t k) { return 1U << (k % max_tests); }

/// The count 0 of a bad prime sets every bit.
std::uint8_t allowed_by(std::span<const ExceptionTest> tests, Word points) {
  std::uint8_t allowed = points == 0 ? UINT8_MAX : 0;
  for (std::size_t k = 0; k < tests.size(); ++k)
    allowed |= points % tests[k].divisor == 0 ? bit_of_test(k) : 0;
  return allowed;
}

void look_up(const std::uint8_t* table, const std::int32_t* places, std::size_t size,
             std::uint8_t* entries) {
#pragma GCC unroll 8
  for (std::size_t n = 0; n < size; ++n) entries[n] = table[places[n]];
}

}  // namespace

ResidueTable::ResidueTable(const Family& family,
                           const std::function<std::uint8_t(Word points)>& entry_for, std::size_t i,
                           const ArrayKernel& kernel)
    : family_(family),
      kernel_(kernel),
      p_(Wheel::of_size(0).primes[i]),
      counts_(point_counts(i)),
      inverses_(p_.value()),
      is_square_(p_.value()),
      powers_(p_.value(), 1),
      by_curve_(counts_.size()) {
  const Word p = p_.value();
  for (Word n = 0; n < p; ++n) {
    is_square_[n * n % p] = true;
    if (n > 0) inverses_[n] = inverse_mod(n, p);
  }
  add_polynomial(family.equation().short_model().a);
  add_polynomial(family.equation().short_model().b);
  std::array<std::uint8_t, 2 * max_sieve_prime> by_count{};
  for (Word points = 0; points < 2 * p + 2; ++points) by_count[points] = entry_for(points);
  std::ranges::transform(counts_, by_curve_.begin(),
                         [&](std::uint16_t points) { return by_count[points]; });
}

ResidueTable::ResidueTable(const Family& family, std::span<const ExceptionTest> tests,
                           std::size_t i, const ArrayKernel& kernel)
    : ResidueTable(family, std::bind_front(allowed_by, tests), i, kernel) {
  for (const ExceptionTest& test : tests) {
    const std::size_t first = polynomials_.size();
    if (test.cover) {
      for (const Multivariate& f : test.cover->coefficients_in(x_variable)) add_polynomial(f);
    }
    extend_powers(polynomials_.size() - first);
    tests_.push_back({test.divisor, first, polynomials_.size()});
  }
}

std::ptrdiff_t ResidueTable::covers() const {
  return std::ranges::count_if(tests_, [](const Test& test) { return test.first < test.end; });
}

void ResidueTable::add_polynomial(const Multivariate& f) {
  const Word p = p_.value();
  extend_powers(std::clamp<Word>(f.degree(), 0, p - 1));
  for (ReducedTerm& term : polynomials_.emplace_back(reduced_terms(f.terms(), p))) {
    term.coefficient = mod(term.coefficient, p);
    // By Fermat, n^p = n.
    for (Word& exponent : term.exponents)
      exponent = exponent == 0 ? 0 : (exponent - 1) % (p - 1) + 1;
  }
}

void ResidueTable::extend_powers(std::size_t exponent) {
  const std::size_t p = p_.value();
  for (std::size_t i = powers_.size(); i < (exponent + 1) * p; ++i)
    powers_.push_back(p_.reduce(powers_[i - p] * p_.reduce(i)));
}

Residues ResidueTable::residues_at(const Position& member) const {
  const Word p = p_.value();
  Residues residues{};
  std::ranges::transform(family_.parameters(), residues.begin(), [&](const auto& parameter) {
    const Word* const value = &member[parameter.axis];
    return residue(mod(value[0], p), parameter.is_rational ? mod(value[1], p) : 1);
  });
  return residues;
}

bool ResidueTable::has_point_above(std::span<const std::uint16_t> coefficients, std::uint32_t a,
                                   std::uint32_t b) const {
  const std::size_t p = p_.value();
  std::array<std::uint32_t, max_sieve_prime> values;
  std::fill_n(values.begin(), p, 0);
  for (std::size_t e = 0; e < coefficients.size(); ++e) {
    const std::uint16_t coefficient = coefficients[e];
    const std::uint16_t* const powers = &powers_[e * p];
    for (std::size_t x = 0; x < p && coefficient != 0; ++x)
      values[x] += static_cast<std::uint16_t>(coefficient * powers[x]);
  }
  for (std::uint32_t x = 0; x < p; ++x) {
    if (p_.divides(values[x]) && is_square_[p_.reduce((x * x + a) * x + b)]) return true;
  }
  return false;
}

std::uint8_t ResidueTable::entry_with_covers(std::span<const std::uint16_t> values) const {
  const std::size_t curve = values[0] * p_.value() + values[1];
  if (counts_[curve] == 0) return by_curve_[curve];
  std::uint8_t passed = 0;
  for (std::size_t k = 0; k < tests_.size(); ++k) {
    const auto& [divisor, first, end] = tests_[k];
    if (counts_[curve] % divisor == 0 &&
        (first == end || has_point_above(values.subspan(first, end - first), values[0], values[1])))
      passed |= bit_of_test(k);
  }
  return passed;
}

double ResidueTable::slice_seconds(double points, std::size_t running) const {
  const double p = p_.value();
  double terms = 0;
  for (const std::vector<ReducedTerm>& f : polynomials_) terms += static_cast<double>(f.size());
  // The fixed parameters are put into each term, and that leaves few if only one runs.
  const auto fixed = static_cast<double>(family_.parameters().size() - running);
  const double left =
      running > 1 ? terms : std::min(terms, static_cast<double>(powers_.size()) / p * 2);
  return cost::slice + cost::fixed_parameter * terms * fixed +
         points * (cost::slice_entry + cost::array_factor * left +
                   cost::cover_residue * p * static_cast<double>(covers()));
}

ResidueTable::Slice::Slice(const ResidueTable& table, std::span<const Residues> points,
                           std::size_t first, std::size_t end)
    : table_(table),
      size_(points.size()),
      arrays_(table.kernel_, size_),
      curves_(padded_size(size_)),
      entries_(padded_size(size_)) {
  const Word p = table.p_.value();
  arrays_.start(Box(std::vector(end, Interval<Word>{0, p})), static_cast<double>(p));
  for (std::size_t n = 0; n < points.size(); ++n) {
    if (std::ranges::count(points[n], p) > 0) poles_.push_back(n);
  }
  for (const std::vector<ReducedTerm>& terms : table.polynomials_) {
    Polynomial& f = polynomials_.emplace_back();
    std::vector<ReducedTerm> running;
    std::map<Position, std::size_t> places;
    for (ReducedTerm term : terms) {
      Position exponents{};
      std::swap_ranges(exponents.begin() + first, exponents.begin() + end,
                       term.exponents.begin() + first);
      const auto [place, is_new] = places.try_emplace(exponents, places.size());
      if (is_new) running.push_back({p * std::ssize(terms), exponents});
      f.fixed.emplace_back(term, place->second);
    }
    f.running = arrays_.sum_of(running);
    f.values = aligned_array<double>(curves_.size());
  }
  arrays_.assign(points);
}

void ResidueTable::Slice::evaluate(Polynomial& f, const Residues& fixed) {
  const FastModulus& p = table_.p_;
  for (SumJob::Term& term : f.running.terms) term.coefficient = 0;
  for (const auto& [term, place] : f.fixed) {
    std::uint32_t product = term.coefficient;
    for (std::size_t i = 0; i < fixed.size(); ++i) {
      if (term.exponents[i] != 0)
        product = p.reduce(product * table_.powers_[term.exponents[i] * p.value() + fixed[i]]);
    }
    f.running.terms[place].coefficient += product;
  }
  arrays_.evaluate(f.running, f.values.get());
}

const std::uint8_t* ResidueTable::Slice::entries(const Residues& fixed) {
  if (std::exchange(latest_, fixed) == fixed) return entries_.data();
  const Word p = table_.p_.value();
  // The curve with a = b = 0 is singular.
  const std::uint8_t if_bad = table_.by_curve_[0];
  if (std::ranges::count(fixed, p) > 0) {
    std::ranges::fill(entries_, if_bad);
    return entries_.data();
  }
  for (Polynomial& f : polynomials_) evaluate(f, fixed);
  if (table_.covers() == 0) {
    table_.kernel_.pair_residues(polynomials_[0].values.get(), polynomials_[1].values.get(), size_,
                                 static_cast<double>(p), static_cast<double>(p), curves_.data());
    look_up(table_.by_curve_.data(), curves_.data(), size_, entries_.data());
  } else {
    std::vector<std::uint16_t> values(polynomials_.size());
    for (std::size_t n = 0; n < size_; ++n) {
      for (std::size_t i = 0; i < values.size(); ++i)
        values[i] = mod(static_cast<Word>(polynomials_[i].values[n]), p);
      entries_[n] = table_.entry_with_covers(values);
    }
  }
  for (const std::size_t n : poles_) entries_[n] = if_bad;
  return entries_.data();
}

}  // namespace ectors::search
