#include <gmock/gmock.h>

#include <set>

#include "base/strings.hpp"
#include "input/text/curve_text.hpp"
#include "math/curve/notation.hpp"
#include "math/local/invariants.hpp"
#include "math/quantity/facts.hpp"
#include "support/namespaces.hpp"
#include "support/oracle.hpp"

namespace ectors::test {
namespace {

/// As the script below prints it.
std::string described(const RationalCurve& curve, std::set<std::string>& types_seen) {
  const Invariants<Integer> found = CurveFacts(curve).invariants();
  const auto& [a1, a2, a3, a4, a6] = found.minimal_model;
  EXPECT_EQ(ainvs_text(minimal_model(curve)), ainvs_text(Weierstrass<Integer>{a1, a2, a3, a4, a6}));
  std::string text = joined({ainvs_text(minimal_model(curve)), to_string(found.conductor),
                             to_string(found.tamagawa_product)},
                            ";");
  for (const auto& [p, kodaira, exponent, tamagawa, reduction] : found.local) {
    text += ";" + joined({to_string(p), kodaira, std::to_string(exponent), std::to_string(tamagawa),
                          std::string(name(reduction))},
                         ":");
    types_seen.insert(to_string(p) + kodaira);
  }
  return text;
}

TEST(Tate, AgreesWithPariAndReachesEveryTypeAtEachPrime) {
  const auto lines = pari(R"gp(
    my(symbol = k -> if(k > 4, Str("I", k - 4), k < -4, Str("I", -k - 4, "*"), k == -1, "I0*", Str(["", "II", "III", "IV"][abs(k)], if(k < 0, "*", ""))));
    foreach([2, 3, 5, 1009], p, for(i = 1, 1200,
      my(e = [(random(19) - 9) * p^random(w + if(p < 5, 4, 1)) | w <- [1, 2, 3, 4, 6]], E);
      if(p > 5, e[1] = e[3] = 0; if(i % 2, e[2] = 0); if(i > 400, next));
      E = ellinit(e);
      if(#E == 0 || abs(E.disc) / p^valuation(E.disc, p) > 10^30, next);
      my(M = ellminimalmodel(E), g = ellglobalred(E));
      print1(disguised(e), "|", M[1..5], ";", g[1], ";", g[3]);
      foreach(g[4][, 1], q, my(l = elllocalred(M, q));
        print1(";", q, ":", symbol(l[2]), ":", l[1], ":", l[4], ":", ["nonsplit", "additive", "split"][ellap(M, q) + 2]));
      print())))gp");
  std::set<std::string> seen;
  for (const std::string& line : lines) {
    const auto parts = split(line, '|');
    ASSERT_EQ(described(input::parse_curve(parts[0]), seen), parts[1]) << parts[0];
  }
  for (const std::string p : {"2", "3", "5", "1009"}) {
    for (const char* const type :
         {"I1", "I2", "II", "III", "IV", "I0*", "I1*", "I2*", "IV*", "III*", "II*"}) {
      EXPECT_TRUE(seen.contains(p + type)) << type << " at " << p;
    }
  }
}

TEST(Tate, AMinimalModelNeedsNoFactoredDiscriminant) {
  const RationalCurve curve = input::parse_curve("[5^4 * (10^40 + 3), 5^6 * (10^61 + 9)]");
  EXPECT_EQ(ainvs_text(minimal_model(curve)), pari("print([0, 0, 0, 10^40 + 3, 10^61 + 9])")[0]);
  EXPECT_THROW(CurveFacts(curve).invariants(), TooHardToFactor);
}

}  // namespace
}  // namespace ectors::test
