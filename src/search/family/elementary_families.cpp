#include "search/family/catalogue.hpp"
#include "search/family/order_three.hpp"
#include "search/family/order_two.hpp"
#include "search/region/cost_model.hpp"
#include "search/region/lattice_count.hpp"

namespace ectors {
namespace {

/// Whether 128 bits hold every square, and every sum over 2^24 rows, that the counts form.
bool fits_wide(const Region& region) {
  return bit_length(region.a.max_abs()) <= 100 && bit_length(region.b.max_abs()) <= 120;
}

/// The sum of the sizes of row(rectangle, x) over the rows x.
template <class Row>
Integer sum_of_rows(const Region& region, const Interval<Integer>& rows, const Row& row) {
  Integer total;
  if (!fits_wide(region)) {
    for (Integer x = rows.lo; x <= rows.hi; ++x) total += row(region, x).size();
    return total;
  }
  const auto rectangle = region.as<Wide>();
  for (auto rest = rows.as<Wide>(); !rest.empty();) {
    Wide sum = 0;
    for (const Wide last = std::min(rest.hi, rest.lo + (1 << 24)); rest.lo <= last; ++rest.lo) {
      sum += row(rectangle, rest.lo).size();
    }
    total += Integer(sum);
  }
  return total;
}

ShortCurve<Integer> with_root(const Integer& x, const Integer& a) { return {a, -x * (x * x + a)}; }

/// Rows are the roots x or, in a region with far fewer a than roots, the a.
class OrderTwoFamily final : public Family {
 public:
  [[nodiscard]] IntervalList rows(const Region& region) const override {
    return by_columns(region) ? IntervalList{region.a} : essential_order_two_rows(region);
  }

  void list(const Region& region, const Interval<Integer>& rows,
            const CurveVisitor& visit) const override {
    const auto visit_nonsingular = [&](const ShortCurve<Integer>& curve) {
      if (!is_singular(curve)) visit(curve);
    };
    if (by_columns(region)) {
      for (Integer a = rows.lo; a <= rows.hi; ++a) {
        for (const auto& roots : order_two_rows({{a, a}, region.b})) {
          for (Integer x = roots.lo; x <= roots.hi; ++x) visit_nonsingular(with_root(x, a));
        }
      }
      return;
    }
    for (Integer x = rows.lo; x <= rows.hi; ++x) {
      const auto row = order_two_row(region, x);
      for (Integer a = row.lo; a <= row.hi; ++a) visit_nonsingular(with_root(x, a));
    }
    const auto far = far_roots(region, rows);
    for (Integer x = far.lo; x <= far.hi; ++x) {
      visit({-x * x, 0});
      visit({-x * x, 0});
    }
  }

  [[nodiscard]] Integer count(const Region& region, const Interval<Integer>& rows) const override {
    if (by_columns(region)) {
      Integer total;
      for (Integer a = rows.lo; a <= rows.hi; ++a) {
        total += total_size(order_two_rows({{a, a}, region.b}));
      }
      const Region columns{rows, region.b};
      // A singular cubic has two distinct roots, but for x^3.
      return total - 2 * count_singular(columns) + (columns.contains({0, 0}) ? 1 : 0);
    }
    const auto row = [](const auto& rectangle, const auto& x) {
      return order_two_row(rectangle, x);
    };
    return sum_of_rows(region, rows, row) + 2 * far_roots(region, rows).size() -
           singular_roots(region, rows);
  }

  [[nodiscard]] double seconds_per_row(const Region& region) const override {
    if (by_columns(region)) return cost::order_two_column;
    return fits_wide(region) ? cost::order_two_row : cost::large_order_two_row;
  }

 private:
  static bool by_columns(const Region& region) {
    constexpr auto rows_per_column =
        static_cast<Word>(cost::order_two_column / cost::order_two_row);
    return rows_per_column * region.a.size() < total_size(essential_order_two_rows(region));
  }

  /// The x > 0 beyond the essential rows for which the curve (-x^2, 0), with its roots x and -x,
  /// is in the region. They are reckoned with row 0.
  static Interval<Integer> far_roots(const Region& region, const Interval<Integer>& rows) {
    if (!rows.contains(0) || !region.b.contains(0)) return {};
    const auto roots = square_roots_in(-region.a);
    return roots & Interval<Integer>{region.b.max_abs() + 1, roots.hi};
  }

  /// How many of the rows' pairs (x, a) are singular: (-3k^2, 2k^3) has the roots k and -2k.
  static Integer singular_roots(const Region& region, const Interval<Integer>& rows) {
    const auto with_k_in = [&](const Interval<Integer>& k) {
      return count_singular(region & Region{region.a, {2 * pow(k.lo, 3), 2 * pow(k.hi, 3)}});
    };
    const bool origin_twice = rows.contains(0) && region.contains({0, 0});
    return with_k_in(rows) + with_k_in(quotients_in(rows, Integer(-2))) - (origin_twice ? 1 : 0);
  }
};

class FullTwoTorsionFamily final : public Family {
 public:
  [[nodiscard]] IntervalList rows(const Region& region) const override {
    return full_two_torsion_rows(region);
  }

  void list(const Region& region, const Interval<Integer>& rows,
            const CurveVisitor& visit) const override {
    for (Integer x = rows.lo; x <= rows.hi; ++x) {
      const auto row = full_two_torsion_row(region, x);
      for (Integer k = row.lo; k <= row.hi; ++k) visit(with_root(x, -(x * x + (abs(x) + k) * k)));
    }
  }

  [[nodiscard]] Integer count(const Region& region, const Interval<Integer>& rows) const override {
    return sum_of_rows(region, rows, [](const auto& rectangle, const auto& x) {
      return full_two_torsion_row(rectangle, x);
    });
  }

  [[nodiscard]] double seconds_per_row(const Region& region) const override {
    return fits_wide(region) ? cost::full_two_torsion_row : cost::large_full_two_torsion_row;
  }
};

class OrderThreeFamily final : public Family {
 public:
  [[nodiscard]] IntervalList rows(const Region& region) const override {
    return {order_three_rows(region)};
  }

  void list(const Region& region, const Interval<Integer>& rows,
            const CurveVisitor& visit) const override {
    for (Integer t = rows.lo; t <= rows.hi; ++t) {
      const auto singular = singular_in_order_three_row(t);
      for (const auto& run : order_three_row(region, t)) {
        for (Integer v = run.lo; v <= run.hi; ++v) {
          if (v != singular[0] && v != singular[1]) visit(order_three_curve(t, v));
        }
      }
    }
  }

  [[nodiscard]] Integer count(const Region& region, const Interval<Integer>& rows) const override {
    Integer total;
    for (Integer t = rows.lo; t <= rows.hi; ++t) {
      for (const auto& run : order_three_row(region, t)) {
        total += run.size();
        for (const Integer& v : singular_in_order_three_row(t)) total -= run.contains(v) ? 1 : 0;
      }
    }
    return total;
  }

  [[nodiscard]] double seconds_per_row(const Region& /*region*/) const override {
    return cost::order_three_row;
  }
};

}  // namespace

std::unique_ptr<Family> make_elementary_family(Group group) {
  if (group == Group::z2) return std::make_unique<OrderTwoFamily>();
  if (group == Group::z3) return std::make_unique<OrderThreeFamily>();
  if (group == Group::z2xz2) return std::make_unique<FullTwoTorsionFamily>();
  no_family_for(group);
}

}  // namespace ectors
