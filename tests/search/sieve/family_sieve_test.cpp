#include <gmock/gmock.h>

#include <map>
#include <set>

#include "base/strings.hpp"
#include "input/text/family_text.hpp"
#include "search/scan/family_scanner.hpp"
#include "search/scan/scan.hpp"
#include "search/sieve/family_sieve.hpp"
#include "search/sieve/second_phase.hpp"
#include "support/kernels.hpp"
#include "support/namespaces.hpp"
#include "support/oracle.hpp"

namespace ectors::test {
namespace {

struct SievedRegion {
  std::string ainvs;
  std::set<std::string> rational;
  std::vector<Interval<Word>> sides;

  friend std::ostream& operator<<(std::ostream& out, const SievedRegion& region) {
    return out << region.ainvs;
  }
};

/// By PARI, the order of the torsion of each member of the box, or 0 if it is singular.
std::map<Position, int> orders_by_pari(const Family& family, const SievedRegion& region) {
  std::vector<std::string> sides;
  for (const auto& [lo, hi] : region.sides)
    sides.push_back("[" + std::to_string(lo) + "," + std::to_string(hi) + "]");
  std::string condition = "1";
  std::vector<std::string> values;
  for (const auto& [name, is_rational, axis] : family.parameters()) {
    const std::string r = "v[" + std::to_string(axis + 1) + "]";
    const std::string s = is_rational ? "v[" + std::to_string(axis + 2) + "]" : "1";
    condition.append(" && gcd(").append(r).append(",").append(s).append(") == 1");
    values.push_back(joined(std::vector{name, " = " + r, "/" + s}, ""));
  }
  const std::vector<std::string> lines = pari(
      "forvec(v = [" + joined(sides, ",") + "], if(" + condition + ", my(" + joined(values, ",") +
      ", E = ellinit(" + region.ainvs + ")); print(if(#E, elltors(E)[1], 0))))");
  std::map<Position, int> orders;
  static_cast<void>(Box(region.sides).for_each([&](const Position& position) {
    if (family.is_member(position)) orders.emplace(position, std::stoi(lines.at(orders.size())));
    return true;
  }));
  EXPECT_EQ(orders.size(), lines.size());
  return orders;
}

/// What a plan leaves of a box. Each part is one tile or, along its last axis, two.
std::set<Position> left_by(const FamilySieve& sieve, const SievePlan& plan) {
  std::set<Position> left;
  const auto keep = [&](const Position& position, const auto&... /*model*/) {
    return left.insert(position).second;
  };
  for (BoxSet rest = plan.parts.whole(); !rest.empty();) {
    Box tile = *rest.begin() & plan.parts.part_at(rest.begin()->first());
    Interval<Word>& side = tile[tile.dimension() - 1];
    if (side.lo == plan.parts.whole()[tile.dimension() - 1].lo) side.hi -= side.size() / 3;
    rest = rest - tile;
    const std::vector<Box> singular_lines = sieve.sieve(tile, plan, keep).value();
    for (const Box& line : singular_lines) static_cast<void>(line.for_each(keep));
  }
  return left;
}

/// A proof that takes so long makes the second phase go on for as long as it removes anything.
constexpr double dear = 1;

/// The first plan removes nothing, and some build thousands of tables.
std::vector<SievePlan> plans_worth_testing(const FamilySieve& sieve, const Box& box) {
  std::vector<SievePlan> plans = sieve.plans_for(box, dear);
  plans.erase(plans.begin());
  double fewest_parts = HUGE_VAL;
  for (const SievePlan& plan : plans) {
    if (plan.line == SievePlan::Line::interval)
      fewest_parts = std::min(fewest_parts, plan.parts.count());
  }
  std::erase_if(plans, [&](const SievePlan& plan) {
    return plan.parts.count() > std::max(30.0, fewest_parts);
  });
  return plans;
}

/// With the first phase alone, so that what they leave does not depend on the batches.
std::vector<SievePlan> list_plans(const FamilySieve& sieve, const Box& box) {
  std::vector<SievePlan> plans = plans_worth_testing(sieve, box);
  std::erase_if(plans, [](const SievePlan& plan) { return plan.line != SievePlan::Line::list; });
  for (SievePlan& plan : plans) {
    plan.primes = 9;
    plan.proof_seconds = 0;
  }
  return plans;
}

class FamilySieveOn : public testing::TestWithParam<SievedRegion> {};

TEST_P(FamilySieveOn, EveryPlanLeavesTheExceptionalMembersAndRemovesTheOthers) {
  const auto space = space_of(input::parse_family_equation(GetParam().ainvs), GetParam().rational);
  const Family& family = *space->family();
  const Box box(GetParam().sides);
  const int generic = order(family.generic().group);
  const std::map<Position, int> orders = orders_by_pari(family, GetParam());
  std::set<Position> wanted;
  for (const auto& [position, order] : orders) {
    if (order != generic) wanted.insert(position);
  }
  ASSERT_FALSE(wanted.empty());

  for (const SieveKernel& kernel : all_sieve_kernels()) {
    const FamilySieve sieve(family, kernel);
    std::set<SievePlan::Line> lines;
    for (SievePlan plan : plans_worth_testing(sieve, box)) {
      lines.insert(plan.line);
      // Each phase is to do the work alone, and then both together.
      for (const auto& [primes, proof_seconds] : {std::pair(9, 0.0), {1, dear}, {5, dear}}) {
        if (plan.line == SievePlan::Line::none && primes != 1) continue;
        plan.primes = plan.line == SievePlan::Line::none ? 0 : primes;
        plan.proof_seconds = proof_seconds;
        const std::set<Position> left = left_by(sieve, plan);
        EXPECT_TRUE(std::ranges::includes(left, wanted)) << kernel.target << ' ' << plan.axis;
        EXPECT_LT(left.size() - wanted.size(), orders.size() / 2) << plan.axis << ' ' << primes;
      }
    }
    EXPECT_EQ(lines.size(), 3);
  }

  std::map<Position, int> found;
  Frequencies<Integer> counts;
  scan(box, FamilyScanner({space, generic + 1}), Engine::sieve, {2}, [&](const Tile& tile) {
    for (const Row& row : tile.rows) found[row.position] = order(row.torsion.group);
    counts += tile.frequencies;
  });
  std::map<Position, int> expected = orders;
  std::erase_if(expected, [](const auto& member) { return member.second == 0; });
  EXPECT_EQ(counts.total().count, std::ssize(expected));
  std::erase_if(expected, [&](const auto& member) { return member.second == generic; });
  EXPECT_EQ(found, expected);
}

TEST_P(FamilySieveOn, APieceOfAPlanLeavesWhatThePlanLeavesThere) {
  const auto space = space_of(input::parse_family_equation(GetParam().ainvs), GetParam().rational);
  const FamilySieve sieve(*space->family());
  const Box box(GetParam().sides);
  std::size_t compared = 0;
  for (const SievePlan& plan : list_plans(sieve, box)) {
    std::set<Position> left = left_by(sieve, plan);
    const Position middle = *std::next(left.begin(), std::ssize(left) / 2);
    const double seconds = table_seconds(sieve.rows(), plan) / 4;
    const SievePlan piece = piece_of(sieve.rows(), plan, middle, seconds);
    ASSERT_TRUE(piece.parts.whole().contains(middle));
    EXPECT_TRUE(piece.parts.whole().volume() < box.volume());
    std::erase_if(left,
                  [&](const Position& member) { return !piece.parts.whole().contains(member); });
    // A singular line is left whole or member by member, as the tiles fall.
    const auto is_no_member = [&](const Position& at) { return !space->family()->is_member(at); };
    std::set<Position> left_of_piece = left_by(sieve, piece);
    std::erase_if(left, is_no_member);
    std::erase_if(left_of_piece, is_no_member);
    EXPECT_TRUE(left_of_piece == left) << plan.axis;
    compared += left.size();
  }
  EXPECT_GT(compared, 0);
}

TEST(SecondPhase, LeavesJustWhatPariAllowsAtItsFirstPrimes) {
  const auto space = space_of(input::parse_family_equation("[1-c,-b,-b,0,0]"), {"b"});
  const Box box({{-9, 9}, {1, 9}, {-9, 9}});
  // The product of the primes from 5 to 19 is the first modulus after one prime with rows.
  const std::vector<std::string> allowed = pari(
      "forvec(v = [[-9,9],[1,9],[-9,9]], if(gcd(v[1], v[2]) == 1, my(b = v[1] / v[2], c = v[3], "
      "E = ellinit([1-c,-b,-b,0,0]), n = 0); forprime(p = 5, 19, "
      "if(#E && v[2] % p && E.disc % p, n = gcd(n, ellcard(E, p)))); print(gcd(n, 210) > 1)))");
  for (const SieveKernel& kernel : all_sieve_kernels()) {
    const TestRows rows(*space->family(), kernel);
    std::vector<Position> members;
    static_cast<void>(box.for_each([&](const Position& position) {
      if (space->family()->is_member(position)) members.push_back(position);
      return true;
    }));
    ASSERT_EQ(members.size(), allowed.size());
    std::vector<Position> expected;
    for (std::size_t n = 0; n < members.size(); ++n) {
      if (allowed[n] == "1") expected.push_back(members[n]);
    }
    ASSERT_LT(expected.size(), members.size() / 2);
    // A proof is said to cost so little that only one product of primes repays.
    const SievePlan plan{.primes = 1, .proof_seconds = 1.001 * rows.tables().reduction_seconds()};
    std::vector<std::uint8_t> tests(members.size(), UINT8_MAX);
    const std::span left = SecondPhase(rows, box, plan).left_of({members, tests});
    EXPECT_TRUE(std::ranges::equal(left, expected)) << kernel.target;
  }
}

TEST(FamilySieve, ShortRangesGetFewRowsAndRelyOnTheSecondPhase) {
  const auto space = space_of(input::parse_family_equation("[a1,a2,a3,a4,a6]"));
  const FamilySieve sieve(*space->family());
  const Box box(std::vector(5, Interval<Word>{101, 112}));
  SievePlan plan =
      std::ranges::min(sieve.plans_for(box, cost::trivial_member), {}, &SievePlan::seconds);
  const std::size_t after_both = left_by(sieve, plan).size();
  plan.proof_seconds = 0;
  EXPECT_GT(left_by(sieve, plan).size(), 10 * after_both);
}

TEST(FamilySieve, AnInterruptStopsTheBuildingOfRowsWhichCanThenGoOn) {
  const auto space = space_of(input::parse_family_equation("[0,-a-b,0,a*b,0]"));
  const FamilySieve sieve(*space->family());
  const SievePlan plan = list_plans(sieve, Rectangle{{1, 60}, {1, 60}}).front();
  const Control interrupted{.check_interrupt = [] { throw Interrupted(); }};
  const auto any = [](const auto&... /*member*/) { return true; };
  EXPECT_THROW(static_cast<void>(sieve.sieve(plan.parts.first(), plan, any, interrupted)),
               Interrupted);
  EXPECT_TRUE(left_by(sieve, plan) == left_by(FamilySieve(*space->family()), plan));
}

constexpr Word distant = 1'000'000'000'000;
// The sieving primes up to 17 divide this.
constexpr Word smooth = 255'255;

INSTANTIATE_TEST_SUITE_P(
    Shapes, FamilySieveOn,
    testing::Values(
        SievedRegion{"[0,-a-b,0,a*b,0]", {"a", "b"}, {{-9, 9}, {1, 9}, {-9, 9}, {1, 9}}},
        SievedRegion{"[1-c,-b,-b,0,0]", {"b", "c"}, {{-9, 9}, {1, 9}, {-9, 9}, {1, 9}}},
        SievedRegion{"[0,-a-b,0,a*b,0]",
                     {"a", "b"},
                     {{-9, 9}, {smooth - 2, smooth + 2}, {-9, 9}, {smooth - 2, smooth + 2}}},
        SievedRegion{
            "[0,a,0,b,c]", {"a", "b", "c"}, {{-3, 3}, {1, 3}, {-3, 3}, {1, 3}, {-5, 5}, {1, 5}}},
        SievedRegion{"[0,-d-d*t,0,d^2*t,0]", {"t"}, {{-20, 20}, {-16, 16}, {1, 9}}},
        SievedRegion{
            "[0,s,0,t,s*t+u]", {"s"}, {{-6, 6}, {1, 6}, {-distant, 12 - distant}, {-6, 6}}},
        SievedRegion{"[1-c+b,-b-a,-b-a,0,0]",
                     {},
                     {{-9, 9}, {distant, distant + 19}, {2 * distant, 2 * distant + 29}}},
        SievedRegion{"[p,q,r,s+t*u,t]", {}, {{0, 1}, {-1, 1}, {0, 2}, {-5, 5}, {-4, 4}, {-4, 4}}}));

}  // namespace
}  // namespace ectors::test
