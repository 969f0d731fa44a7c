// Each prime gives a run of bits, one for each curve of a chunk, which is 0 where the prime rules
// the curve out. The kernel ANDs those runs in registers, and leaves a chunk as soon as it is all
// zeros. For a search it adds runs of bytes instead.
#include "search/sieve/sieve_kernel.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cstring>
#include <string>

#include "ectors/error.hpp"
#include "search/sieve/sieve_tables.hpp"

// Highway compiles the rest of this file once for each target.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "search/sieve/sieve_kernel.cpp"
#include <hwy/foreach_target.h>

#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace ectors::search::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

// A chunk is four vectors: enough to hide the scalar loads that find a pattern's phase, and few
// enough that a chunk is soon all zeros.
using Bytes = hn::CappedTag<std::uint8_t, max_chunk_bytes / 4>;

using Chunk = std::array<std::uint64_t, max_chunk_bytes / 8>;

HWY_INLINE std::size_t words_in_chunk() { return (4 * hn::Lanes(Bytes()) + 7) / 8; }

using Vector = hn::Vec<Bytes>;

HWY_INLINE bool is_empty(Vector v0, Vector v1, Vector v2, Vector v3) {
  return hn::AllTrue(Bytes(), hn::Eq(hn::Or(hn::Or(v0, v1), hn::Or(v2, v3)), hn::Zero(Bytes())));
}

HWY_INLINE void store(Vector v0, Vector v1, Vector v2, Vector v3, Chunk& chunk) {
  const Bytes tag;
  auto* const bytes = reinterpret_cast<std::uint8_t*>(chunk.data());
  hn::StoreU(v0, tag, bytes);
  hn::StoreU(v1, tag, bytes + hn::Lanes(tag));
  hn::StoreU(v2, tag, bytes + 2 * hn::Lanes(tag));
  hn::StoreU(v3, tag, bytes + 3 * hn::Lanes(tag));
}

// The loop is bound by its vector loads, so the chunk stays in registers. It is passed on unless it
// is found to be empty before the last pattern.
template <class First, class BytesOf, class Take>
HWY_INLINE void sieve_chunk(const First& apply_first, std::span<const LinePattern> patterns,
                            std::size_t first_look, const BytesOf& bytes_of, const Take& take) {
  constexpr std::size_t between_looks = 4;
  const Bytes tag;
  const std::size_t lanes = hn::Lanes(tag);
  auto v0 = hn::Set(tag, 0xFF);
  auto v1 = v0;
  auto v2 = v0;
  auto v3 = v0;
  const auto apply = [&](const std::uint8_t* bytes) HWY_ATTR {
    v0 = hn::And(v0, hn::LoadU(tag, bytes));
    v1 = hn::And(v1, hn::LoadU(tag, bytes + lanes));
    v2 = hn::And(v2, hn::LoadU(tag, bytes + 2 * lanes));
    v3 = hn::And(v3, hn::LoadU(tag, bytes + 3 * lanes));
  };
  apply_first(apply);
  for (std::size_t size = first_look;; size = std::min(between_looks, patterns.size())) {
    for (const LinePattern& pattern : patterns.first(size)) apply(bytes_of(pattern));
    patterns = patterns.subspan(size);
    if (patterns.empty()) break;
    if (is_empty(v0, v1, v2, v3)) return;
  }
  take(v0, v1, v2, v3);
}

void report_ones(const Chunk& chunk, SieveHit first, std::vector<SieveHit>& hits) {
  for (std::size_t i = 0; i < words_in_chunk(); ++i) {
    for (std::uint64_t word = chunk[i]; word != 0; word &= word - 1) {
      hits.push_back({first.class_number,
                      static_cast<std::uint32_t>(first.j + 64 * i + std::countr_zero(word))});
    }
  }
}

HWY_INLINE void next_phases(const SieveJob& job, const std::uint8_t* phases, std::uint8_t* next) {
  const Bytes tag;
  for (std::size_t i = 0; i < phase_stride; i += hn::Lanes(tag)) {
    const auto phase = hn::LoadU(tag, phases + i);
    const auto back = hn::LoadU(tag, job.steps_back + i);
    hn::StoreU(hn::IfThenElse(hn::Lt(phase, back), hn::Add(phase, hn::LoadU(tag, job.steps + i)),
                              hn::Sub(phase, back)),
               tag, next + i);
  }
}

HWY_INLINE void next_phases(const PairedPatterns& pairs, const std::uint16_t* phases,
                            std::uint16_t* next) {
  const hn::CappedTag<std::uint16_t, max_pairs> tag;
  for (std::size_t i = 0; i < max_pairs; i += hn::Lanes(tag)) {
    const auto sum = hn::Add(hn::LoadU(tag, phases + i), hn::LoadU(tag, &pairs.steps[i]));
    hn::StoreU(hn::Min(sum, hn::Sub(sum, hn::LoadU(tag, &pairs.periods[i]))), tag, next + i);
  }
}

void combine_patterns(const std::uint8_t* first, std::size_t p, const std::uint8_t* second,
                      std::size_t q, std::uint8_t* both) {
  const Bytes tag;
  const std::size_t lanes = hn::Lanes(tag);
  const std::size_t p_step = 4 * lanes % p;
  const std::size_t q_step = 4 * lanes % q;
  for (std::size_t done = 0, i = 0, k = 0; done < p * q + 4 * lanes; done += 4 * lanes) {
    for (std::size_t part = 0; part < 4 * lanes; part += lanes)
      hn::StoreU(hn::And(hn::LoadU(tag, first + i + part), hn::LoadU(tag, second + k + part)), tag,
                 both + done + part);
    i = std::min(i + p_step, i + p_step - p);
    k = std::min(k + q_step, k + q_step - q);
  }
}

void run_job(const SieveJob& job, std::vector<SieveHit>& hits) {
  const std::size_t chunk_size = 32 * hn::Lanes(Bytes());
  // A chunk's phases are stored a turn early, so that reading them does not wait.
  alignas(phase_stride) std::array<std::array<std::uint8_t, phase_stride>, 2> buffers{};
  alignas(phase_stride) std::array<std::array<std::uint16_t, max_pairs>, 2> pair_buffers{};
  Chunk left{};
  for (const std::uint16_t class_number : job.classes) {
    const std::uint8_t* phases = job.phases + class_number * phase_stride;
    const std::uint16_t* pair_phases = job.pairs->phases + class_number * max_pairs;
    for (std::size_t chunk = 0; chunk < job.chunks; ++chunk) {
      std::uint8_t* const next = buffers[chunk % 2].data();
      std::uint16_t* const next_for_pairs = pair_buffers[chunk % 2].data();
      if (chunk + 1 < job.chunks) {
        next_phases(job, phases, next);
        next_phases(*job.pairs, pair_phases, next_for_pairs);
      }
      const auto apply_pairs = [&](const auto& apply) HWY_ATTR {
        for (std::size_t i = 0; i < job.pairs->size; ++i)
          apply(job.pairs->bytes[i] + pair_phases[i]);
      };
      const auto bytes_of = [&](const LinePattern& pattern) {
        return pattern.bytes + phases[pattern.prime_index];
      };
      const auto report = [&](auto... vectors) HWY_ATTR {
        if (is_empty(vectors...)) return;
        store(vectors..., left);
        report_ones(left, {class_number, static_cast<std::uint32_t>(chunk * chunk_size)}, hits);
      };
      sieve_chunk(apply_pairs, job.patterns, job.first_look, bytes_of, report);
      phases = next;
      pair_phases = next_for_pairs;
    }
  }
}

struct LiveChunk {
  Chunk bits;
  /// For each byte of those, the tests that it has a survivor of.
  Chunk tests;
  std::uint16_t line;
};

/// Returns whether anything survives.
HWY_INLINE bool sieve_list_chunk(std::span<const StackPatterns> stacks, const Offsets& rows,
                                 LiveChunk& chunk) {
  const Vector none = hn::Zero(Bytes());
  Vector b0 = none, b1 = none, b2 = none, b3 = none;
  Vector t0 = none, t1 = none, t2 = none, t3 = none;
  for (std::size_t k = 0; k < stacks.size(); ++k) {
    const auto add = [k](Vector left, Vector& bits, Vector& tests) HWY_ATTR {
      const auto is_gone = hn::Eq(left, hn::Zero(Bytes()));
      bits = hn::Or(bits, left);
      tests = hn::Or(tests, hn::IfThenZeroElse(is_gone, hn::Set(Bytes(), 1U << k)));
    };
    sieve_chunk(
        [](const auto& /*apply*/) {}, stacks[k].patterns, stacks[k].first_look,
        [&](const LinePattern& pattern) { return pattern.bytes + rows[pattern.prime_index]; },
        [&](Vector v0, Vector v1, Vector v2, Vector v3) HWY_ATTR {
          add(v0, b0, t0);
          add(v1, b1, t1);
          add(v2, b2, t2);
          add(v3, b3, t3);
        });
  }
  store(b0, b1, b2, b3, chunk.bits);
  store(t0, t1, t2, t3, chunk.tests);
  return !is_empty(b0, b1, b2, b3);
}

// Which chunks and words have survivors cannot be foreseen, so each is kept or not with no branch.
void run_list_job(const ListJob& job, std::vector<ListHit>& hits) {
  constexpr std::size_t chunks_at_once = 16;
  std::array<LiveChunk, chunks_at_once> chunks{};
  std::array<ListHit, chunks_at_once * max_chunk_bytes / 8> words;
  for (std::size_t line = 0; line < job.lines.size();) {
    std::size_t live = 0;
    for (; line < job.lines.size() && live < chunks.size(); ++line) {
      chunks[live].line = line;
      live += sieve_list_chunk(job.stacks, job.lines[line], chunks[live]) ? 1 : 0;
    }
    std::size_t size = 0;
    for (const auto& [bits, tests, number] : std::span(chunks).first(live)) {
      for (std::size_t i = 0; i < words_in_chunk(); ++i) {
        words[size] = {bits[i], tests[i], static_cast<std::uint32_t>(job.first_j + 64 * i), number};
        size += bits[i] != 0 ? 1 : 0;
      }
    }
    hits.insert(hits.end(), words.begin(), words.begin() + size);
  }
}

template <class Mask>
HWY_INLINE std::uint64_t bits_of(Mask mask) {
  std::uint64_t bits = 0;
  hn::StoreMaskBits(Bytes(), mask, reinterpret_cast<std::uint8_t*>(&bits));
  return bits;
}

HWY_INLINE void report_scores(Vector excess, std::uint32_t j, std::uint16_t line,
                              std::vector<ListHit>& hits) {
  const Bytes tag;
  std::array<std::uint8_t, max_chunk_bytes / 4> bytes{};
  hn::StoreU(excess, tag, bytes.data());
  for (auto bits = bits_of(hn::Lt(excess, hn::Set(tag, score_window))); bits != 0; bits &= bits - 1)
    hits.push_back({1, bytes[std::countr_zero(bits)], j + std::countr_zero(bits), line});
}

void run_score_job(const ListJob& job, std::uint8_t cutoff, std::vector<ListHit>& hits) {
  const Bytes tag;
  const std::size_t lanes = hn::Lanes(tag);
  const std::span<const LinePattern> patterns = job.stacks[0].patterns;
  for (std::size_t line = 0; line < job.lines.size(); ++line) {
    auto v0 = hn::Set(tag, static_cast<std::uint8_t>(-cutoff));
    auto v1 = v0;
    auto v2 = v0;
    auto v3 = v0;
    for (std::size_t i = 0; i < patterns.size(); ++i) {
      const std::uint8_t* const bytes = patterns[i].bytes + job.lines[line][i];
      v0 = hn::Add(v0, hn::LoadU(tag, bytes));
      v1 = hn::Add(v1, hn::LoadU(tag, bytes + lanes));
      v2 = hn::Add(v2, hn::LoadU(tag, bytes + 2 * lanes));
      v3 = hn::Add(v3, hn::LoadU(tag, bytes + 3 * lanes));
    }
    if (hn::AllFalse(tag,
                     hn::Lt(hn::Min(hn::Min(v0, v1), hn::Min(v2, v3)), hn::Set(tag, score_window))))
      continue;
    report_scores(v0, job.first_j, line, hits);
    report_scores(v1, job.first_j + lanes, line, hits);
    report_scores(v2, job.first_j + 2 * lanes, line, hits);
    report_scores(v3, job.first_j + 3 * lanes, line, hits);
  }
}

void gather_bytes(const GatherJob& job, const std::uint8_t* table, std::uint8_t* bytes) {
  const Bytes tag;
  const std::uint32_t* start = job.starts.data();
  const std::uint8_t* shuffle = job.shuffles.data();
  for (const std::uint8_t size : job.sizes) {
    auto gathered = hn::Zero(tag);
    for (const auto* const end = start + size; start != end; ++start, shuffle += hn::Lanes(tag)) {
      gathered = hn::Or(gathered, hn::TableLookupBytesOr0(hn::LoadDup128(tag, table + *start),
                                                          hn::LoadU(tag, shuffle)));
    }
    hn::StoreU(gathered, tag, bytes);
    bytes += hn::Lanes(tag);
  }
}

void pack_bits(const std::uint8_t* bytes, std::size_t k, std::uint8_t* bits) {
  const Bytes tag;
  const std::size_t lanes = hn::Lanes(tag);
  const auto bit = hn::Set(tag, static_cast<std::uint8_t>(1U << k));
  // A vector may have as little as one lane.
  const std::size_t step = std::max<std::size_t>(lanes, 8);
  for (std::size_t start = 0; start < 32 * lanes; start += step) {
    std::uint64_t word = 0;
    for (std::size_t i = 0; i < step; i += lanes)
      word |= bits_of(hn::TestBit(hn::LoadU(tag, bytes + start + i), bit)) << i;
    std::memcpy(bits + start / 8, &word, step / 8);
  }
}

SieveKernel describe_kernel() {
  return {run_job,
          run_list_job,
          combine_patterns,
          run_score_job,
          gather_bytes,
          pack_bits,
          static_cast<std::int64_t>(32 * hn::Lanes(Bytes())),
          hwy::TargetName(HWY_TARGET),
          best_array_kernel()};
}

}  // namespace ectors::search::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace ectors::search {

HWY_EXPORT(describe_kernel);

SieveKernel best_sieve_kernel() { return HWY_DYNAMIC_DISPATCH(describe_kernel)(); }

void limit_vector_target(std::string_view target) {
  std::string known;
  for (const std::int64_t bit : hwy::SupportedAndGeneratedTargets()) {
    // Highway gives better targets lower bits.
    if (target == hwy::TargetName(bit)) return hwy::DisableTargets(bit - 1);
    known += std::string(" ") + hwy::TargetName(bit);
  }
  throw InputError("this CPU has no vector target '" + std::string(target) + "'; it has" + known);
}

}  // namespace ectors::search
#endif
