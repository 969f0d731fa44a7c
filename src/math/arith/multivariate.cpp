#include "math/arith/multivariate.hpp"

#include <flint/fmpq_mpoly_factor.h>
#include <algorithm>
#include <numeric>

namespace ectors::math {
namespace {

/// For FLINT to read. It owns nothing.
fmpq view_of(const Rational& q) { return {*q.numerator().get(), *q.denominator().get()}; }

}  // namespace

const fmpq_mpoly_ctx_struct* Multivariate::ring() {
  // It holds no memory, and is never changed.
  static const fmpq_mpoly_ctx_struct context = [] {
    fmpq_mpoly_ctx_struct made{};
    fmpq_mpoly_ctx_init(&made, max_variables, ORD_DEGLEX);
    return made;
  }();
  return &context;
}

Multivariate::Multivariate(const Rational& constant) : Multivariate() {
  const fmpq value = view_of(constant);
  fmpq_mpoly_set_fmpq(&value_, &value, ring());
}

Multivariate::Multivariate(std::span<const Term> terms) : Multivariate() {
  for (const Term& term : terms) {
    const fmpq value = view_of(term.coefficient);
    std::array<ulong, max_variables> exponents{};
    std::ranges::copy(term.exponents, exponents.begin());
    fmpq_mpoly_push_term_fmpq_ui(&value_, &value, exponents.data(), ring());
  }
  fmpq_mpoly_sort_terms(&value_, ring());
  fmpq_mpoly_combine_like_terms(&value_, ring());
}

Word Multivariate::degree() const {
  if (size() == 0) return -1;
  std::array<ulong, max_variables> exponents{};
  fmpq_mpoly_get_term_exp_ui(exponents.data(), &value_, 0, ring());
  return static_cast<Word>(std::reduce(exponents.begin(), exponents.end()));
}

Word Multivariate::numerator_bits() const {
  return static_cast<Word>(fmpz_bits(fmpq_numref(value_.content))) +
         abs(Word{fmpz_mpoly_max_bits(value_.zpoly)});
}

Rational Multivariate::coefficient(Word i) const {
  return {Integer(fmpq_numref(value_.content)) * Integer(value_.zpoly->coeffs + i), denominator()};
}

std::vector<Multivariate> Multivariate::coefficients_in(std::size_t i) const {
  std::vector<std::vector<Term>> by_power(degree(i) + 1);
  for (Term& term : terms()) by_power[std::exchange(term.exponents[i], 0)].push_back(term);
  std::vector<Multivariate> coefficients;
  coefficients.reserve(by_power.size());
  for (const auto& part : by_power) coefficients.emplace_back(part);
  return coefficients;
}

std::vector<Multivariate> Multivariate::factors() const {
  fmpq_mpoly_factor_struct found;
  fmpq_mpoly_factor_init(&found, ring());
  fmpq_mpoly_factor(&found, &value_, ring());
  std::vector<Multivariate> all;
  for (Word i = 0; i < found.num; ++i)
    all.insert(all.end(), fmpz_get_si(found.exp + i), from(fmpq_mpoly_set, found.poly + i));
  fmpq_mpoly_factor_clear(&found, ring());
  return all;
}

std::vector<Multivariate::Term> Multivariate::terms() const {
  std::vector<Term> all(size());
  for (Word i = 0; i < size(); ++i) {
    std::array<ulong, max_variables> exponents{};
    fmpq_mpoly_get_term_exp_ui(exponents.data(), &value_, i, ring());
    all[i].coefficient = coefficient(i);
    std::ranges::copy(exponents, all[i].exponents.begin());
  }
  return all;
}

Multivariate Multivariate::primitive_part() const {
  return size() == 0 ? *this
                     : Rational(denominator(), Integer(fmpq_numref(value_.content))) * *this;
}

std::optional<Multivariate> Multivariate::square_root() const {
  Multivariate root;
  return fmpq_mpoly_sqrt(&root.value_, &value_, ring()) != 0 ? std::optional(root) : std::nullopt;
}

bool Multivariate::is_multiple_of(const Multivariate& g) const {
  Multivariate quotient;
  return fmpq_mpoly_divides(&quotient.value_, &value_, &g.value_, ring()) != 0;
}

}  // namespace ectors::math
