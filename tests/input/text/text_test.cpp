#include <gmock/gmock.h>

#include "input/text/curve_text.hpp"
#include "input/text/family_text.hpp"
#include "input/text/group_text.hpp"
#include "input/text/number.hpp"
#include "input/text/point_text.hpp"
#include "math/curve/notation.hpp"
#include "support/namespaces.hpp"
#include "support/oracle.hpp"

namespace ectors::test {
namespace {

using testing::HasSubstr;
using testing::ThrowsMessage;
using Cases = std::vector<std::pair<std::string, std::string>>;

template <class Parse>
void expect_refused(const Parse& parse, const Cases& cases) {
  for (const auto& refusal : cases) {
    EXPECT_THAT([&] { parse(refusal.first); }, ThrowsMessage<InputError>(HasSubstr(refusal.second)))
        << refusal.first.substr(0, 60);
  }
}

std::string named_family(const std::string& text, const std::vector<std::string>& parameters) {
  input::Listener nobody;
  return input::parse_named_family(text, parameters, nobody).text();
}

TEST(Number, ReadsEachFormExactly) {
  for (const auto& [text, value] : Cases{{"1e6", "1000000"},
                                         {"2.7e10", "27000000000"},
                                         {"-10^6", "-1000000"},
                                         {"2^40", "1099511627776"},
                                         {"+1_000_000", "1000000"},
                                         {"12.0", "12"},
                                         {"−5", "-5"},
                                         {"10¹²", "1000000000000"},
                                         {"007", "7"},
                                         {"1.000000000000000001e18", "1000000000000000001"},
                                         {"2^3^2", "512"},
                                         {"10^18-1", "999999999999999999"}}) {
    EXPECT_EQ(to_string(input::parse_integer(text)), value) << text;
  }
}

TEST(Number, NamesWhatIsWrong) {
  expect_refused(input::parse_integer, {{"1.5", "not an integer"},
                                        {"1e-3", "not an integer"},
                                        {"1/2", "not an integer"},
                                        {"", "empty"},
                                        {"0x10", "not a number"},
                                        {"1__0", "unexpected"},
                                        {"1 000", "missing"},
                                        {"1/0", "zero"},
                                        {"ten", "unexpected"},
                                        {"4=998", "not a number"},
                                        {"2^(1/2)", "exponent"}});
  expect_refused(input::parse_range, {{"5:-5", "reversed"}, {"1:2:3", "range"}, {"1:", "empty"}});
}

TEST(Number, HoldsToItsLimits) {
  EXPECT_EQ(input::parse_integer(std::string(1'000'000, '9')) + 1,
            10 * input::parse_integer("10^999999"));
  std::string long_sum = "0";
  for (int i = 0; i < 1000; ++i) long_sum += "+2^3000000";
  expect_refused(input::parse_integer,
                 {{"10^10^10", "limit"},
                  {"1e1000000", "limit"},
                  {"1e99999999999999999999", "limit"},
                  {"10^1000000", "limit"},
                  {std::string(1'000'001, '1'), "limit"},
                  {"1e999999*1e999999", "limit"},
                  {long_sum, "too much"},
                  {std::string(1000, '(') + "1" + std::string(1000, ')'), "nested"}});
}

TEST(GroupText, ReadsEachSpelling) {
  for (const Group group : all_groups) {
    EXPECT_EQ(input::parse_group(name(group)), group);
    EXPECT_EQ(input::parse_group(structure(group)), group);
  }
  for (const char* text : {"Z2xZ4", "C2xC4", "Z/2Z x Z/4Z", "[2, 4]", "[4,2]", "ℤ/2 × ℤ/4"})
    EXPECT_EQ(input::parse_group(text), Group::z2xz4) << text;
  expect_refused(input::parse_group, {{"Z/11", "Mazur"},
                                      {"[3,3]", "Mazur"},
                                      {"[2,2,2]", "Mazur"},
                                      {"[4,4]", "Mazur"},
                                      {"", "Mazur"},
                                      {"Z/0", "Mazur"}});
}

TEST(CurveText, ReadsEachForm) {
  for (const auto& [text, curve] :
       Cases{{"-43 166", "[-43,166]"},
             {"[ -43/16, 83/32 ]", "[-43/16,83/32]"},
             {"{0,-1,1,-10,-20}", "[0,-1,1,-10,-20]"},
             {"y^2 + xy = x^3 - 45x + 81", "[1,0,0,-45,81]"},
             {"y**2 = x**3 + 2*x", "[2,0]"},
             {"y² = x³ − 2", "[0,-2]"},
             {"1 - x = y^2 - x^3", "[-1,1]"},
             {"y^2 = x(x-1)(x+2)", "[0,1,0,-2,0]"},
             {"4Y^2 = 4X^3 + 1", "[0,1/4]"},
             {"y^2 = 4x^3 - 4x + 1", "y^2 = 4x^3 - 4x + 1"},
             {"y(y+1) = x^2(x-1)", "[0,-1,1,0,0]"},
             {"$E: y^{2} = x^{3} + \\frac{1}{4}$.", "[0,1/4]"},
             {"k = 2; y2 = x3 + k2", "[0,4]"},
             {"E = a = 1, b = a + 1", "[1,2]"},
             {"ellinit([0,1,0,6,9]/2)", "[0,1/2,0,3,9/2]"},
             {"[e, 2e+1] where e = 3", "[3,7]"},
             {"-x^3 + y^2 - 1 == 0", "[0,1]"},
             {"Elliptic Curve defined by y^2 + y = x^3 - x over Rational Field", "[0,0,1,-1,0]"}}) {
    EXPECT_EQ(to_string(input::parse_curve(text)), curve) << text;
    EXPECT_EQ(to_string(input::parse_curve(equation_of(input::parse_curve(text)))), curve) << text;
  }
}

TEST(CurveText, SaysWhyAnEquationIsNoEllipticCurve) {
  expect_refused([](const std::string& text) { return input::parse_curve(text); },
                 {{"y^2 = x^5 + 1", "degree"},
                  {"3x^3 + 4y^3 = 5", "no base point"},
                  {"y^2 = x^2 + 1", "degree 2"},
                  {"y = x^3 + 1", "singular"},
                  {"y^2 = x^3 + 1/x", "neither"},
                  {"y^2 = x^3 + ax + b", "unexpected"},
                  {"y^2 = x3 + 1", "missing"},
                  {"x^3 + 1", "no '='"},
                  {"[1,2,3]", "3 entries"},
                  {"y^2 = x^3", "singular"},
                  {"N = 3,954", "thousands"},
                  {"2*[0,1]", "multiple of a point"},
                  {"y^2 = x^3 + 1, p = 11", "does not use it"},
                  {"y^2 = x^3 = 1", "one '='"},
                  {"y^2 = x^999999999999", "degree"}});
}

TEST(CurveText, AnErrorPointsAtItsPlace) {
  expect_refused([](const std::string& text) { return input::parse_curve(text); },
                 {{"ellinit([0,1,0,6,9]*k^2)",
                   "expected a number\n    ellinit([0,1,0,6,9]*k^2)\n                        ^"},
                  {"y² = x³ − ) + 1",
                   "expected a number, a name or a bracket\n    y² = x³ − ) + 1\n              ^"},
                  {"[0, 1", "a comma or ']'\n    [0, 1\n         ^"},
                  {"[0, (1]", "a comma or ')'\n    [0, (1]\n          ^"},
                  {"y^2 = x^3 +",
                   "ends too soon; expected a number, a name or a bracket\n    y^2 = x^3 +\n       "
                   "        ^"}});
}

TEST(FamilyText, ALostPowerIsRefusedUnlessSomethingSettlesIt) {
  const auto read = [](const std::string& text, const std::vector<std::string>& parameters = {}) {
    return named_family(text, parameters);
  };
  EXPECT_EQ(read("y2 = x3 - k2x", {"k"}), "y^2 = x^3 - k^2*x");
  EXPECT_EQ(read("y2 = x3 - k2x", {"k2"}), "y^2 = x^3 - k2*x");
  EXPECT_EQ(read("y2 = x3 - k2x, k = t + 1"), read("y^2 = x^3 - (t + 1)^2 x"));
  EXPECT_EQ(read("y2 = x3 - k₂x + k1"), "y^2 = x^3 - k2*x + k1");
  EXPECT_EQ(read("y2 + a1xy + a3y = x3 + a2x2 + a4x + a6"), read("[a1,a2,a3,a4,a6]"));
  expect_refused(read, {{"y2 = x3 - a2x", "a2 may be a squared"},
                        {"y2 = x3 + a3", "a3 may be a cubed"},
                        {"y2 = x3 + b, b = t4", "t4 may be t to the power 4"}});
}

TEST(FamilyText, EverySeparatorEndsAnEquationAlike) {
  for (const std::string separator : {",", ";", " where", " with"}) {
    EXPECT_EQ(input::parse_family_equation("c = y^2 - x^3 - nx" + separator + " n = k").text(),
              "y^2 = x^3 + k*x + c");
  }
}

TEST(FamilyText, AParameterAndACoordinateArePrintedWithDifferentNames) {
  EXPECT_EQ(named_family("v^2 + uv = u^3 + y u^2 + u", {"y"}), "y0^2 + x0*y0 = x0^3 + y*x0^2 + x0");
}

TEST(FamilyText, TakesOnlyRingsOverQ) {
  const auto read = [](const std::string& text) { return named_family(text, {}); };
  for (const char* const text :
       {"R.<t> = QQ[]; E = EllipticCurve(R.fraction_field(), [t, 1])",
        "K<t> := FunctionField(Rationals()); E := EllipticCurve([K | t, 1]);",
        "E(t) = ellinit([t, 1])"})
    EXPECT_EQ(read(text), "y^2 = x^3 + t*x + 1") << text;
  expect_refused(read, {{"R.<t> = GF(5)[]; EllipticCurve([t, 1])", "only Q"},
                        {"EllipticCurve(QQ[I], [t, 1])", "only Q"},
                        {"EllipticCurve(K, [t, 1])", "only Q"},
                        {"y^2 = x^3 + sqrt(t)", "only Q"}});
}

TEST(PointText, MayHaveAName) {
  for (const char* const text : {"P1 := E![3, 8];", "P = (3,8)", "Q = E(3, 8)", "3:8:1"})
    EXPECT_EQ(input::parse_point(text).coordinates, (Triple{3, 8, 1})) << text;
}

}  // namespace
}  // namespace ectors::test
