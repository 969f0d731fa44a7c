#include "search/sieve/reductions.hpp"

#include <algorithm>

namespace ectors::search {

Reductions::Reductions(const Family& family, const Box& box, const ArrayKernel& kernel)
    : forms_{family.short_forms().a.terms(), family.short_forms().b.terms()},
      box_(box),
      kernel_(kernel),
      arrays_(kernel, members_at_once) {}

std::size_t Reductions::evaluate(std::span<const Position> members, std::span<const Word> primes) {
  std::size_t taken = 0;
  Word modulus = 1;
  while (taken < primes.size() && modulus * primes[taken] <= ResidueArrays::max_modulus)
    modulus *= primes[taken++];

  size_ = members.size();
  pairs_.resize(std::max(pairs_.size(), padded_size(size_)));
  values_.a.resize(pairs_.size());
  values_.b.resize(pairs_.size());
  const std::vector<ReducedTerm> a = reduced_terms(forms_.a, modulus);
  const std::vector<ReducedTerm> b = reduced_terms(forms_.b, modulus);
  for (std::size_t start = 0; start < size_; start += members_at_once) {
    arrays_.assign(members.subspan(start, std::min(members_at_once, size_ - start)), box_, modulus);
    arrays_.evaluate(a, &values_.a[start]);
    arrays_.evaluate(b, &values_.b[start]);
  }
  return taken;
}

std::span<const std::int32_t> Reductions::modulo(Word p, Word radix) {
  kernel_.pair_residues(values_.a.data(), values_.b.data(), size_, static_cast<double>(p),
                        static_cast<double>(radix), pairs_.data());
  return {pairs_.data(), size_};
}

}  // namespace ectors::search
