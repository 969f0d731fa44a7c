// Families whose members correspond one to one to the integer pairs (r, s), s > 0, of a domain.
// docs/families.md derives each.
#include "search/family/catalogue.hpp"
#include "search/family/forms.hpp"
#include "search/region/cost_model.hpp"

namespace ectors {
namespace {

struct LatticeRow {
  Polynomial a;
  Polynomial b;
  Interval<Integer> domain;
  /// Linear polynomials whose zeros are the singular members.
  std::vector<Polynomial> singular;
};

class LatticeFamily : public Family {
 public:
  void list(const Region& region, const Interval<Integer>& rows,
            const CurveVisitor& visit) const final {
    for_each_run(region, rows, [&](const LatticeRow& row, const Interval<Integer>& run) {
      for (Integer r = run.lo; r <= run.hi; ++r) {
        const ShortCurve<Integer> curve{row.a(r), row.b(r)};
        if (!is_singular(curve)) visit(curve);
      }
    });
  }

  [[nodiscard]] Integer count(const Region& region, const Interval<Integer>& rows) const final {
    Integer total;
    for_each_run(region, rows, [&](const LatticeRow& row, const Interval<Integer>& run) {
      total += run.size();
      for (const Polynomial& line : row.singular) {
        const auto zero = exact_quotient(-line.coefficient(0), line.coefficient(1));
        if (zero && run.contains(*zero)) total -= 1;
      }
    });
    return total;
  }

  [[nodiscard]] IntervalList rows(const Region& region) const final {
    return {{1, row_bound(region)}};
  }
  [[nodiscard]] double seconds_per_row(const Region& /*region*/) const final {
    return cost::lattice_row;
  }

 private:
  [[nodiscard]] virtual Integer row_bound(const Region& region) const = 0;
  [[nodiscard]] virtual LatticeRow row(const Integer& s, const Integer& row_bound) const = 0;

  template <class Visit>
  void for_each_run(const Region& region, const Interval<Integer>& rows, const Visit& visit) const {
    const Integer bound = row_bound(region);
    for (Integer s = rows.lo; s <= rows.hi; ++s) {
      const LatticeRow current = row(s, bound);
      if (current.domain.empty()) continue;
      const IntervalList by_a = where_within(current.a, region.a, {current.domain});
      for (const auto& run : where_within(current.b, region.b, by_a)) visit(current, run);
    }
  }
};

/// The cubic has the root e = s^2 - 2r, and its derivative there is m^2, for m = 3r - s^2.
class OrderFourFamily final : public LatticeFamily {
  [[nodiscard]] Integer row_bound(const Region& region) const override {
    return floor_sqrt(10 * x_scale(region)) + 1;
  }

  [[nodiscard]] LatticeRow row(const Integer& s, const Integer& row_bound) const override {
    const Polynomial r = Polynomial::variable();
    const Polynomial e = Polynomial(s * s) - 2 * r;
    const Polynomial m = 3 * r - s * s;
    const Integer reach = row_bound * row_bound;
    return {m * m - 3 * e * e, e * (2 * e * e - m * m), {-reach, reach}, {m, 4 * m - s * s}};
  }
};

/// A family of forms of degrees 4 and 6.
class HomogeneousFamily final : public LatticeFamily {
 public:
  enum class Domain { all_r, positive_r, r_between_zero_and_s };

  HomogeneousFamily(Forms forms, Domain domain, std::vector<Polynomial> singular = {})
      : forms_(std::move(forms)), domain_(domain), singular_(std::move(singular)) {}

 private:
  [[nodiscard]] Integer row_bound(const Region& region) const override {
    return forms_.parameter_bound(max_height(region));
  }

  [[nodiscard]] LatticeRow row(const Integer& s, const Integer& row_bound) const override {
    LatticeRow row{forms_.a_in_row(s),
                   forms_.b_in_row(s),
                   {domain_ == Domain::all_r ? -row_bound : 1,
                    domain_ == Domain::r_between_zero_and_s ? s - 1 : row_bound},
                   {}};
    for (const Polynomial& line : singular_) row.singular.push_back(line.homogenized(s, 1));
    return row;
  }

  Forms forms_;
  Domain domain_;
  std::vector<Polynomial> singular_;
};

}  // namespace

std::unique_ptr<Family> make_lattice_family(Group group) {
  using Domain = HomogeneousFamily::Domain;
  const Polynomial t = Polynomial::variable();
  if (group == Group::z4) return std::make_unique<OrderFourFamily>();
  if (group == Group::z5) {
    Forms forms = Forms::of({1 - t, -t, -t, 0, 0});
    if (forms.common_scale() != 1) throw std::logic_error("the Z/5 family is not a lattice");
    return std::make_unique<HomogeneousFamily>(std::move(forms), Domain::positive_r);
  }
  if (group == Group::z6) {
    // The order 3 family, with a root of the cubic at 3r^2 - s^2.
    const Polynomial v = 1 + 3 * t - 9 * t * t * t;
    const Polynomial fourth = 27 * t * t * t * t;
    return std::make_unique<HomogeneousFamily>(Forms(fourth + 6 * t * v, v * v - fourth * t * t),
                                               Domain::all_r,
                                               std::vector{3 * t + 1, t - 1, 2 * t + 1});
  }
  if (group != Group::z2xz4) no_family_for(group);
  // The roots are e, e - 9r^2 and e - 9s^2.
  const Polynomial e = 3 * (t * t + 1);
  const Polynomial slope = 81 * t * t;
  return std::make_unique<HomogeneousFamily>(Forms(slope - 3 * e * e, e * (2 * e * e - slope)),
                                             Domain::r_between_zero_and_s);
}

}  // namespace ectors
