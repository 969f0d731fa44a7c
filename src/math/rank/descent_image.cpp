#include "math/rank/descent_image.hpp"

#include <algorithm>

#include "math/rank/cassels_tate.hpp"
#include "math/rank/local_solubility.hpp"
#include "math/torsion/hensel_method.hpp"
#include "math/torsion/rational_torsion.hpp"

namespace ectors::math {

DescentImage::DescentImage(const Selmer& own, const Selmer& other)
    : descent_(own, other), possible_(own.basis()) {
  const RationalCurve curve({0, own.a(), 0, own.b(), 0});
  for (const auto& torsion :
       torsion_points(curve.short_model(), hensel_torsion(curve.short_model()).value())) {
    const Integer x = curve.from_short(torsion.point).x.numerator();
    const Integer& n = x == 0 ? own.b() : x;
    Integer d = n < 0 ? -1 : 1;
    for (const Integer& p : own.primes()) d *= valuation(n, p) % 2 == 1 ? p : 1;
    if (!torsion_.insert({own.classes_of(d)})) known_.push_back(d);
  }
  found_ = torsion_;
}

void DescentImage::descend_again() {
  try {
    possible_ = descent_.survivors(known_);
    has_descended_again_ = true;
  } catch (const TooHardToFactor&) {
    // The first descent still holds.
  }
}

std::optional<int> DescentImage::bound_by_pairing() {
  if (!has_descended_again_) return std::nullopt;
  try {
    // The first three terms are the dimension of the 2-Selmer group, less that of the 2-torsion.
    return upper_dimension() + static_cast<int>(descent_.other().basis().size()) - 2 -
           cassels_tate_rank(descent_, possible_);
  } catch (const TooHardToFactor&) {
    return std::nullopt;
  }
}

std::vector<Integer> DescentImage::independent(const std::vector<Integer>& classes,
                                               Span span) const {
  std::vector<Integer> chosen;
  for (const Integer& d : classes) {
    if (!span.insert({selmer().classes_of(d)})) chosen.push_back(d);
  }
  return chosen;
}

std::vector<Integer> DescentImage::open_classes(std::size_t limit) const {
  // A point plus one that is known may be smaller, so those classes are tried too.
  std::vector<Integer> generators = independent(possible_, found_);
  generators.insert(generators.end(), known_.begin() + torsion_.dimension(), known_.end());
  std::vector<Integer> classes = products_of(generators, limit);
  std::erase_if(classes, [&](const Integer& d) { return found_.contains(selmer().classes_of(d)); });
  return classes;
}

Covering DescentImage::covering(const Integer& d, const Integer& twist) {
  try {
    if (has_descended_again_) return descent_.covering(d, twist);
  } catch (const TooHardToFactor&) {
    has_descended_again_ = false;
  }
  return {selmer().quartic(d), {Polynomial::with_coefficients({0, 0, d}), 2}, {1, 2}};
}

void DescentImage::add_point(const Integer& d, const Covering& covering, const Ratio& solution) {
  // The class is not that of a torsion point, so x is neither 0 nor infinite.
  const Rational x(covering.numerator(solution), covering.denominator(solution));
  const auto y = exact_sqrt(((x + selmer().a()) * x + selmer().b()) * x);
  if (!y || !exact_sqrt(x * d)) throw std::logic_error("a covering gave a wrong point");
  points_.push_back({x, x < 0 ? -*y : *y});
  known_.push_back(d);
  found_.insert({selmer().classes_of(d)});
}

void DescentImage::search(Word bound, const DescentImage& other, const Progress& progress) {
  constexpr std::size_t most_quartics = 256;
  constexpr Word quartics_at_full_bound = 4;
  const std::vector<Integer> classes = open_classes(most_quartics);
  if (classes.empty()) return;
  const std::vector<Integer> twists =
      products_of(other.independent(descent_.other().basis(), other.torsion_),
                  has_descended_again_ ? most_quartics / classes.size() : 1);
  const auto count = static_cast<Word>(classes.size() * twists.size());
  bound = std::clamp<Word>(
      static_cast<Word>(floor_sqrt(Wide{bound} * bound * quartics_at_full_bound / count)),
      std::min<Word>(bound, 64), bound);
  for (Word i = 0; i < count; ++i) {
    const Integer& d = classes[i % classes.size()];
    if (found_.contains(selmer().classes_of(d))) continue;
    const Covering quartic = covering(d, twists[i / classes.size()]);
    const auto solution = QuarticSearch(quartic.quartic).point(bound, [&](double share) {
      progress((static_cast<double>(i) + share) / static_cast<double>(count));
    });
    if (solution) add_point(d, quartic, *solution);
  }
}

std::vector<QuarticFate> DescentImage::fates(std::size_t limit) const {
  using enum QuarticFate::Kind;
  const Selmer& group = selmer();
  const auto span_of = [&](const std::vector<Integer>& basis) {
    Span span;
    for (const Integer& d : basis) span.insert({group.classes_of(d)});
    return span;
  };
  const Span soluble = span_of(group.basis());
  const Span possible = span_of(possible_);
  const auto fate_of = [&](const Integer& d) -> QuarticFate {
    const Integer bits = group.classes_of(d);
    if (torsion_.contains(bits)) return {d, torsion};
    if (const auto known = std::ranges::find(known_, d); known != known_.end())
      return {d, solved, 0, points_[known - known_.begin() - torsion_.dimension()]};
    if (found_.contains(bits)) return {d, product};
    if (soluble.contains(bits)) return {d, possible.contains(bits) ? open : fails_second_descent};
    const auto p = std::ranges::find_if(group.primes(), [&](const Integer& prime) {
      return !p_adic_point(group.quartic(d), prime);
    });
    return {d, not_locally_soluble,
            p == group.primes().end() || (d < 0 && !group.has_negative_points()) ? real_place : *p};
  };
  std::vector<Integer> generators{-1};
  std::ranges::copy_if(group.primes(), std::back_inserter(generators),
                       [&](const Integer& p) { return divides(p, group.b()); });
  std::vector<QuarticFate> all;
  std::ranges::transform(products_of(generators, limit), std::back_inserter(all), fate_of);
  std::ranges::stable_sort(all, {}, [](const QuarticFate& fate) { return abs(fate.d); });
  return all;
}

}  // namespace ectors::math
