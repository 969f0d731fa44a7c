#include "search/sieve/reductions.hpp"

#include <algorithm>
#include <cmath>

namespace ectors::search {

Reductions::Reductions(const Family& family, const Box& box, const ArrayKernel& kernel)
    : forms_{family.short_forms().a.terms(), family.short_forms().b.terms()},
      box_(box),
      kernel_(kernel),
      arrays_(kernel, members_at_once) {
  constexpr Word coefficient_bits = 50;
  const auto& [a, b] = family.short_forms();
  if (std::max(a.numerator_bits(), b.numerator_bits()) > coefficient_bits) return;
  // This modulus leaves such coefficients as they are.
  start(Word{4} << coefficient_bits, false);
  is_exact_ = std::max(sums_.a.bound, sums_.b.bound) <= max_array_value;
}

void Reductions::start(Word modulus, bool reduces) {
  arrays_.start(box_, reduces ? static_cast<double>(modulus) : HUGE_VAL);
  sums_ = {arrays_.sum_of(reduced_terms(forms_.a, modulus)),
           arrays_.sum_of(reduced_terms(forms_.b, modulus))};
}

void Reductions::evaluate() {
  for (std::size_t n = 0; n < members_.size(); n += members_at_once) {
    arrays_.assign(members_.subspan(n, std::min(members_at_once, members_.size() - n)));
    arrays_.evaluate(sums_.a, &values_.a[n]);
    arrays_.evaluate(sums_.b, &values_.b[n]);
  }
}

void Reductions::assign(std::span<const Position> members) {
  members_ = members;
  pairs_.resize(std::max(pairs_.size(), padded_size(members.size())));
  values_.a.resize(pairs_.size());
  values_.b.resize(pairs_.size());
  if (is_exact_) evaluate();
}

std::size_t Reductions::take(std::span<const Word> primes) {
  std::size_t taken = 0;
  Word modulus = 1;
  while (taken < primes.size() && modulus * primes[taken] <= ResidueArrays::max_modulus)
    modulus *= primes[taken++];
  if (is_exact_) return taken;
  start(modulus, true);
  evaluate();
  return taken;
}

void Reductions::keep(std::span<const std::uint32_t> places) {
  members_ = members_.first(places.size());
  for (std::size_t n = 0; is_exact_ && n < places.size(); ++n) {
    values_.a[n] = values_.a[places[n]];
    values_.b[n] = values_.b[places[n]];
  }
}

std::span<const std::int32_t> Reductions::modulo(Word p, Word radix) {
  kernel_.pair_residues(values_.a.data(), values_.b.data(), members_.size(), static_cast<double>(p),
                        static_cast<double>(radix), pairs_.data());
  return {pairs_.data(), members_.size()};
}

}  // namespace ectors::search
