#include <gmock/gmock.h>

#include <map>
#include <set>

#include "base/strings.hpp"
#include "input/text/family_text.hpp"
#include "search/scan/family_scanner.hpp"
#include "search/scan/scan.hpp"
#include "search/sieve/family_sieve.hpp"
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
  const auto keep = [&](const Position& position) { return left.insert(position).second; };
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

  // Survivors are said to be dear, so that even a small box repays many primes.
  constexpr double seconds_per_survivor = 1e-3;
  for (const SieveKernel& kernel : all_sieve_kernels()) {
    const FamilySieve sieve(family, kernel);
    int lists = 0;
    int intervals = 0;
    const std::vector<SievePlan> plans = sieve.plans_for(box, seconds_per_survivor);
    double fewest_parts = HUGE_VAL;
    for (const SievePlan& plan : plans) {
      if (plan.line == SievePlan::Line::interval)
        fewest_parts = std::min(fewest_parts, plan.parts.count());
    }
    for (const SievePlan& plan : plans) {
      const bool is_list = plan.line == SievePlan::Line::list;
      // The first removes nothing, and some plans of intervals build thousands of tables.
      if (is_list ? plan.primes == 0 : plan.parts.count() > std::max(30.0, fewest_parts)) continue;
      ++(is_list ? lists : intervals);
      const std::set<Position> left = left_by(sieve, plan);
      EXPECT_TRUE(std::ranges::includes(left, wanted)) << kernel.target << ' ' << plan.axis;
      EXPECT_LT(left.size() - wanted.size(), orders.size() / 2) << plan.axis;
    }
    EXPECT_GT(lists, 0);
    EXPECT_GT(intervals, 0);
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
  for (const SievePlan& plan : sieve.lists().plans_for(box, 1e-3)) {
    if (plan.primes == 0) continue;
    std::set<Position> left = left_by(sieve, plan);
    const Position middle = *std::next(left.begin(), std::ssize(left) / 2);
    const double seconds = sieve.lists().table_seconds(plan) / 4;
    const SievePlan piece = sieve.lists().piece_of(plan, middle, seconds);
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

TEST(FamilySieve, AnInterruptStopsTheBuildingOfRowsWhichCanThenGoOn) {
  const auto space = space_of(input::parse_family_equation("[0,-a-b,0,a*b,0]"));
  const FamilySieve sieve(*space->family());
  const SievePlan plan = sieve.lists().plans_for(Rectangle{{1, 60}, {1, 60}}, 1e-3).back();
  const Control interrupted{.check_interrupt = [] { throw Interrupted(); }};
  const auto any = [](const Position& /*position*/) { return true; };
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
