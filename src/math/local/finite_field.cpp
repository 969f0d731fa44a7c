#include "math/local/finite_field.hpp"

#include <flint/fq_nmod_poly.h>
#include <flint/fq_nmod_poly_factor.h>
#include <flint/nmod_poly.h>
#include <flint/nmod_poly_factor.h>

namespace ectors::math {

FiniteField::FiniteField(Word p, Word degree) : p_(p), degree_(degree) {
  // About one monic polynomial in `degree` is irreducible.
  std::mt19937_64 generator(p);
  nmod_poly_struct modulus;
  nmod_poly_init(&modulus, p_);
  nmod_poly_set_coeff_ui(&modulus, degree, 1);
  do {
    for (Word i = 0; i < degree; ++i) nmod_poly_set_coeff_ui(&modulus, i, generator() % p_);
  } while (nmod_poly_is_irreducible(&modulus) == 0);
  fq_nmod_ctx_init_modulus(&context_, &modulus, "t");
  nmod_poly_clear(&modulus);
}

FiniteField::Element FiniteField::element(Word n) const {
  Element result(&context_);
  fq_nmod_set_ui(result.get(), n, &context_);
  return result;
}

FiniteField::Element FiniteField::random(std::mt19937_64& generator) const {
  Element result(&context_);
  for (Word i = 0; i < degree_; ++i) nmod_poly_set_coeff_ui(result.get(), i, generator() % p_);
  return result;
}

std::optional<FiniteField::Element> FiniteField::solve_quadratic(const Element& h,
                                                                 const Element& f) const {
  fq_nmod_poly_struct quadratic;
  fq_nmod_poly_factor_struct factors;
  fq_nmod_poly_init(&quadratic, &context_);
  fq_nmod_poly_factor_init(&factors, &context_);
  fq_nmod_poly_set_coeff(&quadratic, 2, element(1).get(), &context_);
  fq_nmod_poly_set_coeff(&quadratic, 1, h.get(), &context_);
  fq_nmod_poly_set_coeff(&quadratic, 0, (-f).get(), &context_);
  fq_nmod_poly_roots(&factors, &quadratic, 0, &context_);
  const bool soluble = factors.num > 0;
  Element constant(&context_);
  if (soluble) fq_nmod_poly_get_coeff(constant.get(), factors.poly, 0, &context_);
  fq_nmod_poly_factor_clear(&factors, &context_);
  fq_nmod_poly_clear(&quadratic, &context_);
  return soluble ? std::optional(-constant) : std::nullopt;
}

}  // namespace ectors::math
