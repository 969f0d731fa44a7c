#include "math/quantity/table.hpp"

#include <gmock/gmock.h>

#include "support/curves.hpp"

namespace ectors::test {
namespace {

TEST(Quantities, AgreeWithPariOnAnyModel) {
  expect_quantities(
      "torsion_structure,torsion_order,discriminant,j_invariant,minimal_model,conductor,tamagawa_"
      "product,count_points(1009)",
      R"gp(
    foreach(GROUPS, g, my(e = disguised(member(g, 6)), E = ellinit(e), r = ellglobalred(E));
      print(e, ";", strjoin([Str(v) | v <- [structure(e), elltors(E)[1], E.disc, E.j, ellminimalmodel(E)[1..5], r[1], r[3], ellcard(E, 1009)]], "|"))))gp");
}

TEST(Quantities, GiveNothingWhereTheyAreNotDefined) {
  // 37a1 has no point of order 2, and is bad at 37.
  EXPECT_EQ(quantities_of("[0,0,1,-1,0]", "rank_lower,conductor,count_points(37)"), "|37|");
}

TEST(Quantities, ThatNeedNoFactorsOutlastOneThatDoes) {
  CurveFacts facts(input::parse_curve("[1, 10^400 + 1]"));
  EXPECT_THROW(static_cast<void>(quantity_called("conductor")->of(facts, 0)), TooHardToFactor);
  EXPECT_EQ(to_string(quantity_called("torsion_order")->of(facts, 0)),
            pari("print(elltors(ellinit([1, 10^400 + 1]))[1])").at(0));
}

TEST(Quantities, AreRefusedByABadNameOrArgument) {
  const std::vector<std::pair<std::string, std::string>> refusals{
      {"conductr", "there are torsion_structure"},
      {"count_points", "needs its p"},
      {"count_points(6)", "prime"},
      {"conductor(3)", "no argument"}};
  for (const auto& refusal : refusals)
    EXPECT_THAT(
        [&] {
          input::parse_quantities({&refusal.first, 1});
        },
        refuses_with(refusal.second));
}

}  // namespace
}  // namespace ectors::test
