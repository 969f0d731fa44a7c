#include "search/sieve/family_tables.hpp"

#include <cmath>
#include <cstdint>
#include <random>

#include "search/cost/cost_model.hpp"

namespace ectors::search {

FamilyTables::FamilyTables(const Family& family, const SieveKernel& kernel)
    : family_(family),
      kernel_(kernel),
      tests_(exception_tests(family.equation(), family.generic())) {
  // Even where the group cannot grow, the singular members must be found. No count has this
  // divisor, so only a bad prime passes.
  if (tests_.empty()) tests_.push_back({INT32_MAX});

  constexpr int second_phase_primes = 20;
  for (std::size_t k = 0; k < tests_.size(); ++k) {
    double& unsettled = unsettled_[k % max_tests];
    unsettled = std::max(unsettled, std::pow(tests_[k].share_divisible, second_phase_primes));
  }
  // Each factor of a high degree needs a reduction.
  const auto& [a, b] = family.short_forms();
  const Word factors =
      std::min<Word>(std::ssize(family.axes()), std::max(a.degree(), b.degree()) / 2);
  reduction_seconds_ =
      cost::survivor +
      cost::array_factor * static_cast<double>(2 * factors * (a.size() + b.size()));
}

const ResidueTable& FamilyTables::modulo(std::size_t i) const {
  Prime& prime = primes_[i];
  std::call_once(prime.is_reduced, [&] {
    prime.reduced = std::make_unique<ResidueTable>(family_, tests_, i, kernel_.arrays);
  });
  return *prime.reduced;
}

const FamilyTables::Shares& FamilyTables::shares(std::size_t i) const {
  std::call_once(primes_[i].is_sampled, [&] {
    constexpr std::size_t sample_size = 512;
    const ResidueTable& table = modulo(i);
    const auto& parameters = family_.parameters();
    std::mt19937_64 random(i);
    std::vector<Residues> points(sample_size);
    for (std::size_t n = 0; n < sample_size; ++n) {
      // The first parameter takes its residues in turn, so that alone it is counted nearly exactly.
      for (std::size_t k = 0; k < parameters.size(); ++k)
        points[n][k] =
            (k == 0 ? n : random()) % (table.prime().value() + (parameters[k].is_rational ? 1 : 0));
    }
    ResidueTable::Slice slice(table, points, 0, parameters.size());
    const std::span entries(slice.entries({}), sample_size);
    for (std::size_t k = 0; k < bits(); ++k) {
      const auto passing =
          std::ranges::count_if(entries, [k](int entry) { return (entry >> k & 1) != 0; });
      primes_[i].shares[k] = static_cast<double>(passing + 1) / (sample_size + 1);
    }
  });
  return primes_[i].shares;
}

Depth FamilyTables::depth_with(std::size_t primes) const {
  // What a survivor costs, over one that the second phase removes.
  const auto weight = [&](std::size_t k) { return 1 + 30 * unsettled_[k]; };
  double weakest = 0;
  for (std::size_t k = 0; k < bits(); ++k) {
    double left = weight(k);
    for (std::size_t i = 0; i < primes; ++i) left *= shares(i)[k];
    weakest = std::max(weakest, left);
  }

  // A row repays its reading while it removes about one member of a chunk. But the last rows are
  // the dearest to make.
  const double enough =
      std::clamp(0.5 / static_cast<double>(kernel_.chunk), weakest / 16, weakest / 2);

  Depth depth{std::vector<Depth::Stack>(bits())};
  for (std::size_t k = 0; k < bits(); ++k) {
    Depth::Stack& stack = depth.stacks[k];
    double left = 1;
    for (std::size_t i = 0; i < primes && weight(k) * left > enough; ++i) {
      if (shares(i)[k] < 1) stack.primes.push_back(i);
      left *= shares(i)[k];
    }
    // Of the primes that tell something, the small come first: their rows are fewer, and so more
    // often in the cache.
    constexpr double telling_share = 0.8;
    std::stable_partition(stack.primes.begin(), stack.primes.end(),
                          [&](std::size_t i) { return shares(i)[k] < telling_share; });
    for (double strength = 0; stack.first_look < stack.primes.size() &&
                              strength < static_cast<double>(kernel_.wanted_strength());)
      strength -= 16 * std::log2(shares(stack.primes[stack.first_look++])[k]);
    depth.left += left;
    depth.unsettled += left * unsettled_[k];
  }
  depth.left = std::min(depth.left, 1.0);
  // Each product of primes leaves about a third for the next.
  depth.seconds = 1.5 * depth.left * reduction_seconds_;
  return depth;
}

const Depth& FamilyTables::depth(std::size_t primes) const {
  KnownDepth& known = depths_[primes];
  std::call_once(known.is_known, [&] { known.depth = depth_with(primes); });
  return known.depth;
}

}  // namespace ectors::search
