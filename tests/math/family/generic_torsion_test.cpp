#include "math/family/generic_torsion.hpp"

#include <gmock/gmock.h>

#include "input/text/family_text.hpp"
#include "math/curve/notation.hpp"
#include "math/family/family_summary.hpp"
#include "support/curves.hpp"

namespace ectors::test {
namespace {

FamilySummary summary_of_text(const std::string& text) {
  input::Listener nobody;
  return summary_of(input::parse_named_family(text, {}, nobody));
}

TEST(GenericTorsion, IsThatOfEachOfKubertsFamiliesWithGeneratorsThatGpReads) {
  for (const Group group : std::span(all_groups).subspan(1)) {
    const std::string invariants(structure(group));
    const std::string curve = pari("print(kubert(" + invariants + ", t))").at(0);
    const FamilySummary family = summary_of_text(curve);
    ASSERT_EQ(family.group, group);
    EXPECT_THAT(family.parameters, testing::ElementsAre("t"));
    const std::string print_orders =
        "print([ellisoncurve(E, P) * [n | n <- [1..12], ellmul(E, P, n) == [0]][1] | P <- G])";
    EXPECT_THAT(pari(joined({"my(E = ellinit([", joined(family.ainvs, ",", std::identity()),
                             "]), G =", math::points_text(family.generators),
                             "); print(E[1..5] ==", curve, ", E.disc ==", family.discriminant,
                             ", E.j ==", family.j_invariant, ");", print_orders},
                            " ")),
                testing::ElementsAre("111", invariants));
  }
}

TEST(GenericTorsion, DoesNotDependOnTheNamesOfTheParameters) {
  const std::vector<std::pair<std::string, Group>> cases{
      {"y^2 = x^3 + 2Px^2 + Qx", Group::z2},
      {"y^2 + 3Pxy + Qy = x^3", Group::z3},
      {"y^2 = x(x - Q + P^2)(x - Q + R^2)", Group::z2xz2},
      {"y^2 = x(x - P)(x - P - Q + P^2)", Group::z2xz2},
      {"y^2 = x^3 + (Q - P^3)(Q - P^4)x", Group::z2}};
  for (const auto& [pattern, group] : cases) {
    for (const std::string_view names : {"abc", "acb", "bac", "bca", "cab", "cba"}) {
      std::string equation = pattern;
      for (std::size_t i = 0; i < names.size(); ++i)
        std::ranges::replace(equation, "PQR"[i], names[i]);
      EXPECT_EQ(summary_of_text(equation).group, group) << equation;
    }
  }
}

}  // namespace
}  // namespace ectors::test
