#include <gmock/gmock.h>

#include "input/text/curve_text.hpp"
#include "input/text/group_text.hpp"
#include "input/text/number.hpp"
#include "input/text/surroundings.hpp"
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
                  {"y^2 = x^3 + 1/x", "divides"},
                  {"y^2 = x^3 + ax + b", "unexpected"},
                  {"y^2 = x3 + 1", "missing"},
                  {"x^3 + 1", "no '='"},
                  {"[1,2,3]", "3 entries"},
                  {"y^2 = x^3", "singular"},
                  {"y^2 = x^3 = 1", "one '='"},
                  {"y^2 = x^999999999999", "degree"}});
}

}  // namespace
}  // namespace ectors::test
