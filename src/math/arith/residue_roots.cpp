#include "math/arith/residue_roots.hpp"

#include <flint/fmpz_mod.h>
#include <flint/fmpz_mod_poly.h>
#include <flint/fmpz_mod_poly_factor.h>

#include <algorithm>

namespace ectors::math {
std::vector<Word> roots_by_trial(std::span<const std::uint32_t> coefficients, Word p) {
  const FastModulus modulus(p);
  std::vector<Word> roots;
  for (std::uint32_t t = 0; t < p; ++t) {
    std::uint32_t value = 0;
    for (const std::uint32_t coefficient : coefficients)
      value = modulus.reduce(value * t + coefficient);
    if (value == 0) roots.emplace_back(Word{t});
  }
  return roots;
}

std::vector<Integer> roots_modulo(const Polynomial& f, const Integer& p) {
  constexpr Word largest_to_try = 1000;
  if (p < largest_to_try) {
    std::vector<std::uint32_t> coefficients;
    for (Word i = f.degree(); i >= 0; --i)
      coefficients.push_back(mod(f.coefficient(i), static_cast<Word>(p)));
    const std::vector<Word> roots = roots_by_trial(coefficients, static_cast<Word>(p));
    return {roots.begin(), roots.end()};
  }
  fmpz_mod_ctx_struct field;
  fmpz_mod_poly_struct residue;
  fmpz_mod_poly_factor_struct factors;
  fmpz_mod_ctx_init(&field, p.get());
  fmpz_mod_poly_init(&residue, &field);
  fmpz_mod_poly_factor_init(&factors, &field);
  fmpz_mod_poly_set_fmpz_poly(&residue, f.get(), &field);
  fmpz_mod_poly_roots(&factors, &residue, 0, &field);
  std::vector<Integer> roots;
  for (Word i = 0; i < factors.num; ++i) roots.push_back(mod(-Integer(factors.poly[i].coeffs), p));
  fmpz_mod_poly_factor_clear(&factors, &field);
  fmpz_mod_poly_clear(&residue, &field);
  fmpz_mod_ctx_clear(&field);
  std::ranges::sort(roots);
  return roots;
}

}  // namespace ectors::math
