#include <gmock/gmock.h>

#include <algorithm>
#include <cstddef>

#include "base/strings.hpp"
#include "input/text/number.hpp"
#include "math/arith/inequalities.hpp"
#include "math/curve/notation.hpp"
#include "search/parametrization/catalogue.hpp"
#include "search/parametrization/order_four.hpp"
#include "search/parametrization/order_three.hpp"
#include "support/namespaces.hpp"
#include "support/oracle.hpp"
#include "support/random.hpp"

namespace ectors::test {
namespace {

/// As gp reads it, in the variable r.
std::string in_gp(const Polynomial& f) {
  std::vector<std::string> coefficients;
  for (Word i = f.degree(); i >= 0; --i) coefficients.push_back(to_string(f.coefficient(i)));
  return "Pol([" + joined(coefficients, ",") + "], 'r)";
}

/// Defines A(r, s) and B(r, s), and their weight k.
std::string in_gp(const Forms& forms) {
  return "my(f = " + in_gp(forms.a_in_slice(1)) + ", g = " + in_gp(forms.b_in_slice(1)) +
         R"(, k = poldegree(f) / 4, A = (r, s) -> s^(4*k) * subst(f, 'r, r/s),
              B = (r, s) -> s^(6*k) * subst(g, 'r, r/s));)";
}

TEST(Forms, TheHeightFloorBoundsTheParametersAndIsNearlySharp) {
  for (const Group group : all_groups) {
    if (!is_rare(group)) continue;
    // For each size max(|r|, s), the least height on the edge of that square.
    const Forms forms = kubert_forms(group);
    for (const std::string& line : pari(in_gp(forms) + R"(foreach([1, 2, 7, 60, 400], n,
        my(H = (r, s) -> max(4*abs(A(r, s))^3, 27*B(r, s)^2));
        print(n, "|", vecmin(concat([[H(r, n) | r <- [-n..n]], [H(n, s) | s <- [1..n]],
                                     [H(-n, s) | s <- [1..n]]])))))")) {
      const Integer size = input::parse_integer(split(line, '|')[0]);
      const Integer bound = forms.parameter_bound(input::parse_integer(split(line, '|')[1]));
      EXPECT_GE(bound, size) << name(group);
      if (size == 400) {
        EXPECT_LT(bound, 500) << name(group);
      }
    }
  }
}

TEST(Forms, TheCommonScaleIsTheLeastMultipleOfEveryScale) {
  for (const Group group : all_groups) {
    if (!is_rare(group)) continue;
    const Forms forms = kubert_forms(group);
    EXPECT_THAT(pari(in_gp(forms) + R"(my(all = 1);
        for(s = 1, 70, for(r = -70, 70, if(gcd(r, s) == 1, my(a = A(r, s), b = B(r, s));
          foreach(factor(gcd(a, b))[, 1], p, my(v = if(a, valuation(a, p) \ 4, oo));
            all = lcm(all, p^min(v, if(b, valuation(b, p) \ 6, oo)))))));
        print(all))"),
                testing::ElementsAre(to_string(forms.common_scale())))
        << name(group);
  }
}

/// Lists and counts one slice of a parametrization in a window, and compares with the curves there
/// that PARI finds by their definition.
void expect_slice_like_pari(Group group, const std::string& slice, const std::string& a,
                            const std::string& b, const std::string& condition) {
  const Integer x = input::parse_integer(slice);
  const Integer a0 = input::parse_integer(a);
  const Integer b0 = input::parse_integer(b);
  // Tall enough that the slices of Z/2 are its roots, and wide enough to hold several curves of
  // one.
  const Region window{{a0 - pow(Integer(10), 70), a0 + pow(Integer(10), 70)},
                      {b0 - 9 * pow(abs(x), group == Group::z3 ? 3 : 1), b0 + 20 * abs(x)}};
  const auto expected = pari("my(x = " + slice + ", lo = " + to_string(window.b.lo) +
                             ", hi = " + to_string(window.b.hi) + ", a0 = " + a + ");" + condition);
  std::vector<std::string> found;
  parametrization_of(group).list(window, {x, x},
                                 [&](const auto& curve) { found.push_back(to_string(curve)); });
  EXPECT_THAT(found, testing::UnorderedElementsAreArray(expected)) << name(group);
  EXPECT_EQ(parametrization_of(group).count(window, {x, x}), std::ssize(expected)) << name(group);
}

TEST(Parametrization, RowsPast128BitsAgreeWithPari) {
  // The window around the singular (-3x^2, 2x^3) must leave that out.
  const std::string with_root = R"(for(a = a0 - 50, a0 + 50, my(b = -x^3 - a*x);
      if(lo <= b && b <= hi && 4*a^3 + 27*b^2 && ROOTS, print([a, b]))))";
  expect_slice_like_pari(Group::z2, "-10^20", "-3*10^40", "-2*10^60",
                         replaced(with_root, "ROOTS", "1"));
  expect_slice_like_pari(
      Group::z2xz2, "10^20", "-7*10^40", "6*10^60",
      replaced(with_root, "ROOTS",
               "(v -> #v == 3 && v[2] == x)(vecsort(nfroots(, 't^3 + a*'t + b)))"));
  // The points of order 3 with abscissa 3x^2, near the two curves that have v = 3x^3 and v = -3x^3.
  expect_slice_like_pari(Group::z3, "10^10", "0", "-18*10^60",
                         R"(foreach([45, 9], c, forstep(a = c*x^4 - 60*x, c*x^4 + 60*x, 6*x,
           my(X = 3*x^2, b = (a^2 - 3*X^4 - 6*a*X^2) / (12*X));
           if(lo <= b && b <= hi && elltors(ellinit([a, b]))[1] % 3 == 0, print([a, b])))))");
}

TEST(Forms, RunsAreThoseOfPlainBisection) {
  Random random(5);
  const Polynomial t = Polynomial::variable();
  std::vector<Forms> all{Forms::of({1 - t, -t, -t, 0, 0})};
  for (const Group group : all_groups) {
    if (is_rare(group)) all.push_back(kubert_forms(group));
  }
  for (int i = 0; i < 400; ++i) {
    // The limits are at or beside a value of the forms, and the sizes pass the reach of doubles.
    const Forms& forms = all[i % all.size()];
    const Integer s = random.between(1, Word{1} << random.between(1, 50));
    const Integer r = floor_div(s * random.between(-300, 300), 100);
    const auto limits = [&](const Polynomial& f) {
      const Integer value = abs(f(r));
      return Interval<Integer>{i % 3 == 0 ? 0 : -value + random.between(-1, 1),
                               value + random.between(-1, 1)};
    };
    const Region region{limits(forms.a_in_slice(s)), limits(forms.b_in_slice(s))};
    const Interval<Integer> domain{-4 * s, 4 * s};
    IntervalList found;
    forms.for_each_run(
        region, {s, s}, 4 * s, [&](const Integer& /*s*/) { return Interval<Integer>(domain); },
        [&](const Integer& /*s*/, const Interval<Integer>& run) { found.push_back(run); });
    ASSERT_TRUE(found == where_within(forms.b_in_slice(s), region.b,
                                      where_within(forms.a_in_slice(s), region.a, {domain})))
        << i;
  }
}

TEST(Parametrization, SlicesOfOrderThreeAndFourIn128BitsAreThoseOfPlainIntegers) {
  const Integer a = (Integer(1) << 80) - 1;
  const Integer b = (Integer(1) << 119) - 1;
  for (const Region& region : {region_of_height(pow(Integer(10), 72)), Region{{-a, a}, {-b, b}}}) {
    ASSERT_TRUE(fits_wide(region));
    const auto runs_of = [](const auto& rectangle, const auto& s) {
      IntervalList runs;
      for_each_order_four_run(rectangle, s * s,
                              [&](const auto& run) { runs.push_back(run.template as<Integer>()); });
      return runs;
    };
    for (Word step = 0; step <= 2000; ++step) {
      const Integer s =
          std::max<Integer>(1, floor_div(order_four_slices(region).back().hi * step, 2000));
      ASSERT_TRUE(runs_of(region, s) == runs_of(region.as<Wide>(), static_cast<Wide>(s))) << step;
      const Integer t = floor_div(order_three_slices(region).hi * step, 2000);
      for (const std::size_t i : {0, 1})
        ASSERT_TRUE(order_three_slice(region, t)[i] ==
                    order_three_slice(region.as<Wide>(), static_cast<Wide>(t))[i].as<Integer>())
            << step;
    }
  }
}

}  // namespace
}  // namespace ectors::test
