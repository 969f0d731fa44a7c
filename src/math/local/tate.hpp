// Tate's algorithm at one prime.
#pragma once

#include "ectors/invariants.hpp"
#include "math/curve/short_curve.hpp"
#include "math/curve/weierstrass.hpp"

namespace ectors::math {

struct LocalModel {
  /// An integral model of the curve whose discriminant has the least power of p. It is short if p
  /// > 3.
  Weierstrass<Integer> model;
  /// Its discriminant is that of the short model over p^(12 scaling).
  Word scaling = 0;
  LocalData<Integer> data;
};

LocalModel tate(const ShortCurve<Integer>& curve, const Integer& p);

/// The model with a1 and a3 in {0, 1} and a2 in {-1, 0, 1} that is the short one scaled down by u.
/// Assumes that there is an integral one.
Weierstrass<Integer> reduced_model(const ShortCurve<Integer>& curve, const Integer& u);

inline Weierstrass<Word> reduced(const Weierstrass<Integer>& model, Word modulus) {
  return {mod(model.a1, modulus), mod(model.a2, modulus), mod(model.a3, modulus),
          mod(model.a4, modulus), mod(model.a6, modulus)};
}

}  // namespace ectors::math
