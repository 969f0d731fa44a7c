#include "math/genus_one/given_curve.hpp"

#include <gmock/gmock.h>

#include "support/curves.hpp"

namespace ectors::test {
namespace {

using Equations = std::vector<std::pair<std::string, std::string>>;

TEST(GivenCurve, HasTheKnownGroupOfEachCubicAndQuartic) {
  for (const auto& [equation, group] : Equations{{"x^3 + y^3 = 1", "[3]"},
                                                 {"x^3 + y^3 = 2", "[2]"},
                                                 {"x^3 + y^3 = 9", "[]"},
                                                 {"x^3 + y^3 + 1 = 5xy", "[6]"},
                                                 {"2x(y^2 - 1) = 3y(x^2 - 1)", "[2,4]"},
                                                 {"x^2 + y^2 = 1 + 9x^2y^2", "[2,4]"},
                                                 {"y^2 = x^4 + 1", "[2,2]"},
                                                 {"x^2 = y^4 + 1", "[2,2]"},
                                                 {"u^3 + v^3 = 2w^3", "[2]"},
                                                 {"(x^2 + y^2)z^2 = z^4 + 9x^2y^2", "[2,4]"},
                                                 {"x^3 + 2y^3 = 10", "[]"},
                                                 {"y^2 = 2x^4 - 1", "[2]"}}) {
    EXPECT_NE(input::parse_curve(equation).pointed(), nullptr) << equation;
    EXPECT_EQ(quantities_of(equation, "torsion_structure"), group) << equation;
  }
}

TEST(GivenCurve, RefusesWhatIsNoEllipticCurve) {
  for (const auto& refusal : Equations{{"3x^3 + 4y^3 + 5 = 0", "found no rational point"},
                                       {"2y^2 = x^4 - 17", "found no"},
                                       {"x^3 + y^3 = 3xy", "singular"},
                                       {"x^3 + 2y^3 + 4 = 6xy", "singular"},
                                       {"y^2 = (x^2 - 2)^2 * 3", "singular"},
                                       {"x^2 + y^2 = 1 + x^2y^2", "reducible"},
                                       {"x^3 + y^3 + 1 = 3xy", "factor x + y + 1"},
                                       {"z(x^2 + y^2 - z^2) = 0", "reducible"},
                                       {"x^4 + y^4 = 1", "neither"},
                                       {"y^2 = x^5 + 1", "degree 5"}})
    EXPECT_THAT([&] { input::parse_curve(refusal.first); }, refuses_with(refusal.second));
}

}  // namespace
}  // namespace ectors::test
