#include <gmock/gmock.h>

#include <map>
#include <random>

#include "input/text/family_text.hpp"
#include "math/curve/point_count.hpp"
#include "math/local/nagao_sum.hpp"
#include "search/nagao/first_stage.hpp"
#include "search/nagao/nagao_settings.hpp"
#include "search/nagao/term_table.hpp"
#include "search/space/parameter_space.hpp"
#include "support/kernels.hpp"
#include "support/namespaces.hpp"

namespace ectors::test {
namespace {

TEST(NagaoTerm, IsTheLogarithm) {
  for (const auto& [points, p] : std::vector<std::pair<Word, Word>>{
           {1, 2}, {5, 2}, {1, 3}, {7, 3}, {101, 101}, {8000, 8191}}) {
    EXPECT_NEAR(static_cast<double>(nagao_term(points, p)) * nagao_unit,
                std::log(static_cast<double>(points) / static_cast<double>(p)), 2e-15);
  }
}

TEST(TermTable, AgreesWithASumOfLegendreSymbols) {
  const std::span<const Word> primes = primes_up_to(max_search_primes);
  std::mt19937_64 random(1);
  for (std::size_t i = 2; i < primes.size();
       i = std::max(i + 1, i > 20 ? std::min(2 * i, primes.size() - 1) : 0)) {
    const Word p = primes[i];
    std::vector<ShortCurve<std::uint32_t>> curves;
    std::vector<std::optional<Word>> terms;
    for (Word k = 0; k < std::min<Word>(p * p, 900); ++k) {
      const auto any = [&] { return random() % 5 == 0 ? 0 : static_cast<Word>(random() % p); };
      const Word a = p < 30 ? k / p : any();
      const Word b = p < 30 ? k % p : any();
      const Word points = count_points_by_sum(a, b, p);
      curves.push_back({static_cast<std::uint32_t>(a), static_cast<std::uint32_t>(b)});
      terms.push_back(points == 0 ? std::nullopt : std::optional(nagao_term(points, p)));
    }
    const TermTable partial(p, curves);
    for (std::size_t k = 0; k < curves.size(); ++k) {
      const auto [a, b] = curves[k];
      ASSERT_EQ(TermTable::of(i).term(a, b), terms[k]) << a << ' ' << b << ' ' << p;
      ASSERT_EQ(partial.term(a, b), terms[k]) << a << ' ' << b << ' ' << p;
    }
  }
}

/// The definition of the first stage's sum, with no table.
Word plain_sum(const ParameterSpace& space, const Position& member, std::size_t primes) {
  const ShortCurve<Integer> model = space.family()->short_model(member);
  Word sum = 0;
  for (const Word p : primes_up_to(max_search_primes).subspan(1, primes)) {
    const auto has_pole = [p](const Rational& value) { return mod(value.denominator(), p) == 0; };
    const Word points = count_points_by_sum(mod(model.a, p), mod(model.b, p), p);
    if (points != 0 && std::ranges::none_of(space.values_of({member}), has_pole))
      sum += std::lround(rounded_terms_in_one *
                         std::log(static_cast<double>(points) / static_cast<double>(p)));
  }
  return sum;
}

void expect_plain_sums(const char* curve, const std::set<std::string>& rational, const Box& box,
                       std::map<SievePlan::Line, int>& plans_run) {
  constexpr Word bound = 100;
  constexpr Word cutoff = -3;
  const auto space = space_of(input::parse_family_equation(curve), rational);
  const Family& family = *space->family();
  std::map<Position, Word> expected;
  static_cast<void>(box.for_each([&](const Position& member) {
    const Word sum = family.is_member(member)
                         ? plain_sum(*space, member, first_stage_primes(family, bound))
                         : cutoff - 1;
    if (sum >= cutoff) expected[member] = sum;
    return true;
  }));
  ASSERT_GT(expected.size(), 100);
  std::vector<Position> members;
  std::vector<Word> sums;
  for (const auto& [member, sum] : expected) {
    members.push_back(member);
    sums.push_back(sum);
  }
  for (const SieveKernel& kernel : all_sieve_kernels()) {
    FirstStage stage(family, bound, kernel);
    stage.set_cutoff(cutoff);
    EXPECT_EQ(stage.sums_at(members), sums) << curve << ' ' << kernel.target;
    const std::vector<SievePlan> plans = stage.plans_for(box);
    ASSERT_FALSE(plans.empty());
    for (const SievePlan& plan : plans) {
      ++plans_run[plan.line];
      std::map<Position, Word> found;
      plan.parts.for_each_part([&](const Box& part) {
        EXPECT_TRUE(stage.run(part, plan, [&](const Position& member, Word sum) {
          return found.emplace(member, sum).second;
        }));
      });
      EXPECT_TRUE(found == expected) << curve << ' ' << kernel.target << ' ' << plan.axis;
    }
  }
}

TEST(FirstStage, EveryPlanOnEveryVectorTargetGivesThePlainSums) {
  std::map<SievePlan::Line, int> plans_run;
  expect_plain_sums("[1,-t,-t,0,0]", {"t"}, Rectangle{{-3, 3}, {1, 700}}, plans_run);
  expect_plain_sums("[-n^2,0]", {},
                    Box(std::vector{Interval<Word>{-1'000'000'900, -1'000'000'000}}), plans_run);
  expect_plain_sums("[0,-a-b,0,a*b,0]", {"a", "b"}, Box({{-2, 2}, {14, 16}, {-12, 12}, {1, 21}}),
                    plans_run);
  expect_plain_sums("[0,a,0,b,c]", {"b"}, Box({{1, 3}, {-5, 5}, {1, 3}, {1000, 1040}}), plans_run);
  EXPECT_GT(plans_run[SievePlan::Line::list], 0);
  EXPECT_GT(plans_run[SievePlan::Line::interval], 0);
}

}  // namespace
}  // namespace ectors::test
