#include "math/local/tate.hpp"

#include <algorithm>
#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <utility>

#include "math/arith/modular.hpp"
#include "math/arith/residue_roots.hpp"

namespace ectors::math {
namespace {

/// The special fibre of the minimal regular model.
struct Fibre {
  std::string kodaira;
  Word components;
  Word tamagawa;
  ReductionType reduction = ReductionType::additive;
};

Fibre good_fibre() { return {"I0", 1, 1, ReductionType::good}; }

Fibre polygon(Word n, bool is_split) {
  return {"I" + std::to_string(n), n, is_split ? n : 2 - n % 2,
          is_split ? ReductionType::split : ReductionType::nonsplit};
}

Fibre starred(Word n, Word tamagawa) { return {"I" + std::to_string(n) + "*", n + 5, tamagawa}; }

/// For p > 3 and a model that is minimal there, the valuations tell the type. `n` is that of D.
Fibre fibre_from_valuations(const ShortCurve<Integer>& curve, const Integer& d, Word n,
                            const Integer& p) {
  const auto& [a, b] = curve;
  if (n == 0) return good_fibre();
  // The tangents at a node are rational if -c6 = 864b is a square.
  if (!divides(p, a)) return polygon(n, legendre(6 * b, p) == 1);
  const auto over = [&](const Integer& value, Word power) {
    return floor_div(value, pow(p, power));
  };
  if (n > 6 && !divides(pow(p, 3), a)) {
    return starred(n - 6, 3 + legendre(over(d, n) * (n % 2 == 1 ? 6 * over(b, 3) : -1), p));
  }
  switch (n) {
    case 2:
      return {"II", 1, 1};
    case 3:
      return {"III", 2, 2};
    case 4:
      return {"IV", 3, 2 + legendre(over(b, 2), p)};
    case 6:
      return starred(0, 1 + std::ssize(roots_modulo(
                                Polynomial::with_coefficients({over(b, 3), over(a, 2), 0, 1}), p)));
    case 8:
      return {"IV*", 7, 2 + legendre(over(b, 4), p)};
    case 9:
      return {"III*", 8, 2};
    default:
      return {"II*", 9, 1};
  }
}

/// The steps of the algorithm for p = 2 and 3, where every root is found by trial.
class SmallPrime {
 public:
  SmallPrime(Weierstrass<Integer>& model, Word p) : e_(model), p_(p) {}

  /// `n` is the valuation of the discriminant. Nothing if the model was not minimal; it is then
  /// scaled down.
  std::optional<Fibre> fibre(Word n) {
    if (n == 0) return good_fibre();
    move_singular_point_to_origin();
    const Roots tangents = roots({1, digit(e_.a1, 0), -digit(e_.a2, 0)});
    if (!tangents.multiple) return polygon(n, tangents.count > 0);
    if (digit(e_.a6, 1) != 0) return Fibre{"II", 1, 1};
    if (digit(e_.b8(), 2) != 0) return Fibre{"III", 2, 2};
    if (const auto count = settle_y(1)) return Fibre{"IV", 3, 1 + *count};
    e_ = e_.translated(0, *tangents.multiple, 0);

    const Roots cubic = roots({1, digit(e_.a2, 1), digit(e_.a4, 2), digit(e_.a6, 3)});
    if (!cubic.multiple) return starred(0, 1 + cubic.count);
    e_ = e_.translated(p_ * *cubic.multiple, 0, 0);
    if (cubic.count == 2) return long_starred_fibre();
    if (const auto count = settle_y(2)) return Fibre{"IV*", 7, 1 + *count};
    if (digit(e_.a4, 3) != 0) return Fibre{"III*", 8, 2};
    if (digit(e_.a6, 5) != 0) return Fibre{"II*", 9, 1};
    e_ = {over(e_.a1, 1), over(e_.a2, 2), over(e_.a3, 3), over(e_.a4, 4), over(e_.a6, 6)};
    return std::nullopt;
  }

 private:
  struct Roots {
    Word count = 0;
    std::optional<Word> multiple;
  };

  [[nodiscard]] Integer over(const Integer& n, Word power) const {
    return floor_div(n, pow(Integer(p_), power));
  }

  /// n / p^power modulo p. Assumes that it is an integer.
  [[nodiscard]] Word digit(const Integer& n, Word power) const { return mod(over(n, power), p_); }

  /// Of a quadratic or a cubic modulo p, with the leading coefficient first.
  [[nodiscard]] Roots roots(std::initializer_list<Word> coefficients) const {
    std::array<std::uint32_t, 4> f{};
    std::ranges::transform(coefficients, f.end() - coefficients.size(),
                           [&](Word n) { return mod(n, p_); });
    Roots found;
    for (const Word t : roots_by_trial(f, p_)) {
      ++found.count;
      if (((3 * t * f[0] + Word{2} * f[1]) * t + f[2]) % p_ == 0) found.multiple = t;
    }
    return found;
  }

  void move_singular_point_to_origin() {
    const Weierstrass<Word> residues = reduced(e_, p_);
    for (Word i = 0; i < p_ * p_; ++i) {
      const auto moved = residues.translated(i / p_, 0, i % p_);
      if (moved.a3 % p_ != 0 || moved.a4 % p_ != 0 || moved.a6 % p_ != 0) continue;
      e_ = e_.translated(i / p_, 0, i % p_);
      return;
    }
  }

  /// The number of roots of the quadratic in y / p^k. If it has a double one, that moves to 0.
  std::optional<Word> settle_y(Word k) {
    const Roots found = roots({1, digit(e_.a3, k), -digit(e_.a6, 2 * k)});
    if (!found.multiple) return found.count;
    e_ = e_.translated(0, 0, *found.multiple * pow(Integer(p_), k));
    return std::nullopt;
  }

  /// The same in x / p^k.
  std::optional<Word> settle_x(Word k) {
    const Roots found = roots({digit(e_.a2, 1), digit(e_.a4, k + 1), digit(e_.a6, 2 * k + 1)});
    if (!found.multiple) return found.count;
    e_ = e_.translated(*found.multiple * pow(Integer(p_), k), 0, 0);
    return std::nullopt;
  }

  Fibre long_starred_fibre() {
    for (Word k = 2;; ++k) {
      if (const auto count = settle_y(k)) return starred(2 * k - 3, 2 + *count);
      if (const auto count = settle_x(k)) return starred(2 * k - 2, 2 + *count);
    }
  }

  Weierstrass<Integer>& e_;
  Word p_;
};

}  // namespace

Weierstrass<Integer> reduced_model(const ShortCurve<Integer>& curve, const Integer& u) {
  const Integer c4 = floor_div(-48 * curve.a, pow(u, 4));
  const Integer c6 = floor_div(-864 * curve.b, pow(u, 6));
  const Word b2 = mod(5 - c6, Word{12}) - 5;
  const Integer b4 = floor_div(b2 * b2 - c4, 24);
  const Integer b6 = floor_div(36 * b2 * b4 - b2 * b2 * b2 - c6, 216);
  const Word a1 = mod(b2, Word{2});
  const Word a3 = mod(b6, Word{2});
  return {a1, (b2 - a1) / 4, a3, floor_div(b4 - a1 * a3, 2), floor_div(b6 - a3, 4)};
}

LocalModel tate(const ShortCurve<Integer>& curve, const Integer& p) {
  const auto room_in = [&](const Integer& n, Word weight) {
    return n == 0 ? INT64_MAX : valuation(n, p) / weight;
  };
  LocalModel local{
      .scaling = divides(p, curve.a) ? std::min(room_in(curve.a, 4), room_in(curve.b, 6)) : 0};
  const Integer u = pow(p, local.scaling);
  const ShortCurve<Integer> smaller{floor_div(curve.a, pow(u, 4)), floor_div(curve.b, pow(u, 6))};
  local.model = {0, 0, 0, smaller.a, smaller.b};
  const Integer d = cubic_discriminant(smaller);
  Word n = valuation(d, p) + (p == 2 ? 4 : 0);
  std::optional<Fibre> fibre;
  if (p > 3) fibre = fibre_from_valuations(smaller, d, n, p);
  while (!fibre && !(fibre = SmallPrime(local.model, static_cast<Word>(p)).fibre(n))) {
    n -= 12;
    ++local.scaling;
  }
  // The exponent is by Ogg's formula.
  local.data = {p, std::move(fibre->kodaira), n + 1 - fibre->components, fibre->tamagawa,
                fibre->reduction};
  return local;
}

}  // namespace ectors::math
