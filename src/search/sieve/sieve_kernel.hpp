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
  std::size_t first_look;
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

/// The rows of one test, or of the terms of a search.
struct StackPatterns {
  std::vector<LinePattern> patterns;
  std::size_t first_look = 0;
};

/// One chunk of many lines. Their rows of one chunk fit in the cache.
struct ListJob {
  /// Where the rows of each start.
  std::span<const Offsets> lines;
  std::span<const StackPatterns> stacks;
  /// The place in the list at which the chunk starts.
  std::uint32_t first_j;
};

/// Some survivors among 64 neighbours in a list.
struct ListHit {
  /// Bit i is for the place j + i.
  std::uint64_t bits;
  /// For each byte of those, the tests that any of its members passes, or else what the sum of its
  /// one member has over the cut-off.
  std::uint64_t bytes;
  std::uint32_t j;
  std::uint16_t line;
};

struct SieveHit {
  std::uint16_t class_number;
  /// Counted from the start of the job.
  std::uint32_t j;
};

/// The sums of a search are modulo 256. One passes if it is the cut-off plus less than this.
inline constexpr std::uint8_t score_window = 160;

/// Takes bytes from any places of a table. Each vector of them is put together from pieces of the
/// table, each of which is shuffled.
struct GatherJob {
  static constexpr std::size_t piece_size = 16;
  static constexpr std::uint8_t none = 0x80;

  /// For each vector, the number of pieces.
  std::vector<std::uint8_t> sizes;
  /// Where each piece starts.
  std::vector<std::uint32_t> starts;
  /// For each piece and lane, a place in the piece, or `none`.
  std::vector<std::uint8_t> shuffles;
};

struct SieveKernel {
  /// In sixteenths of a bit: enough to expect a survivor in one chunk of eight, so that the first
  /// look at a chunk is mostly the last.
  [[nodiscard]] Word wanted_strength() const { return 16 * (bit_length(chunk) + 2); }

  /// The number of bytes in a vector.
  [[nodiscard]] std::size_t lanes() const { return chunk / 32; }

  /// Appends what survives every pattern.
  void (*run)(const SieveJob& job, std::vector<SieveHit>& hits);
  /// The same for any of the stacks, the k-th of which is test k.
  void (*run_list)(const ListJob& job, std::vector<ListHit>& hits);
  /// Writes the AND of patterns with the periods p and q, for one period pq and one chunk more.
  void (*combine)(const std::uint8_t* first, std::size_t p, const std::uint8_t* second,
                  std::size_t q, std::uint8_t* both);
  /// Appends the sums that pass, of one stack of bytes. Its i-th pattern is of the i-th prime.
  void (*score)(const ListJob& job, std::uint8_t cutoff, std::vector<ListHit>& hits);
  void (*gather)(const GatherJob& job, const std::uint8_t* table, std::uint8_t* bytes);
  /// Writes bit k of each of a chunk of bytes.
  void (*pack)(const std::uint8_t* bytes, std::size_t k, std::uint8_t* bits);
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
