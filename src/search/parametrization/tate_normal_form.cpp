// The rare groups, from Tate's normal form y^2 + (1 - c)xy - by = x^3 - bx^2 with Kubert's b(t)
// and c(t). Each coprime (r, s) gives one curve over Q, which is reduced to its minimal model and
// then scaled by every (u^4, u^6).
#include "math/arith/factor.hpp"
#include "math/arith/inequalities.hpp"
#include "search/parametrization/catalogue.hpp"
#include "search/parametrization/forms.hpp"
#include "search/region/cost_model.hpp"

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

/// The u > 0 for which u^degree * n lies in `range`; `all` stands for every u.
Interval<Integer> scales_in(const Interval<Integer>& range, const Integer& n, Word degree,
                            const Interval<Integer>& all) {
  if (n == 0) return range.contains(0) ? all : Interval<Integer>{};
  const auto powers = quotients_in(range, n);
  if (powers.hi < 1 || powers.empty()) return {};
  return {powers.lo <= 1 ? 1 : floor_root(powers.lo - 1, degree) + 1,
          floor_root(powers.hi, degree)};
}

class TateNormalForm final : public Parametrization {
 public:
  explicit TateNormalForm(Group group)
      : forms_(kubert_forms(group)),
        scale_(forms_.common_scale()),
        scale_primes_(factor(static_cast<Word>(scale_))) {}

  /// s = 0 is a cusp of every parametrization.
  [[nodiscard]] IntervalList slices(const Region& region) const override {
    return {{1, bound(region)}};
  }

  void list(const Region& region, const Interval<Integer>& slices,
            const CurveVisitor& visit) const override {
    const Integer reach = bound(region);
    const Integer a_limit = region.a.max_abs() * pow(scale_, 4);
    const Integer b_limit = region.b.max_abs() * pow(scale_, 6);
    const Interval<Integer> any_scale{1, x_scale(region)};
    for (Integer s = slices.lo; s <= slices.hi; ++s) {
      const Polynomial a = forms_.a_in_slice(s);
      const Polynomial b = forms_.b_in_slice(s);
      for (const auto& run : where_within(a, {-a_limit, a_limit}, {{-reach, reach}})) {
        for (Integer r = run.lo; r <= run.hi; ++r) {
          if (gcd(r, s) != 1) continue;
          ShortCurve<Integer> curve{0, b(r)};
          if (abs(curve.b) > b_limit) continue;
          curve.a = a(r);
          minimize(curve);
          const auto scales = scales_in(region.a, curve.a, 4, any_scale) &
                              scales_in(region.b, curve.b, 6, any_scale);
          if (scales.empty() || is_singular(curve)) continue;
          for (Integer u = scales.lo; u <= scales.hi; ++u) {
            visit({curve.a * pow(u, 4), curve.b * pow(u, 6)});
          }
        }
      }
    }
  }

  [[nodiscard]] double seconds_per_slice(const Region& region) const override {
    return cost::rare_slice + cost::rare_parameter * static_cast<double>(bound(region));
  }

 private:
  [[nodiscard]] Integer bound(const Region& region) const {
    return forms_.parameter_bound(max_height(region) * pow(scale_, 12));
  }

  void minimize(ShortCurve<Integer>& curve) const {
    for (const auto& [p, exponent] : scale_primes_) {
      const Integer fourth = pow(p, 4);
      const Integer sixth = pow(p, 6);
      while (divides(fourth, curve.a) && divides(sixth, curve.b)) {
        curve = {floor_div(curve.a, fourth), floor_div(curve.b, sixth)};
      }
    }
  }

  Forms forms_;
  Integer scale_;
  Factorization scale_primes_;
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
