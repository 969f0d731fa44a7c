#include "math/quadratic/quadratic_torsion.hpp"

#include <gmock/gmock.h>

#include <map>
#include <set>

#include "math/curve/notation.hpp"
#include "math/quadratic/growth.hpp"
#include "math/torsion/rational_torsion.hpp"
#include "support/curves.hpp"

namespace ectors::test {
namespace {

/// A curve of small conductor for each way in which the groups are found to grow.
std::vector<std::string> growing_curves() {
  std::map<std::multiset<std::string>, std::string> found;
  for (const std::string& text : pari("forell(e, 1, 450, print(e[2]))")) {
    CurveFacts facts(input::parse_curve(text));
    std::multiset<std::string> groups{"over Q " + std::string(structure(facts.torsion().group))};
    for (const auto& [d, group] : math::quadratic_growth(facts.curve(), facts.torsion()))
      groups.insert(to_string(Value(group)));
    found.try_emplace(groups, text);
  }
  std::vector<std::string> curves(found.size());
  std::ranges::transform(found, curves.begin(), [](const auto& way) { return way.second; });
  return curves;
}

TEST(QuadraticGrowth, IsInTheListedFieldsAndInNoOther) {
  EXPECT_GT(expect_quantities("quadratic_growth", "foreach([" + joined(growing_curves(), ",") +
                                                      R"(], e, print(e, ";", growth(e))))"),
            50);
}

TEST(QuadraticTorsion, HasGeneratorsForAllTwentyTwoGroupsOfNajman) {
  std::map<std::string, std::pair<std::string, Integer>> cases{{"[]", {"[0,0,1,-1,0]", 5}},
                                                               {"[2]", {"[1,0,0,-1,0]", -7}}};
  for (const std::string& text : growing_curves()) {
    CurveFacts facts(input::parse_curve(text));
    for (const auto& [d, group] : math::quadratic_growth(facts.curve(), facts.torsion()))
      cases[to_string(Value(group))] = {text, d};
  }
  EXPECT_EQ(
      joined(cases, "", [](const auto& each) { return each.first; }),
      "[10][12][15][16][2,10][2,12][2,2][2,4][2,6][2,8][2][3,3][3,6][3][4,4][4][5][6][7][8][9][]");
  for (const auto& [group, example] : cases) {
    const std::string model = pari("print(disguised(" + example.first + "))").at(0);
    const GivenCurve curve = input::parse_curve(model);
    const TorsionOver found = math::torsion_over(curve, short_torsion(curve), 36 * example.second);
    ASSERT_EQ(found.d, to_string(example.second));
    ASSERT_EQ(to_string(Value(found.structure)), group);
    // The multiples of the generators are as many as the group has.
    EXPECT_EQ(pari(joined({"my(g =", group, ", e =", model, ", d =", found.d, R"gp(,
      E = ellinit(e, nfinit('w^2 - d)), all = [[0]], w = Mod('w, 'w^2 - d), G); G =)gp",
                           math::points_text(found.generators), R"gp(* w^0;
      for(i = 1, #g, all = concat([[elladd(E, P, ellmul(E, G[i], k)) | P <- all] | k <- [1..g[i]]]));
      print(g == structureover(e, d), #Set(lift(all)) == vecprod(g),
            vecprod([ellisoncurve(E, G[i]) && ellmul(E, G[i], g[i]) == [0] | i <- [1..#g]])))gp"},
                          " "))
                  .at(0),
              "111")
        << group;
  }
}

TEST(QuadraticTorsion, TakesTwistsAndFieldsThatAreNotReduced) {
  for (const std::string& line : pari(R"gp(
    for(i = 1, 12, foreach(GROUPS, g,
      my(d = [-1, 2, -3, 5, -15, 6, 7][1 + random(7)], e = member(g, 12));
      if(i % 2, e = twisted(e, d));
      print(e, ";", d * (1 + random(30))^2, ";", structureover(e, d)))))gp")) {
    const auto parts = split(line, ';');
    EXPECT_EQ(quantities_of(parts[0], "torsion_over(" + std::string(parts[1]) + ")"), parts[2])
        << line;
  }
}

}  // namespace
}  // namespace ectors::test
