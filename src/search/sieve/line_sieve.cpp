// The primes of the wheel rule out whole residue classes of a line. Each class that is left goes
// through the kernel, which ANDs the periodic pattern of every other prime. A bit is cleared only
// by a prime at which its curve fails the test, so the choice of wheel and of pairs changes only
// the time.
#include "search/sieve/line_sieve.hpp"

#include <bit>
#include <utility>

namespace ectors::search {
namespace {

constexpr LineSieve::PerPrime ones = [] {
  LineSieve::PerPrime all{};
  all.fill(1);
  return all;
}();

constexpr Word chunks_per_job = 64;

const std::uint8_t* bytes_of(const PatternTable& table, const LineSieve::PerPrime& rows,
                             const LineSieve::PerPrime& phases) {
  return &table.bytes[rows[table.prime_index] * table.stride + phases[table.prime_index]];
}

/// Each prime of the wheel removes some of the work, until the classes of a line are too short to
/// fill a chunk.
std::size_t best_wheel(Word length, Word chunk, const LineSieve::WheelShares& shares) {
  constexpr std::array<Word, max_wheel_primes> primes{3, 5, 7, 11, 13};
  std::size_t best = 0;
  auto least_chunks = static_cast<double>(ceil_div(length, chunk));
  Word wheel = 1;
  double classes_left = 1;
  for (std::size_t i = 0; i < primes.size(); ++i) {
    wheel *= primes[i];
    classes_left *= shares[i] * static_cast<double>(primes[i]);
    const double chunks = classes_left * static_cast<double>(ceil_div(length / wheel + 2, chunk));
    if (chunks < least_chunks) {
      least_chunks = chunks;
      best = i + 1;
    }
  }
  return best;
}

}  // namespace

LineSieve::LineSieve(SieveKernel kernel, const Interval<Word>& running, const WheelShares& shares)
    : kernel_(kernel),
      wheel_(Wheel::of_size(best_wheel(running.size(), kernel.chunk, shares))),
      running_(running),
      first_j_(floor_div(running.lo, wheel_.modulus)),
      primes_(ones),
      classes_(wheel_.classes.size() + 1),
      coarser_classes_(classes_.size()),
      combined_(max_pairs * (max_pair_period + 3 * max_chunk_bytes)) {
  for (std::size_t i = 0; i < wheel_.primes.size(); ++i) {
    const Word p = wheel_.primes[i];
    primes_[i] = static_cast<std::uint16_t>(p);
    unshifted_phases_[i] = static_cast<std::uint16_t>(mod(first_j_, p) * wheel_.eighths[i] % p);
    chunk_steps_[i] = static_cast<std::uint8_t>(kernel.chunk / 8 % p);
    chunk_steps_back_[i] = static_cast<std::uint8_t>(p - chunk_steps_[i]);
    job_steps_[i] = static_cast<std::uint16_t>(chunks_per_job * chunk_steps_[i] % p);
  }
  first_phases_ = unshifted_phases_;
}

void LineSieve::shift_by(const PerPrime& shifts, std::size_t count) {
  std::copy_n(shifts.begin(), wheel_.size, wheel_shifts_.begin());
  for (std::size_t i = wheel_.size; i < count; ++i) {
    const auto phase =
        static_cast<unsigned>(unshifted_phases_[i] + shifts[i] * wheel_.bytes_per_unit[i]);
    first_phases_[i] = static_cast<std::uint16_t>(phase % primes_[i]);
  }
}

LineSieve::PerPrime LineSieve::residues_of(Word n) const {
  PerPrime residues{};
  std::ranges::transform(wheel_.primes, residues.begin(),
                         [n](Word p) { return static_cast<std::uint16_t>(mod(n, p)); });
  return residues;
}

void LineSieve::add_one(PerPrime& residues) const { advance(residues, ones); }

void LineSieve::advance(PerPrime& residues, const PerPrime& steps) const {
  for (std::size_t i = 0; i < residues.size(); ++i) {
    const auto sum = static_cast<std::uint16_t>(residues[i] + steps[i]);
    residues[i] = static_cast<std::uint16_t>(sum >= primes_[i] ? sum - primes_[i] : sum);
  }
}

/// The classes that every prime of the wheel lets through.
std::span<const std::uint16_t> LineSieve::open_classes(const TestTables& test,
                                                       const PerPrime& rows) {
  std::size_t size = 1;
  classes_[0] = 0;
  for (std::size_t i = 0; i < wheel_.size; ++i) {
    std::swap(classes_, coarser_classes_);
    const std::size_t coarser = std::exchange(size, 0);
    const unsigned p = primes_[i];
    const unsigned unshifted = test.wheel_masks[i][rows[i]];
    for (unsigned mask = (unshifted << p | unshifted) >> wheel_shifts_[i] & ((1U << p) - 1);
         mask != 0; mask &= mask - 1) {
      const int residue = std::countr_zero(mask);
      for (std::size_t k = 0; k < coarser; ++k) {
        classes_[size++] = static_cast<std::uint16_t>(coarser_classes_[k] * p + residue);
      }
    }
  }
  return {classes_.data(), size};
}

Word LineSieve::combine_pairs(const TestTables& test, const PerPrime& rows, const PerPrime& phases,
                              std::size_t chunks_in_all, std::uint64_t& paired) {
  const auto chunk_bytes = static_cast<std::size_t>(kernel_.chunk / 8);
  Word strength = 0;
  std::size_t used = 0;
  pairs_.size = 0;
  pairs_.phases = test.pair_phases.data();
  for (const auto& [first, second] : test.pairs) {
    const std::array tables{&test.patterns[first], &test.patterns[second]};
    const std::size_t p = primes_[tables[0]->prime_index];
    const std::size_t q = primes_[tables[1]->prime_index];
    // Combining a chunk costs about as much as applying three.
    if (strength >= kernel_.wanted_strength() || 3 * p * q > chunks_in_all * chunk_bytes) break;
    kernel_.combine(bytes_of(*tables[0], rows, phases), p, bytes_of(*tables[1], rows, phases), q,
                    &combined_[used]);
    pairs_.bytes[pairs_.size] = &combined_[used];
    pairs_.periods[pairs_.size] = p * q;
    pairs_.steps[pairs_.size++] = chunk_bytes < p * q ? chunk_bytes : chunk_bytes % (p * q);
    used += (p * q + chunk_bytes + 63) / 64 * 64;
    paired |= std::uint64_t{1} << first | std::uint64_t{1} << second;
    for (const PatternTable* const table : tables)
      strength += table->strength[rows[table->prime_index]];
  }

  return strength;
}

/// The patterns that remove something on this line, in a job that lacks only its classes.
SieveJob LineSieve::job(const TestTables& test, const PerPrime& rows, const PerPrime& phases,
                        std::size_t chunks_in_all) {
  std::uint64_t paired = 0;
  Word strength = combine_pairs(test, rows, phases, chunks_in_all, paired);
  std::size_t size = 0;
  std::size_t first_look = 0;
  for (const PatternTable& table : test.patterns) {
    const std::size_t i = table.prime_index;
    const std::uint16_t gain = (paired & 1) == 0 ? table.strength[rows[i]] : 0;
    paired >>= 1;
    patterns_[size] = {bytes_of(table, rows, phases), i};
    size += gain != 0 ? 1 : 0;
    first_look = strength < kernel_.wanted_strength() ? size : first_look;
    strength += gain;
  }
  return {{}, wheel_.phases.data(), {patterns_.data(), size}, first_look,
          0,  chunk_steps_.data(),  chunk_steps_back_.data(), &pairs_};
}

void LineSieve::run(const SieveJob& job, Word first_j) {
  hits_.clear();
  kernel_.run(job, hits_);
  for (const SieveHit hit : hits_) {
    const Word n = (first_j + hit.j) * wheel_.modulus + wheel_.classes[hit.class_number];
    if (running_.contains(n)) survivors_.push_back(n);
  }
}

std::span<Word> LineSieve::survivors(std::span<const TestTables> tests, const PerPrime& rows,
                                     std::size_t limit) {
  // So few that a line on which all survives passes the limit by little.
  constexpr std::size_t chunks_at_once = 256;
  const Word last_j = floor_div(running_.hi, wheel_.modulus);
  survivors_.clear();
  for (const TestTables& test : tests) {
    const auto classes = open_classes(test, rows);
    if (classes.empty()) continue;
    PerPrime phases = first_phases_;
    for (Word j = first_j_; j <= last_j; j += chunks_per_job * kernel_.chunk) {
      const std::size_t chunks = std::min((last_j - j) / kernel_.chunk + 1, chunks_per_job);
      SieveJob part = job(test, rows, phases, chunks * classes.size());
      part.chunks = chunks;
      for (auto rest = classes; !rest.empty(); rest = rest.subspan(part.classes.size())) {
        part.classes = rest.first(std::min(rest.size(), chunks_at_once / part.chunks));
        run(part, j);
        if (survivors_.size() > limit) return survivors_;
      }
      advance(phases, job_steps_);
    }
  }
  return survivors_;
}

}  // namespace ectors::search
