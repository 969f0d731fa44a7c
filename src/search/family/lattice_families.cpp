// Families whose members correspond one to one to the integer pairs (r, s), s > 0, of a domain.
// docs/families.md derives each.
#include "math/arith/inequalities.hpp"
#include "search/family/catalogue.hpp"
#include "search/family/forms.hpp"
#include "search/region/cost_model.hpp"

namespace ectors {
namespace {

/// A family of forms of degrees 4 and 6.
class LatticeFamily final : public Family {
 public:
  enum class Domain { all_r, positive_r, r_between_zero_and_s };

  /// The singular members are the zeros of some linear forms, given at s = 1.
  LatticeFamily(Forms forms, Domain domain, std::vector<Polynomial> singular = {})
      : forms_(std::move(forms)), domain_(domain), singular_(std::move(singular)) {}

  [[nodiscard]] IntervalList rows(const Region& region) const override {
    return {{1, bound(region)}};
  }

  void list(const Region& region, const Interval<Integer>& rows,
            const CurveVisitor& visit) const override {
    for_each_run(region, rows, [&](const Row& row, const Interval<Integer>& run) {
      for (Integer r = run.lo; r <= run.hi; ++r) {
        const ShortCurve<Integer> curve{row.a(r), row.b(r)};
        if (!is_singular(curve)) visit(curve);
      }
    });
  }

  [[nodiscard]] Integer count(const Region& region, const Interval<Integer>& rows) const override {
    Integer total;
    for_each_run(region, rows, [&](const Row& row, const Interval<Integer>& run) {
      total += run.size();
      for (const Polynomial& line : singular_) {
        const auto zero = exact_quotient(-line.coefficient(0) * row.s, line.coefficient(1));
        if (zero && run.contains(*zero)) total -= 1;
      }
    });
    return total;
  }

  [[nodiscard]] double seconds_per_row(const Region& /*region*/) const override {
    return cost::lattice_row;
  }

 private:
  struct Row {
    Integer s;
    Polynomial a;
    Polynomial b;
  };

  [[nodiscard]] Integer bound(const Region& region) const {
    return forms_.parameter_bound(max_height(region));
  }

  template <class Visit>
  void for_each_run(const Region& region, const Interval<Integer>& rows, const Visit& visit) const {
    const Integer reach = bound(region);
    for (Integer s = rows.lo; s <= rows.hi; ++s) {
      const Interval<Integer> domain{domain_ == Domain::all_r ? -reach : 1,
                                     domain_ == Domain::r_between_zero_and_s ? s - 1 : reach};
      if (domain.empty()) continue;
      const Row row{s, forms_.a_in_row(s), forms_.b_in_row(s)};
      for (const auto& run : where_within(row.b, region.b, where_within(row.a, region.a, {domain})))
        visit(row, run);
    }
  }

  Forms forms_;
  Domain domain_;
  std::vector<Polynomial> singular_;
};

}  // namespace

std::unique_ptr<Family> make_lattice_family(Group group) {
  using Domain = LatticeFamily::Domain;
  const Polynomial t = Polynomial::variable();

  if (group == Group::z5) {
    Forms forms = Forms::of({1 - t, -t, -t, 0, 0});
    if (forms.common_scale() != 1) throw std::logic_error("the Z/5 family is not a lattice");
    return std::make_unique<LatticeFamily>(std::move(forms), Domain::positive_r);
  }
  if (group == Group::z6) {
    // The order 3 family, with a root of the cubic at 3r^2 - s^2.
    const Polynomial v = 1 + 3 * t - 9 * t * t * t;
    const Polynomial fourth = 27 * t * t * t * t;
    return std::make_unique<LatticeFamily>(Forms(fourth + 6 * t * v, v * v - fourth * t * t),
                                           Domain::all_r, std::vector{3 * t + 1, t - 1, 2 * t + 1});
  }
  if (group != Group::z2xz4) no_family_for(group);
  // The roots are e, e - 9r^2 and e - 9s^2.
  const Polynomial e = 3 * (t * t + 1);
  const Polynomial slope = 81 * t * t;
  return std::make_unique<LatticeFamily>(Forms(slope - 3 * e * e, e * (2 * e * e - slope)),
                                         Domain::r_between_zero_and_s);
}

}  // namespace ectors
