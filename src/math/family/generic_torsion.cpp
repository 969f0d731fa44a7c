#include "math/family/generic_torsion.hpp"

#include <algorithm>
#include <cstddef>
#include <map>
#include <optional>
#include <random>

#include "math/arith/compiled_polynomial.hpp"
#include "math/arith/polynomial.hpp"
#include "math/family/bounded.hpp"
#include "math/torsion/hensel_method.hpp"
#include "math/torsion/rational_torsion.hpp"

namespace ectors::math {
namespace {

/// The least order of the torsion among some members, which bounds the generic order.
int least_order_of_members(const FamilyEquation& family) {
  constexpr int members = 12;
  const CompiledPolynomial a(family.short_model().a);
  const CompiledPolynomial b(family.short_model().b);
  std::mt19937_64 random(1);
  std::vector<Word> values(family.parameters().size());
  int least = INT32_MAX;
  for (int i = 0; least > 1 && (i < members || least == INT32_MAX); ++i) {
    for (Word& value : values) value = static_cast<Word>(random() >> 40);
    if (const auto torsion =
            hensel_torsion(ShortCurve<Integer>{a.numerator_at(values), b.numerator_at(values)}))
      least = std::min(least, order(torsion->group));
  }
  return least;
}

/// Kronecker's substitution: each parameter becomes a power of 2, so large that the coefficients of
/// a polynomial are the digits of its value. The x of a generic torsion point is a polynomial over
/// Z, as Nagell-Lutz shows, and so can be read off one huge member.
class Packing {
 public:
  Packing(const FamilyEquation& family, Word spare_bits) {
    const auto& [a, b] = family.short_model();
    digit_bits_ = std::max((a.numerator_bits() + bit_length(a.size())) / 2,
                           (b.numerator_bits() + bit_length(b.size())) / 3) +
                  spare_bits;
    for (std::size_t i = 0; i < family.parameters().size(); ++i) {
      sizes_.push_back(1 +
                       std::max(ceil_div<Word>(a.degree(i), 2), ceil_div<Word>(b.degree(i), 3)));
      digits_ *= sizes_.back();
    }
  }

  /// Whether the Hensel method takes that member in about a second.
  [[nodiscard]] bool is_affordable() const { return digits_ * digit_bits_ <= 1'000'000; }

  [[nodiscard]] Integer packed(const Multivariate& f) const {
    Integer sum;
    for (const auto& [coefficient, exponents] : f.terms()) {
      Word place = 0;
      for (std::size_t i = sizes_.size(); i-- > 0;) place = place * sizes_[i] + exponents[i];
      sum += coefficient.numerator() << (place * digit_bits_);
    }
    return sum;
  }

  [[nodiscard]] Multivariate unpacked(const Integer& n) const {
    std::vector<Multivariate::Term> terms;
    Polynomial digits;
    fmpz_poly_bit_unpack(digits.get(), n.get(), digit_bits_);
    for (Word place = 0; place <= digits.degree(); ++place) {
      if (digits.coefficient(place) == 0) continue;
      auto& term = terms.emplace_back(Multivariate::Term{digits.coefficient(place)});
      Word rest = place;
      for (std::size_t i = 0; i < sizes_.size(); rest /= sizes_[i++])
        term.exponents[i] = rest % sizes_[i];
    }
    return Multivariate(terms);
  }

 private:
  Word digit_bits_;
  /// One more than the degree of x in each parameter.
  std::vector<Word> sizes_;
  Integer digits_ = 1;
};

/// The generic point that a torsion point of the huge member comes from, if any.
std::optional<Point<Multivariate>> generic_point_above(const TorsionPoint<Integer>& special,
                                                       const Packing& packing,
                                                       const ShortCurve<Multivariate>& curve) {
  const Multivariate x = packing.unpacked(special.point.x);
  // A wrong x may have any number of terms, and is not worth cubing.
  if (x.size() > max_invariant_terms || packing.packed(x) != special.point.x) return std::nullopt;
  const auto y = ((x * x + curve.a) * x + curve.b).square_root();
  if (!y) return std::nullopt;
  const Weierstrass<RationalFunction> model{0, 0, 0, curve.a, curve.b};
  if (model.multiple(Point<RationalFunction>{x, *y}, special.order)) return std::nullopt;
  return Point<Multivariate>{x, packing.packed(*y) == special.point.y ? *y : -*y};
}

GenericTorsion found_with(const Packing& packing, const ShortCurve<Multivariate>& curve) {
  const ShortCurve<Integer> member{packing.packed(curve.a), packing.packed(curve.b)};
  const auto torsion = hensel_torsion(member);
  if (!torsion) return {};
  HalfOfPoints<Integer> generic;
  std::map<Integer, Point<Multivariate>> above;
  int count = 1;
  for (const TorsionPoint<Integer>& special : torsion_points(member, *torsion)) {
    const auto point =
        special.point.y < 0 ? std::nullopt : generic_point_above(special, packing, curve);
    if (!point) continue;
    generic.add(special.point, special.order);
    above.emplace(special.point.x, *point);
    count += special.order == 2 ? 1 : 2;
  }
  Torsion<Integer> chosen;
  choose_generators(member, generic, chosen);
  GenericTorsion found;
  if (order(chosen.group) != count) return found;
  found.group = chosen.group;
  for (std::size_t i = 0; i < generator_count(found.group); ++i)
    found.generators.push_back(above.at(chosen.generators[i].x));
  return found;
}

}  // namespace

void GenericTorsion::check_whole() const {
  if (is_whole) return;
  throw InputError(
      "the equation is past the limit for finding its generic group: its degree is too high for so "
      "many parameters. It can be swept with --min-order");
}

GenericTorsion generic_torsion(const FamilyEquation& family) {
  const int bound = least_order_of_members(family);
  GenericTorsion found;
  for (const Word spare_bits : {13, 41}) {
    const Packing packing(family, spare_bits);
    if (order(found.group) < bound && packing.is_affordable())
      found = found_with(packing, family.short_model());
  }
  found.is_whole = order(found.group) == bound;
  return found;
}

}  // namespace ectors::math
