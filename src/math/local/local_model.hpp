// A model that is minimal at one prime.
#pragma once

#include "math/curve/short_curve.hpp"
#include "math/curve/weierstrass.hpp"

namespace ectors {

/// An integral model of the same curve whose discriminant has the least power of p. It is short if
/// p > 3.
Weierstrass<Integer> minimal_model_at(const ShortCurve<Integer>& curve, Word p);

inline Weierstrass<Word> reduced(const Weierstrass<Integer>& model, Word modulus) {
  return {mod(model.a1, modulus), mod(model.a2, modulus), mod(model.a3, modulus),
          mod(model.a4, modulus), mod(model.a6, modulus)};
}

}  // namespace ectors
