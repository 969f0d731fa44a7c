#include "math/local/point_count.hpp"

#include <span>
#include <vector>

#include "math/arith/interval.hpp"
#include "math/arith/modular.hpp"
#include "math/curve/point_count.hpp"
#include "math/curve/weierstrass.hpp"
#include "math/local/prime_field.hpp"

namespace ectors::math {
namespace {

using Element = PrimeField::Element;
using Curve = Weierstrass<Element>;
using Multiple = CurvePoint<Element>;

/// Adds one point to many, with one inversion between them (Montgomery's trick).
void add_to_each(const Curve& curve, std::span<Multiple> points, const Multiple& step) {
  if (!step) return;
  const auto is_chord = [&](const Multiple& point) { return point && point->x != step->x; };
  const Element one{1, step->x.modulus};
  std::vector<Element> products{one};
  products.reserve(points.size() + 1);
  for (const Multiple& point : points) {
    products.push_back(is_chord(point) ? products.back() * (point->x - step->x) : products.back());
  }
  Element inverse = one / products.back();
  for (std::size_t i = points.size(); i-- > 0;) {
    Multiple& point = points[i];
    if (!is_chord(point)) {
      point = curve.sum(point, step);
      continue;
    }
    const Element slope = (point->y - step->y) * inverse * products[i];
    inverse = inverse * (point->x - step->x);
    point = curve.sum_along(*step, *point, slope);
  }
}

/// Visits start + i step for 0 <= i < count.
template <class Visit>
void walk(const Curve& curve, const Multiple& start, Multiple step, Word count,
          const Visit& visit) {
  constexpr Word max_lanes = 128;
  std::vector<Multiple> lanes{start};
  for (Word size = 1; size < std::min(max_lanes, count); size *= 2, step = curve.sum(step, step)) {
    lanes.resize(2 * size);
    std::copy_n(lanes.begin(), size, lanes.begin() + size);
    add_to_each(curve, std::span(lanes).subspan(size), step);
  }
  for (Word i = 0; i < count;) {
    if (i > 0) add_to_each(curve, lanes, step);
    for (auto lane = lanes.begin(); lane != lanes.end() && i < count; ++lane) visit(i++, *lane);
  }
}

/// The small multiples jP, found by their x, which is as good as a hash of it.
class BabySteps {
 public:
  explicit BabySteps(Word count) : slots_(std::bit_ceil(static_cast<std::size_t>(2 * count))) {}

  /// Returns false if a multiple with this x is there already.
  bool insert(const Point<Element>& point, Word j) {
    Slot& slot = slots_[position(point.x)];
    return std::exchange(slot, {point.x.value, is_odd(point.y) ? -j : j}).j == 0;
  }

  /// The j, of either sign, for which the point is jP; 0 if there is none.
  [[nodiscard]] Word find(const Point<Element>& point) const {
    return slots_[position(point.x)].j * (is_odd(point.y) ? -1 : 1);
  }

 private:
  /// jP has this x and an even y.
  struct Slot {
    ulong x = 0;
    Word j = 0;
  };

  static bool is_odd(Element y) { return y.value % 2 == 1; }

  [[nodiscard]] std::size_t position(Element x) const {
    const std::size_t mask = slots_.size() - 1;
    std::size_t i = x.value & mask;
    while (slots_[i].j != 0 && slots_[i].x != x.value) i = (i + 1) & mask;
    return i;
  }

  std::vector<Slot> slots_;
};

/// The n of the interval with nP = O, if there is just one.
std::optional<Word> only_annihilator(const Curve& curve, const Multiple& point,
                                     const Interval<Word>& interval) {
  const Word reach = static_cast<Word>(floor_sqrt(Wide{interval.size() / 2})) + 1;
  BabySteps babies(reach);
  bool small_order = false;
  walk(curve, point, point, reach, [&](Word i, const Multiple& multiple) {
    small_order |= !multiple || multiple->y.value == 0 || !babies.insert(*multiple, i + 1);
  });
  if (small_order) return std::nullopt;

  const Word stride = 2 * reach + 1;
  std::vector<Word> found;
  walk(curve, curve.multiple(point, interval.lo + reach), curve.multiple(point, stride),
       ceil_div(interval.size(), stride), [&](Word i, const Multiple& multiple) {
         const Word j = multiple ? babies.find(*multiple) : 0;
         const Word n = interval.lo + reach + i * stride - j;
         if ((j != 0 || !multiple) && interval.contains(n)) found.push_back(n);
       });
  return found.size() == 1 ? std::optional(found[0]) : std::nullopt;
}

}  // namespace

Word field_prime(const Integer& p) {
  if (p < 2 || p >= max_field_size || fmpz_is_prime(p.get()) != 1)
    throw InputError("p must be a prime below 2^62");
  return static_cast<Word>(p);
}

Word count_points(const ShortCurve<Word>& curve, Word p) {
  constexpr Word least_prime_to_search = 2000;
  if (p < least_prime_to_search) return count_points_by_sum(curve.a, curve.b, p);

  // By Mestre's theorem, for p > 229 the curve or its twist has a point whose order has only one
  // multiple in the Hasse interval. That multiple is then the order of its group.
  const auto radius = static_cast<Word>(floor_sqrt(4 * Wide{p}));
  const PrimeField field(p);
  const Element zero = field.element(0);
  const Curve given{zero, zero, zero, field.element(curve.a), field.element(curve.b)};
  for (std::mt19937_64 generator(p);;) {
    // (dx, d^2) lies on the twist by d, so no square root is needed.
    const Element x = field.random(generator);
    const Element d = given.cubic(x);
    if (d == zero) continue;
    const Curve twist{zero, zero, zero, given.a4 * d * d, given.a6 * d * d * d};
    if (const auto n = only_annihilator(twist, Point<Element>{d * x, d * d},
                                        {p + 1 - radius, p + 1 + radius})) {
      return legendre(static_cast<Word>(d.value), p) == 1 ? *n : 2 * p + 2 - *n;
    }
  }
}

}  // namespace ectors::math
