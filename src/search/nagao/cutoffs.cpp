// A seeded sample of the region goes through the stages, and each cut-off is the partial sum that
// the wanted share of it reaches. That is a heuristic, and may drop a good member. But the cut-offs
// are fixed before the search, so its result does not depend on tiles, threads or shards.
#include "search/nagao/cutoffs.hpp"

#include <algorithm>
#include <functional>
#include <random>

#include "search/geometry/box_set.hpp"
#include "search/nagao/contenders.hpp"
#include "search/nagao/first_stage.hpp"
#include "search/parallel/pipeline.hpp"

namespace ectors::search {
namespace {

/// About so many members of the sample are to pass the first stage.
constexpr double sampled_contenders = 4000;

/// The greatest value that about so many of the sums reach.
Word cutoff_for(std::vector<Word> sums, double passing) {
  const auto place =
      static_cast<Word>(std::clamp(passing, 1.0, static_cast<double>(sums.size()))) - 1;
  std::ranges::nth_element(sums, sums.begin() + place, std::greater());
  return sums[place];
}

/// A random box of about so many positions. Its last sides make one list, whose rows then serve as
/// many lines as may be.
Box sample_box(const Box& whole, double positions, std::mt19937_64& random) {
  constexpr double list_size = 2048;
  Box box = Box::at(whole.first(), whole.dimension());
  const auto stretch = [&](std::size_t axis, double volume) {
    const double room =
        volume * static_cast<double>(box[axis].size()) / static_cast<double>(box.volume());
    box[axis].hi = box[axis].lo +
                   std::clamp(static_cast<Word>(room), box[axis].size(), whole[axis].size()) - 1;
  };
  for (std::size_t axis = box.dimension(); axis-- > 0;)
    stretch(axis, std::min(list_size, positions));
  for (std::size_t axis = 0; axis < box.dimension(); ++axis) stretch(axis, positions);
  for (std::size_t axis = 0; axis < box.dimension(); ++axis) {
    const auto shift = static_cast<Word>(
        random() % static_cast<std::uint64_t>(whole[axis].size() - box[axis].size() + 1));
    box[axis] = {box[axis].lo + shift, box[axis].hi + shift};
  }
  return box;
}

/// A sum that somewhat more than this share of the members reach, from a few of them.
Word rough_cutoff(const FirstStage& stage, const Family& family, const Box& box, double share) {
  constexpr std::size_t size = 3000;
  std::mt19937_64 random(1);
  const BoxSet positions(box);
  std::vector<Position> members;
  for (std::size_t tries = 0; members.size() < size && tries < 10 * size; ++tries) {
    const Position position = positions.random_position(random);
    if (family.is_member(position)) members.push_back(position);
  }
  const std::vector<Word> sums = stage.sums_at(members);
  return sums.empty() ? 0 : cutoff_for(sums, 2 * share * static_cast<double>(sums.size()) + 6);
}

struct Sample {
  double members = 0;
  /// Those that reach the rough cut-off.
  std::vector<Position> positions;
  std::vector<Word> sums;

  bool add(const Position& member, Word sum) {
    positions.push_back(member);
    sums.push_back(sum);
    return true;
  }
};

Sample first_stage_sample(const ParameterSpace& space, Word primes, const Box& whole, double share,
                          const Control& control) {
  constexpr std::size_t box_count = 16;
  const Family& family = *space.family();
  FirstStage stage(family, primes);
  const Word least = rough_cutoff(stage, family, whole, share);
  stage.set_cutoff(least);
  std::mt19937_64 random(1);
  std::vector<Box> boxes(box_count);
  for (Box& box : boxes) box = sample_box(whole, sampled_contenders / share / box_count, random);

  Sample sample;
  ordered_runs(
      box_count, 1, control.part(0, 0),
      [&](std::size_t i, std::size_t /*end*/) {
        Sample found{static_cast<double>(space.size(boxes[i]))};
        const SievePlan plan = stage.best_plan_for(boxes[i]);
        // A sum that is far too low wraps into the window.
        Sample doubtful;
        plan.parts.for_each_part([&](const Box& part) {
          static_cast<void>(stage.run(part, plan, [&](const Position& member, Word sum) {
            return (sum - least > score_window / 2 ? doubtful : found).add(member, sum);
          }));
        });
        const std::vector<Word> sums = stage.sums_at(doubtful.positions);
        for (std::size_t n = 0; n < sums.size(); ++n) {
          if (sums[n] == doubtful.sums[n]) found.add(doubtful.positions[n], sums[n]);
        }
        return found;
      },
      [&](const Sample& found) {
        sample.members += found.members;
        sample.positions.insert(sample.positions.end(), found.positions.begin(),
                                found.positions.end());
        sample.sums.insert(sample.sums.end(), found.sums.begin(), found.sums.end());
      });
  return sample;
}

/// The threads share out the primes, since their tables take most of the time.
void add_stage(Contenders& contenders, std::size_t first, std::size_t end, const Control& control) {
  constexpr std::size_t few = 1000;
  const Tables tables = contenders.size() <= few ? Tables::partial : Tables::whole;
  ordered_runs(
      end - first, (end - first) / 4 / control.threads + 1, control.part(0, 0),
      [&](std::size_t from, std::size_t to) {
        return contenders.terms(first + from, first + to, tables);
      },
      [&](const std::vector<Word>& terms) { contenders.add_terms(terms); });
}

}  // namespace

// Only IEEE arithmetic decides anything here.
std::vector<Word> choose_cutoffs(const ParameterSpace& space, const NagaoSettings& settings,
                                 const Box& box, const Control& control) {
  const Family& family = *space.family();
  const auto members = static_cast<double>(space.size(box));
  const auto wanted = static_cast<double>(std::max<Word>(settings.best, 100));
  const std::vector<std::size_t> ends = stage_ends(family, settings.primes);
  // The fewer primes the first stage has, the less it may drop.
  const double least_share = std::max(1e-4, 1 / static_cast<double>(Word{1} << ends[0] / 4));
  const double share = std::max(least_share, 1500 * wanted / members);
  if (share >= 1 || ends[0] < 2) return {};

  const Sample sample = first_stage_sample(space, settings.primes, box, share, control);
  if (sample.sums.empty()) return {};
  std::vector<Word> cutoffs{cutoff_for(sample.sums, share * sample.members)};
  Contenders contenders(family, box);
  for (std::size_t i = 0; i < sample.sums.size(); ++i) {
    if (sample.sums[i] >= cutoffs[0]) contenders.add(sample.positions[i], sample.sums[i]);
  }
  if (contenders.size() == 0) return {};

  // Each later stage drops two thirds, for as long as that leaves enough for the exact sum.
  const double scale = members / sample.members;
  const double fewest = std::max(50 * wanted / scale, 30.0);
  for (std::size_t stage = 1; stage < ends.size(); ++stage) {
    add_stage(contenders, ends[stage - 1], ends[stage], control);
    const double passing = std::max(static_cast<double>(contenders.size()) / 3, fewest);
    contenders.drop_below(cutoffs.emplace_back(cutoff_for(contenders.sums(), passing)));
  }
  return cutoffs;
}

}  // namespace ectors::search
