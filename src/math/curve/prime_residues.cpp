#include "math/curve/prime_residues.hpp"

#include <algorithm>

#include "math/arith/modular.hpp"

namespace ectors::math {

PrimeResidues::PrimeResidues(ShortCurve<Integer> curve, Word last)
    : curve_(std::move(curve)), last_(last) {}

std::pair<Word, ShortCurve<Word>> PrimeResidues::next() {
  if (used_ == primes_.size()) refill();
  const std::size_t i = used_++;
  return {static_cast<Word>(primes_[i]),
          {static_cast<Word>(residues_.a[i]), static_cast<Word>(residues_.b[i])}};
}

void PrimeResidues::refill() {
  constexpr std::size_t least_for_a_tree = 64;
  // Doubling wastes at most half of the work.
  primes_.resize(std::max<std::size_t>(2, 2 * primes_.size()));
  for (ulong& p : primes_) p = last_ = next_prime(last_);
  residues_.a.resize(primes_.size());
  residues_.b.resize(primes_.size());
  used_ = 0;
  if (primes_.size() < least_for_a_tree) {
    for (std::size_t i = 0; i < primes_.size(); ++i) {
      residues_.a[i] = fmpz_fdiv_ui(curve_.a.get(), primes_[i]);
      residues_.b[i] = fmpz_fdiv_ui(curve_.b.get(), primes_[i]);
    }
    return;
  }
  fmpz_comb_t tree;
  fmpz_comb_temp_t room;
  fmpz_comb_init(tree, primes_.data(), std::ssize(primes_));
  fmpz_comb_temp_init(room, tree);
  fmpz_multi_mod_ui(residues_.a.data(), curve_.a.get(), tree, room);
  fmpz_multi_mod_ui(residues_.b.data(), curve_.b.get(), tree, room);
  fmpz_comb_temp_clear(room);
  fmpz_comb_clear(tree);
}

}  // namespace ectors::math
