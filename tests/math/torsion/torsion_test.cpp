#include <gmock/gmock.h>

#include "base/strings.hpp"
#include "input/text/curve_text.hpp"
#include "input/text/number.hpp"
#include "math/torsion/hensel_method.hpp"
#include "math/torsion/nagell_lutz.hpp"
#include "math/torsion/rational_torsion.hpp"
#include "search/scan/plane_scanner.hpp"
#include "support/namespaces.hpp"
#include "support/oracle.hpp"
#include "support/random.hpp"
#include "support/rows.hpp"

namespace ectors::test {
namespace {

using testing::HasSubstr;
using testing::ThrowsMessage;

std::vector<Point<Rational>> sorted_points(const RationalCurve& curve) {
  std::vector<Point<Rational>> points;
  for (const auto& entry :
       torsion_points(curve.short_model(), hensel_torsion(curve.short_model()).value())) {
    points.push_back(curve.from_short(entry.point));
  }
  std::ranges::sort(
      points, [](const auto& p, const auto& q) { return p.x == q.x ? p.y < q.y : p.x < q.x; });
  return points;
}

/// Each line is a curve, its structure and its points.
void expect_torsion_like_pari(const std::string& curves) {
  for (const std::string& line : pari(
           "foreach(" + curves + R"(, e, print(e, "|", structure(e), "|", points(ellinit(e)))))")) {
    const auto cells = split(line, '|');
    const RationalCurve curve = input::parse_curve(cells[0]);
    ASSERT_EQ(structure(rational_torsion(curve).group), cells[1]) << line;
    ASSERT_EQ(replaced(to_json(sorted_points(curve)), "\"", ""), cells[2]) << line;
  }
}

TEST(Torsion, MatchesTheReferenceCurves) {
  int with_prime = 0;
  for (const auto& row : data_table("curves.tsv")) {
    const Torsion<std::string> found = torsion(row[0]);
    EXPECT_EQ(structure(found.group), row[1]) << row[0];
    if (row[2].empty()) continue;
    ++with_prime;
    EXPECT_EQ(found.good_prime, std::stoi(row[2])) << row[0];
    EXPECT_EQ(found.points_mod_p, std::stoi(row[3])) << row[0];
  }
  EXPECT_GT(with_prime, 15);
}

TEST(NagellLutz, MatchesTheReferenceCurvesOrSaysWhyNot) {
  for (const auto& row : data_table("curves.tsv")) {
    const RationalCurve curve = input::parse_curve(row[0]);
    try {
      const auto found = nagell_lutz_torsion(curve);
      EXPECT_EQ(structure(found.group), row[1]) << row[0];
      EXPECT_TRUE(found == hensel_torsion(curve.short_model())) << row[0];
    } catch (const std::runtime_error& error) {
      EXPECT_THAT(error.what(), HasSubstr("too many square divisors"));
      EXPECT_THAT(row[4], HasSubstr("the first 25 primes"));
    }
  }
}

TEST(NagellLutz, GivesUpOnAHardDiscriminant) {
  const Integer hard = ((Integer(1) << 127) - 1) * ((Integer(1) << 107) - 1);
  EXPECT_THAT(
      [&] {
        nagell_lutz_torsion(input::curve_from({0, hard}));
      },
      ThrowsMessage<std::runtime_error>(HasSubstr("too hard to factor")));
}

TEST(Torsion, EachFamilyAgreesWithPariInAnyCoordinates) {
  expect_torsion_like_pari("concat([vector(40, i, disguised(member(g, 2 + i^2))) | g <- GROUPS])");
}

TEST(Torsion, HugeMembersAgreeWithPari) {
  expect_torsion_like_pari("concat([vector(3, i, integral(member(g, 10^(4^i)))) | g <- GROUPS])");
}

TEST(Torsion, TwistsAndIsogenousCurvesAgreeWithPari) {
  expect_torsion_like_pari(
      "concat([vector(20, i, my([a, b] = integral(member(g, 30)), d = i - 10 - (i < 11)); [a*d^2, "
      "b*d^3]) | g <- GROUPS])");
  expect_torsion_like_pari(
      "concat([concat(vector(4, i, ellisomat(ellinit(member(g, 12)), 0, 1)[1])) | g <- GROUPS])");
}

TEST(Torsion, WordsAgreeWithPariUpToTheirLimit) {
  const auto lines = pari(R"(foreach(GROUPS, g, for(i = 1, 200,
      my([a, b] = short(member(g, 2 + random(2^random(if(vecprod(g) < 5, 20, 5))))), u = sqrtnint((2^63 - 1) \ max(1, abs(b)), 6));
      u = min(u, sqrtnint((2^63 - 1) \ max(1, abs(a)), 4)); if(u, row(a*u^4, b*u^6); row(a, b)))))");
  EXPECT_GT(lines.size(), 2000);
  for (const std::string& line : lines) {
    const auto cells = split(line, '|');
    ASSERT_EQ(describe(PlaneScanner()
                           .row_at({static_cast<Word>(input::parse_integer(cells[0])),
                                    static_cast<Word>(input::parse_integer(cells[1]))})
                           .value()),
              line);
  }
}

}  // namespace
}  // namespace ectors::test
