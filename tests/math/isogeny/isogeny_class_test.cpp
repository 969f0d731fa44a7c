#include "math/isogeny/isogeny_class.hpp"

#include <gmock/gmock.h>

#include "support/curves.hpp"

namespace ectors::test {
namespace {

TEST(IsogenyClass, AgreesWithPariAndSoDoesTheRootNumber) {
  for (const std::string curves :
       {"forell(e, 1, 3000, if(random(12) == 0, visit(e[2])))",
        "forell(e, 1, 200, visit(disguised(twisted(e[2], 2*random(200) - 199))))",
        "foreach(SPORADIC, e, foreach([1, -1, 2, -3, -11, 17, -163, 210], d, visit(twisted(e, "
        "d))))",
        "for(k = -440, 440, if(k, visit([0, k]); visit([k, 0])))",
        "for(i = 1, 5, foreach(GROUPS, g, visit(disguised(member(g, 30)))))",
        "for(i = 1, 30, my(h = fraction(9)); if(h, visit(ellfromj((h^2 + 5*h + 13)*(h^4 + 7*h^3 + "
        "20*h^2 + 19*h + 1)^3/h))))"}) {
    EXPECT_GT(expect_quantities("class_size,class_degree,class_torsion,root_number",
                                R"(my(visit = e -> print(e, ";", classfacts(e)));)" + curves),
              20);
  }
}

TEST(IsogenyClass, NeedsNoFactoringOfLongCoefficients) {
  expect_quantities("class_degree,class_torsion", R"gp(
    foreach(concat([member(g, 10^40) | g <- GROUPS], SPORADIC), e,
      my(c = twisted(e, nextprime(10^60) * nextprime(10^61)), M = ellisomat(ellinit(c), , 1));
      print(c, ";", vecmax(M[2]), "|", classtorsion(M[1]))))gp");
}

TEST(IsogenyClass, IsFoundForACurveThatIsBadAtEveryPrimeThatIsTriedFirst) {
  expect_quantities("class_size", R"gp(
    foreach([vector(80, i, p = if(i == 1, 11, nextprime(p + p\4 + 1))), primes(300)], bad,
      my(t = vecprod(bad), e = [1 - t, -t, -t, 0, 0]);
      print(e, ";", #ellisomat(ellinit(e), 5, 1)[1])))gp");
}

}  // namespace
}  // namespace ectors::test
