// Where the sieve's time goes: one tile whole, and beside it each part that could limit it.
#include <benchmark/benchmark.h>

#include <array>
#include <vector>

#include "math/torsion/hensel_method.hpp"
#include "search/scan/plane_scanner.hpp"
#include "search/sieve/plane_sieve.hpp"
#include "support/namespaces.hpp"

namespace ectors::test {
namespace {

constexpr Rectangle tile{{500'000, 501'999}, {-1'000'000, 1'000'000}};

void whole_tile(benchmark::State& state) {
  for (auto round : state)
    benchmark::DoNotOptimize(PlaneScanner().tile_scanner(Engine::sieve, tile, {}).attempt(tile));
}

void trivial_survivors(benchmark::State& state) {
  Candidates futile = PlaneSieve().candidates(tile);
  std::erase_if(futile, [](const auto& curve) {
    return hensel_torsion(curve).value().group != Group::trivial;
  });
  for (auto round : state) {
    for (const auto& curve : futile) benchmark::DoNotOptimize(hensel_torsion(curve));
  }
}

/// How often the kernel applies a pattern to a chunk of the tile before its first test for zero.
std::size_t patterns_applied() {
  static std::size_t count = 0;
  SieveKernel counter = best_sieve_kernel();
  counter.run = [](const SieveJob& job, std::vector<SieveHit>&) {
    count += job.classes.size() * job.chunks * (job.pairs->size + job.first_look);
  };
  count = 0;
  benchmark::DoNotOptimize(PlaneSieve(counter).candidates(tile));
  return count;
}

/// The tile's vector loads alone: unaligned, from the first-level cache, with nothing surviving.
void bare_loads(benchmark::State& state) {
  const std::array<std::uint8_t, 2 * max_chunk_bytes> zeros{};
  const std::array<std::uint8_t, phase_stride> phases{};
  std::vector<LinePattern> patterns;
  for (std::size_t i = 0; i < phase_stride; ++i) patterns.push_back({&zeros[i], i});
  const std::vector<std::uint16_t> classes(patterns_applied() / patterns.size());
  const SieveKernel kernel = best_sieve_kernel();
  std::vector<SieveHit> hits;
  const std::array<std::uint16_t, max_pairs> pair_phases{};
  const PairedPatterns no_pairs{.phases = pair_phases.data()};
  for (auto round : state)
    kernel.run({classes, phases.data(), patterns, patterns.size(), 1, nullptr, nullptr, &no_pairs},
               hits);
  state.counters["curves_per_load"] =
      static_cast<double>(tile.area()) / static_cast<double>(4 * classes.size() * patterns.size());
}

BENCHMARK(whole_tile);
BENCHMARK(trivial_survivors);
BENCHMARK(bare_loads);

}  // namespace
}  // namespace ectors::test

BENCHMARK_MAIN();
