#include "math/local/local_model.hpp"

namespace ectors {
namespace {

/// The model after x -> x + r and y -> y + sx + t.
template <class Int>
Weierstrass<Int> translated(const Weierstrass<Int>& model, const Int& r, const Int& s,
                            const Int& t) {
  const auto& [a1, a2, a3, a4, a6] = model;
  return {a1 + 2 * s, a2 - s * a1 + 3 * r - s * s, a3 + r * a1 + 2 * t,
          a4 - s * a3 + 2 * r * a2 - (t + r * s) * a1 + 3 * r * r - 2 * s * t,
          model.cubic(r) - t * (model.linear(r) + t)};
}

/// Each a_i over p^i, if all those are integers.
template <class Int>
std::optional<Weierstrass<Int>> scaled_down(Weierstrass<Int> model, Word p) {
  for (auto [a, weight] :
       {std::pair{&model.a1, 1}, {&model.a2, 2}, {&model.a3, 3}, {&model.a4, 4}, {&model.a6, 6}}) {
    if (mod(*a, pow(p, weight)) != 0) return std::nullopt;
    *a = floor_div(*a, Int(pow(p, weight)));
  }
  return model;
}

/// A model that is not minimal scales down after some translation. Only r mod p^2, s mod p and
/// t mod p^3 matter, so for p = 2 and 3 all can be tried.
std::optional<Weierstrass<Integer>> smaller_model(const Weierstrass<Integer>& model, Word p) {
  const Weierstrass<Word> residues = reduced(model, pow(p, 6));
  for (Word r = 0; r < p * p; ++r) {
    for (Word s = 0; s < p; ++s) {
      for (Word t = 0; t < p * p * p; ++t) {
        if (scaled_down(translated(residues, r, s, t), p)) {
          return scaled_down(translated<Integer>(model, r, s, t), p);
        }
      }
    }
  }
  return std::nullopt;
}

}  // namespace

Weierstrass<Integer> minimal_model_at(const ShortCurve<Integer>& curve, Word p) {
  const auto room_in = [&](const Integer& n, Word weight) {
    return n == 0 ? INT64_MAX : valuation(n, p) / weight;
  };
  const Integer u = pow(Integer(p), std::min(room_in(curve.a, 4), room_in(curve.b, 6)));
  Weierstrass<Integer> model{0, 0, 0, floor_div(curve.a, pow(u, 4)), floor_div(curve.b, pow(u, 6))};
  if (p > 3) return model;
  while (auto smaller = smaller_model(model, p)) model = std::move(*smaller);
  return model;
}

}  // namespace ectors
