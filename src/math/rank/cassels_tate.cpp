#include "math/rank/cassels_tate.hpp"

#include <array>
#include <set>

#include "ectors/error.hpp"
#include "math/arith/factor.hpp"
#include "math/rank/local_solubility.hpp"

namespace ectors::math {
namespace {

/// An element (r, u + v sqrt(D)) of Q[phi] = Q x Q[sqrt(D)], where phi^3 - 3I phi + J = 0.
struct Cubic {
  Rational r;
  Rational u;
  Rational v;
  Integer d;

  [[nodiscard]] Rational norm_of_second() const { return u * u - v * v * d; }
  [[nodiscard]] Rational trace() const { return r + 2 * u; }
  [[nodiscard]] Cubic inverse() const {
    return {1 / r, u / norm_of_second(), -v / norm_of_second(), d};
  }

  friend Cubic operator+(const Cubic& m, const Cubic& n) {
    return {m.r + n.r, m.u + n.u, m.v + n.v, m.d};
  }
  friend Cubic operator+(const Cubic& m, const Rational& q) { return {m.r + q, m.u + q, m.v, m.d}; }
  friend Cubic operator*(const Rational& q, const Cubic& m) {
    return {q * m.r, q * m.u, q * m.v, m.d};
  }
  friend Cubic operator*(const Cubic& m, const Cubic& n) {
    return {m.r * n.r, m.u * n.u + m.v * n.v * m.d, m.u * n.v + m.v * n.u, m.d};
  }
};

std::optional<Cubic> square_root(const Cubic& n) {
  const auto r = exact_sqrt(n.r);
  const auto norm = exact_sqrt(n.norm_of_second());
  if (!r || !norm) return std::nullopt;
  for (const Rational& signed_norm : {*norm, -*norm}) {
    const auto u = exact_sqrt((n.u + signed_norm) / 2);
    const auto v = exact_sqrt((n.u - signed_norm) / (2 * n.d));
    if (u && v) return Cubic{*r, *u, n.v < 0 ? -*v : *v, n.d};
  }
  return std::nullopt;
}

/// A quartic with the covariant H, from its constant term up. The last is its cubic invariant z.
struct Element {
  BinaryForm quartic;
  std::array<Cubic, 3> h;
  /// Those at which its leading coefficient can have a Hilbert symbol of -1.
  std::set<Integer> places;

  [[nodiscard]] const Cubic& z() const { return h[2]; }
};

class Pairing {
 public:
  explicit Pairing(const Selmer& curve)
      : primes_(curve.primes()),
        i_(16 * (pow(curve.a(), 2) - 3 * curve.b())),
        j_(64 * curve.a() * (9 * curve.b() - 2 * pow(curve.a(), 2))),
        phi_{-4 * curve.a(), 2 * curve.a(), 6, pow(curve.a(), 2) - 4 * curve.b()} {}

  [[nodiscard]] Element element(const BinaryForm& quartic) const {
    // Its multiple by this square has the invariants I and J.
    const auto [i, j] = invariants_of(quartic);
    const Rational sixth_power(4 * pow(i_, 3) - j_ * j_, 4 * pow(i, 3) - j * j);
    const Rational scale(floor_root(sixth_power.numerator(), 6),
                         floor_root(sixth_power.denominator(), 6));
    // An equivalent quartic will do, if this one makes z a zero divisor.
    for (Word shift = 0;; ++shift) {
      const BinaryForm g{quartic.f.reversed(4).substituted(shift).reversed(4), 4};
      const Rational a = scale * g[4];
      const Rational b = scale * g[3];
      const Rational c = scale * g[2];
      const Rational d = scale * g[1];
      const Rational e = scale * g[0];
      const auto covariant = [&](const Rational& of_g, const Rational& of_hessian) {
        return Rational(1, 3) * (4 * of_g * phi_ + of_hessian);
      };
      const Cubic z = covariant(a, 3 * b * b - 8 * a * c);
      if (a == 0 || z.r == 0 || z.norm_of_second() == 0) continue;
      return {g,
              {Rational(1, 6) * covariant(c, 2 * (2 * c * c - 24 * a * e - 3 * b * d)) +
                   Rational(-2, 9) * (phi_ * phi_ + -i_),
               Rational(1, 2) * covariant(b, 4 * (b * c - 6 * a * d)), z},
              places_for(g[4])};
    }
  }

  /// Whether the first two pair to -1, given the square root of the product of their z and their
  /// sum's.
  [[nodiscard]] bool is_odd(const Element& first, const Element& second, const Cubic& root) const {
    // The coefficient of phi^2 is the trace after dividing by the cubic's derivative.
    const Cubic weight = root * (first.z() * (phi_ * phi_ + -i_)).inverse();
    std::array<Rational, 3> exact;
    Integer denominator = 1;
    for (std::size_t k = 0; k < 3; ++k)
      denominator = lcm(denominator, (exact[k] = (weight * first.h[k]).trace()).denominator());
    BinaryForm gamma{{}, 2};
    for (Word k = 0; k < 3; ++k) gamma.f.set(k, (exact[k] * denominator).numerator());
    if (gamma.f.degree() < 0) throw std::logic_error("the pairing has no quadratic form");
    gamma.f = gamma.f.divided_by(gamma.f.content());

    const Integer leading = second.quartic[4];

    bool odd = false;
    for (const Integer& place : second.places) {
      const unsigned ours = square_class(leading, place);
      if (ours != 0)
        odd ^= is_hilbert_symbol_odd(
            ours, square_class(value_at_local_point(gamma, first.quartic, place), place), place);
    }
    return odd;
  }

 private:
  [[nodiscard]] std::set<Integer> places_for(const Integer& leading) const {
    const auto factors = try_factor_briefly(leading, primes_);
    if (!factors) throw TooHardToFactor("a quartic is too hard to factor");
    std::set<Integer> places{real_place, 2, 3, 5, 7};
    places.insert(primes_.begin(), primes_.end());
    for (const PrimePower& power : *factors) places.insert(power.prime);
    return places;
  }

  /// A point that is a root of the form gives way to one close by.
  static Integer value_at_local_point(const BinaryForm& form, const BinaryForm& quartic,
                                      const Integer& place) {
    const Ratio found = local_point(quartic, place);
    Ratio point = found;
    for (Word k = 1;
         form(point) == 0 || quartic(point) == 0 || square_class(quartic(point), place) != 0; ++k) {
      point = place == real_place ? Ratio{(found.x << k) + 1, (found.z << k) + k}
                                  : Ratio{found.x + pow(place, k), found.z + k * pow(place, k)};
    }
    return form(point);
  }

  const std::vector<Integer>& primes_;
  Integer i_;
  Integer j_;
  Cubic phi_;
};

}  // namespace

int cassels_tate_rank(SecondDescent& descent, const std::vector<Integer>& survivors) {
  constexpr std::size_t max_dimension = 5;
  const std::vector<Integer>& twist_basis = descent.other().basis();
  if (twist_basis.size() > max_dimension || survivors.size() > max_dimension) return 0;
  const std::vector<Integer> twists = products_of(twist_basis, SIZE_MAX);

  // These coverings generate the 2-Selmer group.
  std::vector<std::pair<Integer, Integer>> generators{{1, 1}};
  for (const Integer& twist : twist_basis) generators.emplace_back(1, twist);
  for (const Integer& d : survivors) generators.emplace_back(d, 1);

  const Pairing pairing(descent.own());
  std::map<std::pair<Integer, Integer>, Element> elements;
  const auto element = [&](const std::pair<Integer, Integer>& key) -> const Element& {
    if (!elements.contains(key))
      elements[key] = pairing.element(descent.covering(key.first, key.second).quartic);
    return elements[key];
  };
  const auto is_odd = [&](const auto& first, const auto& second) {
    const Cubic product = element(first).z() * element(second).z();
    for (const Integer& twist : twists) {
      const auto root =
          square_root(product * element({class_product(first.first, second.first), twist}).z());
      if (root) return pairing.is_odd(element(first), element(second), *root);
    }
    throw std::logic_error("two coverings have no sum");
  };

  // The pairing is alternating.
  std::vector<Integer> rows(generators.size());
  for (std::size_t m = 0; m < rows.size(); ++m) {
    for (std::size_t n = 0; n < m; ++n) {
      if (!is_odd(generators[m], generators[n])) continue;
      fmpz_setbit(rows[m].get(), n);
      fmpz_setbit(rows[n].get(), m);
    }
  }
  Span span;
  for (const Integer& row : rows) span.insert({row});
  return span.dimension();
}

}  // namespace ectors::math
