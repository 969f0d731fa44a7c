#include <gmock/gmock.h>

#include <random>

#include "input/text/family_text.hpp"
#include "search/geometry/box_set.hpp"
#include "search/nagao/nagao_settings.hpp"
#include "search/nagao/term_table.hpp"
#include "search/sieve/reductions.hpp"
#include "search/space/parameter_space.hpp"
#include "support/kernels.hpp"
#include "support/namespaces.hpp"

namespace ectors::test {
namespace {

/// The corners of a box, where the values are largest, and then random positions.
std::vector<Position> corners_and_others(const Box& box, std::size_t size) {
  std::vector<Position> positions(std::size_t{1} << box.dimension());
  for (std::size_t i = 0; i < positions.size(); ++i) {
    for (std::size_t axis = 0; axis < box.dimension(); ++axis)
      positions[i][axis] = (i >> axis & 1) == 0 ? box[axis].lo : box[axis].hi;
  }
  std::mt19937_64 random(1);
  while (positions.size() < size) positions.push_back(BoxSet(box).random_position(random));
  return positions;
}

void expect_residues_of_the_models(const char* curve, const std::set<std::string>& rational,
                                   const Box& box) {
  const auto space = space_of(input::parse_family_equation(curve), rational);
  const Family& family = *space->family();
  // More than one block, and a last one that is not whole.
  const std::vector<Position> members = corners_and_others(box, 301);
  std::vector<ShortCurve<Integer>> models;
  models.reserve(members.size());
  for (const Position& member : members) models.push_back(family.short_model(member));

  const std::span<const Word> primes = primes_up_to(max_search_primes);
  // The product of the two primes before 5792 is just within the largest modulus.
  for (const std::size_t first : {std::size_t{1}, std::size_t{8}, std::size_t{50},
                                  primes_up_to(5792).size() - 2, primes.size() - 1}) {
    for (const SieveKernel& kernel : all_sieve_kernels()) {
      Reductions reductions(family, box, kernel.arrays);
      reductions.assign(members);
      for (std::size_t n = 0; n < members.size() && reductions.model(n); ++n)
        ASSERT_EQ(widened(*reductions.model(n)), models[n]) << curve;
      const std::size_t taken = reductions.take(primes.subspan(first));
      ASSERT_GT(taken, 0);
      for (const Word p : primes.subspan(first, taken)) {
        std::vector<std::int32_t> expected;
        expected.reserve(models.size());
        for (const auto& [a, b] : models) expected.push_back(mod(a, p) * p + mod(b, p));
        ASSERT_TRUE(std::ranges::equal(reductions.modulo(p, p), expected))
            << curve << " modulo " << p << " with " << kernel.target;
      }
    }
  }
}

TEST(Reductions, AreThoseOfTheModelsOverZOnEveryVectorTarget) {
  constexpr Word far = 1'000'000'000'000'000'000;
  // The largest value that goes into an array as it is.
  constexpr Word edge = ResidueArrays::max_modulus / 2;
  const auto cube = [](std::size_t dimension, Word radius) {
    return Box(std::vector(dimension, Interval<Word>{-radius, radius}));
  };
  for (const Word radius : {Word{1}, Word{50}, Word{120}, Word{4096}, edge, edge + 1, far}) {
    expect_residues_of_the_models("[a1,a2,a3,a4,a6]", {}, cube(5, radius));
    expect_residues_of_the_models("[p*q*r*s*t*u,(p+q+r+s+t+u)^3]", {}, cube(6, radius));
    expect_residues_of_the_models("[1-c,-b,-b,0,0]", {"b", "c"}, cube(4, radius));
    expect_residues_of_the_models("[(10^30+7)*(t+1)^40,-(t-3)^60]", {}, cube(1, radius));
    expect_residues_of_the_models("[0,t]", {}, cube(1, radius));
  }
}

TEST(Reductions, KnowTheModelsOnlyWhereDoublesHoldThem) {
  const auto space = space_of(input::parse_family_equation("[1,t^2]"));
  for (const auto& [t, is_known] : {std::pair(Word{1} << 24, true), {Word{1} << 27, false}}) {
    const std::array<Position, 1> members{{{t - 1}}};
    Reductions reductions(*space->family(), Box::at(members[0], 1), best_array_kernel());
    reductions.assign(members);
    EXPECT_EQ(reductions.model(0),
              is_known ? std::optional(ShortCurve<Word>{1, (t - 1) * (t - 1)}) : std::nullopt);
  }
}

}  // namespace
}  // namespace ectors::test
