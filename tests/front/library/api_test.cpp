#include <gmock/gmock.h>

#include <array>
#include <optional>
#include <string>

#include "ectors/invariants.hpp"
#include "ectors/isogeny.hpp"
#include "ectors/point.hpp"
#include "ectors/quadratic.hpp"
#include "ectors/quantity.hpp"
#include "ectors/rank.hpp"
#include "ectors/reading.hpp"
#include "ectors/reduction.hpp"
#include "ectors/torsion.hpp"
#include "math/local/invariants.hpp"
#include "math/local/reduce.hpp"
#include "math/rank/descent.hpp"
#include "math/torsion/point_arithmetic.hpp"
#include "support/namespaces.hpp"

namespace ectors::test {
namespace {

using Text = Point<std::string>;

TEST(Api, FindsTorsion) {
  EXPECT_EQ(torsion(-43, 166).group, Group::z7);
  EXPECT_EQ(torsion("[1,0,0,4,1]").generators[0], (Text{"-1/4", "1/8"}));
}

TEST(Api, RefusesSingularCurves) {
  EXPECT_THROW(torsion(0, 0), InputError);
  EXPECT_THROW(torsion(-3'000'000'000'000, 2'000'000'000'000'000'000), InputError);
  EXPECT_THROW(torsion("y^2 = x^3 + x^2"), InputError);
  EXPECT_THROW(torsion("[-3e40, 2e60]"), InputError);
}

TEST(Api, AddsPoints) {
  EXPECT_EQ(point_multiple("0 -2", "(3,5)", 2), (Text{"129/100", "-383/1000"}));
  EXPECT_EQ(point_sum("0 -2", "(3,5)", "(3,-5)"), std::nullopt);
  EXPECT_EQ(point_order("0 1", "(2,3)"), 6);
  EXPECT_EQ(point_order("-4 1", "(0,1)"), std::nullopt);
  EXPECT_THROW(point_order("0 1", "(2,4)"), InputError);
}

TEST(Api, ReducesAndBoundsTheRank) {
  EXPECT_THAT(reduce("[2,1]", 125).invariants, testing::ElementsAre(4, 28));
  EXPECT_EQ(invariants("[0,-432]").conductor, "27");
  EXPECT_EQ(minimal_model("[0,-432]"), (std::array<std::string, 5>{"0", "0", "1", "0", "-7"}));
  EXPECT_EQ(discriminant("[0,-1,1,0,0]"), "-11");
  EXPECT_EQ(j_invariant("[0,-1,1,0,0]"), "-4096/11");
  EXPECT_EQ(rank_bounds("[-1156,0]").points.size(), 2);
  EXPECT_THROW(rank_bounds("[-5,0]", 0), InputError);
}

TEST(Library, TellsOfGuesses) {
  using testing::HasSubstr;
  EXPECT_THAT(guesses("y^2 = x^3 - 8/2x"), testing::ElementsAre(HasSubstr("'y^2 = x^3 - 4x'")));
  EXPECT_THAT(guesses("v^2 = u^3 - (8/2)u"), testing::IsEmpty());
  EXPECT_THAT(family_guesses("[0, 1/2t]"), testing::ElementsAre(HasSubstr("denominator")));
}

TEST(Library, GivesQuantitiesByName) {
  // Cremona's 26b1.
  EXPECT_THAT(quantities("[-43,166]", {"conductor", "minimal_model", "rank_lower"}),
              testing::ElementsAre("26", "[1,-1,1,-3,3]", std::nullopt));
  EXPECT_THROW(quantities("[0,1]", {"colour"}), InputError);
}

TEST(Library, GivesIsogenyClassesAndQuadraticFields) {
  const Isogenies found = ectors::isogenies("[0,-1,1,0,0]");
  ASSERT_EQ(found.curves.size(), 3);
  EXPECT_EQ(found.curves[2].minimal_model[4], "-263580");
  EXPECT_THAT(found.degrees[0], testing::ElementsAre(1, 5, 25));
  EXPECT_THAT(ectors::torsion_over("[0,1]", "-12").structure, testing::ElementsAre(2, 6));
  EXPECT_EQ(ectors::quadratic_growth("[0,1]").at(0).d, "-3");
  EXPECT_THROW(ectors::torsion_over("[0,1]", "4"), InputError);
}

}  // namespace
}  // namespace ectors::test
