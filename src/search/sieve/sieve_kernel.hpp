// The vector loop of the sieve, compiled once for each instruction set and chosen at run time.
#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

#include "base/namespaces.hpp"
#include "math/arith/integer.hpp"
#include "search/sieve/array_kernel.hpp"

namespace ectors::search {

struct LinePattern {
  /// The pattern at the first j of the job, before a class's phase is added.
  const std::uint8_t* bytes;
  std::size_t prime_index;
};

/// The most pairs of primes whose patterns a job combines.
inline constexpr std::size_t max_pairs = 16;

/// Patterns of two primes each, which halve the loads. Each has its own place among the phases.
struct PairedPatterns {
  std::size_t size = 0;
  std::array<const std::uint8_t*, max_pairs> bytes{};
  /// For each class, `max_pairs` phases.
  const std::uint16_t* phases = nullptr;
  std::array<std::uint16_t, max_pairs> periods{};
  /// From one chunk to the next.
  std::array<std::uint16_t, max_pairs> steps{};
};

/// A run of chunks of j, for one test, on one line.
struct SieveJob {
  /// The numbers of the classes that the wheel left.
  std::span<const std::uint16_t> classes;
  const std::uint8_t* phases;
  std::span<const LinePattern> patterns;
  /// How many patterns most likely clear a chunk: none is looked at before these are applied.
  std::size_t first_phase;
  std::size_t chunks;
  /// From one chunk to the next, each phase goes up by its step or else down by the rest of its
  /// prime.
  const std::uint8_t* steps;
  const std::uint8_t* steps_back;
  /// These come before `patterns`.
  const PairedPatterns* pairs;
};

/// For each prime, a place in its table.
using Offsets = std::array<std::uint32_t, 64>;

/// One chunk of a list, for one test, on many lines. Their rows of one chunk fit in the cache.
struct ListJob {
  /// Where the rows of each start.
  std::span<const Offsets> lines;
  std::span<const LinePattern> patterns;
  std::size_t first_phase;
  /// The place in the list at which the chunk starts.
  std::uint32_t first_j;
};

struct SieveHit {
  std::uint16_t class_number;
  /// Counted from the start of the job.
  std::uint32_t j;
};

/// Many chunks of bytes, each the sum of one chunk from every prime's table.
struct ScoreJob {
  std::span<const std::uint8_t* const> tables;
  /// A chunk starts at the sum of this and one of `chunks`.
  const Offsets* common;
  std::span<const Offsets> chunks;
  /// The sums are modulo 256. One passes if it is the cut-off plus less than `score_window`.
  std::uint8_t cutoff;
};

inline constexpr std::uint8_t score_window = 160;

struct ScoreHit {
  std::uint32_t chunk;
  /// In that chunk.
  std::uint16_t place;
  /// Over the cut-off.
  std::uint8_t excess;
};

struct SieveKernel {
  /// In sixteenths of a bit: enough to expect a survivor in one chunk of eight, so that the first
  /// look at a chunk is mostly the last.
  [[nodiscard]] Word wanted_strength() const { return 16 * (bit_length(chunk) + 2); }

  /// Appends what survives every pattern.
  void (*run)(const SieveJob& job, std::vector<SieveHit>& hits);
  /// The class of each hit is the number of its line, and its j is its place in the list.
  void (*run_list)(const ListJob& job, std::vector<SieveHit>& hits);
  /// Writes the AND of patterns with the periods p and q, for one period pq and one chunk more.
  void (*combine)(const std::uint8_t* first, std::size_t p, const std::uint8_t* second,
                  std::size_t q, std::uint8_t* both);
  /// Appends the sums that pass. A chunk has a byte for each eight j of the others.
  void (*score)(const ScoreJob& job, std::vector<ScoreHit>& hits);
  /// The number of j in a chunk.
  std::int64_t chunk;
  std::string_view target;
  ArrayKernel arrays;
};

/// The kernel for the widest vectors that this CPU has.
SieveKernel best_sieve_kernel();

/// Makes `best_sieve_kernel` choose nothing better than the named target, such as "AVX2".
/// Throws InputError if this CPU cannot run it. Not thread-safe.
void limit_vector_target(std::string_view target);

}  // namespace ectors::search
