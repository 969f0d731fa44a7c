// The rare groups, from Tate's normal form y^2 + (1 - c)xy - by = x^3 - bx^2 with Kubert's b(t)
// and c(t). Each coprime (r, s) gives one curve over Q, which is reduced to its minimal model and
// then scaled by every (u^4, u^6).
#include <algorithm>
#include <cstddef>
#include <numeric>
#include <optional>
#include <utility>
#include <vector>

#include "math/arith/factor.hpp"
#include "search/cost/cost_model.hpp"
#include "search/geometry/lattice_count.hpp"
#include "search/parametrization/catalogue.hpp"
#include "search/parametrization/forms.hpp"

namespace ectors::search {
namespace {

/// The normal form with b = scaled_b / scale^2 and c = scaled_c / scale, over Z[t].
Forms tate_forms(const Polynomial& scaled_b, const Polynomial& scaled_c,
                 const Polynomial& scale = 1) {
  return Forms::of({scale - scaled_c, -scaled_b, -scaled_b * scale, 0, 0});
}

/// Order 8, at the parameter n / m.
Forms order_eight_forms(const Polynomial& n, const Polynomial& m) {
  const Polynomial c = (2 * n - m) * (n - m);
  return tate_forms(c * n * n, c, n * m);
}

class TateNormalForm final : public Parametrization {
 public:
  explicit TateNormalForm(Group group)
      : forms_(kubert_forms(group)), scale_(forms_.common_scale()) {
    for (const auto& [p, exponent] : factor(static_cast<Word>(scale_))) {
      prime_powers_.push_back({pow(p, 4), pow(p, 6)});
      const std::size_t known = divisors_.size();
      for (std::size_t i = 0; i < known * exponent; ++i) divisors_.push_back(divisors_[i] * p);
    }
  }

  /// s = 0 is a cusp of every parametrization.
  [[nodiscard]] IntervalList slices(const Region& region) const override {
    return {{1, bound(region)}};
  }

  void list(const Region& region, const Interval<Integer>& slices,
            const CurveVisitor& visit) const override {
    list_minimal(around_origin(region), slices, [&](const ShortCurve<Integer>& curve) {
      const Interval<Integer> scales = scales_into(region, curve);
      for (Integer u = scales.lo; u <= scales.hi; ++u)
        visit({curve.a * pow(u, 4), curve.b * pow(u, 6)});
    });
  }

  /// A pair gives a minimal model scaled up by some divisor d of the common scale. So for each d,
  /// only the pairs that land in the region scaled up by d are tried.
  void list_minimal(const Region& region, const Interval<Integer>& slices,
                    const CurveVisitor& visit) const override {
    for (const Integer& d : divisors_) {
      const ShortCurve<Integer> powers{pow(d, 4), pow(d, 6)};
      const Region scaled{{region.a.lo * powers.a, region.a.hi * powers.a},
                          {region.b.lo * powers.b, region.b.hi * powers.b}};
      const Integer reach = forms_.parameter_bound(max_height(scaled));
      const auto domain = [&](const Integer& /*s*/) { return Interval<Integer>{-reach, reach}; };
      forms_.for_each_run(
          scaled, {slices.lo, std::min(slices.hi, reach)}, reach, domain,
          [&](const Integer& s, const Interval<Integer>& run) { list_run(s, run, powers, visit); });
    }
  }

  [[nodiscard]] double seconds_per_slice(const Region& region) const override {
    return cost::rare_slice + cost::rare_parameter * static_cast<double>(bound(region));
  }

 private:
  [[nodiscard]] Integer bound(const Region& region) const {
    return forms_.parameter_bound(max_height(region) * pow(scale_, 12));
  }

  /// The pairs whose scale has just these fourth and sixth powers.
  void list_run(const Integer& s, const Interval<Integer>& run, const ShortCurve<Integer>& powers,
                const CurveVisitor& visit) const {
    const ShortCurve<Polynomial> slice{forms_.a_in_slice(s), forms_.b_in_slice(s)};
    // A modulo d^4 rules out most pairs, and needs only words.
    const Word modulus = bit_length(powers.a) < 31 ? static_cast<Word>(powers.a) : 1;
    std::vector<Word> residues;
    for (Word i = slice.a.degree(); i >= 0; --i)
      residues.push_back(mod(slice.a.coefficient(i), modulus));
    const auto may_divide = [&](Word r) {
      return std::accumulate(residues.begin(), residues.end(), Word{0},
                             [&](Word sum, Word c) { return (sum * r + c) % modulus; }) == 0;
    };
    for (Integer r = run.lo; r <= run.hi; ++r) {
      if (gcd(r, s) != 1 || (modulus > 1 && !may_divide(mod(r, modulus)))) continue;
      auto a = exact_quotient(slice.a(r), powers.a);
      auto b = a ? exact_quotient(slice.b(r), powers.b) : std::nullopt;
      if (!b) continue;
      const ShortCurve<Integer> curve{std::move(*a), std::move(*b)};
      const auto scales_down = [&](const ShortCurve<Integer>& by) {
        return divides(by.a, curve.a) && divides(by.b, curve.b);
      };
      if (std::ranges::none_of(prime_powers_, scales_down) && !is_singular(curve)) visit(curve);
    }
  }

  Forms forms_;
  Integer scale_;
  std::vector<Integer> divisors_{1};
  /// The fourth and sixth powers of each prime of the scale.
  std::vector<ShortCurve<Integer>> prime_powers_;
};

}  // namespace

Forms kubert_forms(Group group) {
  const Polynomial t = Polynomial::variable();
  const Polynomial u = t - 1;
  switch (group) {
    case Group::z7:
      return tate_forms(t * t * u, t * u);
    case Group::z8:
      return order_eight_forms(t, 1);
    case Group::z9:
      return tate_forms(t * t * u * (t * u + 1), t * t * u);
    case Group::z10: {
      const Polynomial c = t * u * (2 * t - 1);
      return tate_forms(t * t * c, -c, t * t - 3 * t + 1);
    }
    case Group::z12: {
      const Polynomial c = t * (2 * t - 1) * (3 * t * u + 1);
      return tate_forms(c * (2 * t * u + 1) * u * u, -c, u * u * u);
    }
    case Group::z2xz6: {
      const Polynomial c = 10 - 2 * t;
      return tate_forms(c * (c + t * t - 9), c, t * t - 9);
    }
    case Group::z2xz8:
      return order_eight_forms(t * (8 * t + 2), 8 * t * t - 1);
    default:
      no_parametrization_for(group);
  }
}

std::unique_ptr<Parametrization> parametrize_by_normal_form(Group group) {
  return std::make_unique<TateNormalForm>(group);
}

}  // namespace ectors::search
