#include <gmock/gmock.h>

#include "base/strings.hpp"
#include "input/text/curve_text.hpp"
#include "input/text/number.hpp"
#include "math/local/reduce.hpp"
#include "support/namespaces.hpp"
#include "support/oracle.hpp"

namespace ectors::test {
namespace {

/// Runs `check(e, p, k)` of the script, which prints what PARI finds for the curve over F_(p^k).
void expect_like_pari(const std::string& script) {
  for (const std::string& line : pari(R"(my(check = (e, p, k) ->
      my(E = ellminimalmodel(ellinit(e)), q = p^k, t = ellap(E, p)^k, F = ellinit(E[1..5], ffgen(q)));
      if(#F, print(e, "|", q, "|good|", ellcard(F), "|", ellap(F), "|", Vecrev(ellgroup(F))),
        print(e, "|", q, "|", ["nonsplit", "additive", "split"][t + 2], "|", q - t, "|", t, "|", if(t, if(q - t > 1, [q - t], []), vector(k, i, p)))));)" +
                                      script)) {
    const auto cells = split(line, '|');
    const ReducedCurve found = reduce(input::parse_curve(cells[0]), input::parse_integer(cells[1]));
    std::vector<std::string> invariants;
    for (const Word n : found.invariants) invariants.push_back(std::to_string(n));
    ASSERT_EQ(joined({std::string(cells[0]), std::string(cells[1]), std::string(name(found.type)),
                      std::to_string(found.order), std::to_string(found.trace),
                      "[" + joined(invariants, ",") + "]"},
                     "|"),
              line);
  }
}

TEST(Reduce, SmallFieldsAgreeWithPariInAnyCoordinates) {
  expect_like_pari(
      "foreach(GROUPS, g, for(i = 1, 6, forprime(p = 2, 13, check(disguised(member(g, 9)), p, 1 + "
      "random(4)))))");
}

TEST(Reduce, PrimesOfEverySizeAgreeWithPari) {
  expect_like_pari(
      "for(bits = 5, 62, for(i = 1, 4, check(member(GROUPS[1 + random(15)], 9), "
      "randomprime([2^(bits - 1), 2^bits]), 1)))");
}

TEST(Reduce, LargeExtensionsAgreeWithPari) {
  expect_like_pari(
      "foreach([2, 3, 5, 7, 101, 65537, 2^31 - 1], p, foreach([[0,0,1,-1,0], [1,0,0,0,1], "
      "[0,0,1,0,0], [-1,0]], e, "
      "for(less = 0, 1, check(e, p, logint(2^62 - 1, p) - less))))");
}

TEST(Reduce, GroupsFarFromCyclicAgreeWithPari) {
  expect_like_pari(
      "foreach([40, 10^3, 10^6, 10^9], start, for(n = start, start + 40, "
      "if(isprime(n^2 + 1), check([-1, 0], n^2 + 1, 1); check([1, 0], n^2 + 1, 1));"
      "if(isprime(n^2 + n + 1), for(b = 1, 6, check([0, b], n^2 + n + 1, 1)))))");
}

TEST(Reduce, RefusesWhatIsNotTheSizeOfAField) {
  for (const char* q : {"0", "1", "-5", "6", "2^62"})
    EXPECT_THROW(reduce(input::parse_curve("2 1"), input::parse_integer(q)), InputError) << q;
}

TEST(Reduce, KeepsTheOddPrimesOfTheFirstInvariant) {
  EXPECT_THAT(reduce(input::parse_curve("0 2"), 7).invariants, testing::ElementsAre(3, 3));
}

}  // namespace
}  // namespace ectors::test
