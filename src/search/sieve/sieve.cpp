#include "search/sieve/sieve.hpp"

#include <mutex>

namespace ectors {
namespace {

/// Built on first use, and shared by all threads.
const SieveTables& tables_for(Axis running, std::size_t wheel_primes) {
  struct Slot {
    std::once_flag built;
    std::optional<SieveTables> tables;
  };
  static std::array<std::array<Slot, max_wheel_primes + 1>, 2> slots;
  Slot& slot = slots[running == Axis::a ? 0 : 1][wheel_primes];
  std::call_once(slot.built, [&] { slot.tables.emplace(running, wheel_primes); });
  return *slot.tables;
}

/// Each prime of the wheel removes about a third of the work, until the classes of a line are too
/// short to fill a chunk.
std::size_t best_wheel(Word length, Word chunk) {
  constexpr std::array<Word, max_wheel_primes> primes{3, 5, 7, 11, 13};
  std::size_t best = 0;
  auto least_chunks = static_cast<double>(ceil_div(length, chunk));
  Word wheel = 1;
  double classes_left = 1;
  for (std::size_t i = 0; i < primes.size(); ++i) {
    wheel *= primes[i];
    classes_left *= 0.65 * static_cast<double>(primes[i]);
    const double chunks = classes_left * static_cast<double>(ceil_div(length / wheel + 2, chunk));
    if (chunks < least_chunks) {
      least_chunks = chunks;
      best = i + 1;
    }
  }
  return best;
}

/// Sieves lines that share their range of the running coefficient, in order of the fixed one.
class LineSieve {
 public:
  LineSieve(const SieveTables& tables, SieveKernel kernel, Word first_line, Interval<Word> running)
      : tables_(tables),
        kernel_(kernel),
        running_(running),
        first_j_(floor_div(running.lo, tables.wheel)),
        classes_(tables.classes.size() + 1),
        coarser_classes_(classes_.size()) {
    for (std::size_t i = 0; i < tables.primes.size(); ++i) {
      const Word p = tables.primes[i];
      primes_[i] = static_cast<std::uint16_t>(p);
      residues_[i] = static_cast<std::uint16_t>(mod(first_line, p));
      first_phases_[i] = static_cast<std::uint16_t>(mod(first_j_, p) * tables.eighths[i] % p);
      chunk_steps_[i] = static_cast<std::uint16_t>(kernel.chunk / 8 % p);
    }
  }

  /// Calls `survivor` with values of the running coefficient, and moves to the next line.
  template <class Visit>
  void sieve_line(const Visit& survivor) {
    for (const OrderTables& order : tables_.orders) {
      const auto classes = open_classes(order);
      if (classes.empty()) continue;
      PerPrime phases = first_phases_;
      for (Word j = first_j_; j * tables_.wheel <= running_.hi; j += kernel_.chunk) {
        hits_.clear();
        kernel_.run(job(order, classes, phases), hits_);
        for (const SieveHit hit : hits_) {
          const Word n = (j + hit.j) * tables_.wheel + tables_.classes[hit.class_number];
          if (running_.contains(n)) survivor(n);
        }
        advance(phases, chunk_steps_);
      }
    }
    advance(residues_, ones);
  }

 private:
  using PerPrime = std::array<std::uint16_t, phase_stride>;

  static constexpr PerPrime ones = [] {
    PerPrime all{};
    all.fill(1);
    return all;
  }();

  void advance(PerPrime& residues, const PerPrime& steps) const {
    for (std::size_t i = 0; i < residues.size(); ++i) {
      const auto sum = static_cast<std::uint16_t>(residues[i] + steps[i]);
      residues[i] = static_cast<std::uint16_t>(sum >= primes_[i] ? sum - primes_[i] : sum);
    }
  }

  /// The classes that every prime of the wheel lets through.
  std::span<const std::uint16_t> open_classes(const OrderTables& order) {
    std::size_t size = 1;
    classes_[0] = 0;
    for (std::size_t i = 0; i < tables_.wheel_primes; ++i) {
      std::swap(classes_, coarser_classes_);
      const std::size_t coarser = std::exchange(size, 0);
      const unsigned p = primes_[i];
      for (unsigned mask = order.wheel_masks[i][residues_[i]]; mask != 0; mask &= mask - 1) {
        const int residue = std::countr_zero(mask);
        for (std::size_t k = 0; k < coarser; ++k) {
          classes_[size++] = static_cast<std::uint16_t>(coarser_classes_[k] * p + residue);
        }
      }
    }
    return {classes_.data(), size};
  }

  SieveJob job(const OrderTables& order, std::span<const std::uint16_t> classes,
               const PerPrime& phases) {
    // Enough to expect a survivor in one chunk of eight, so that the first test seldom fails.
    const Word wanted_strength = 16 * (bit_length(kernel_.chunk) + 2);
    Word strength = 0;
    std::size_t size = 0;
    std::size_t first_phase = 0;
    for (const PatternTable& table : order.patterns) {
      const std::size_t i = table.prime_index;
      const std::uint16_t gain = table.strength[residues_[i]];
      patterns_[size] = {&table.bytes[residues_[i] * table.stride + phases[i]], i};
      size += gain != 0 ? 1 : 0;
      first_phase = strength < wanted_strength ? size : first_phase;
      strength += gain;
    }
    return {classes, tables_.phases.data(), {patterns_.data(), size}, first_phase};
  }

  const SieveTables& tables_;
  SieveKernel kernel_;
  Interval<Word> running_;
  Word first_j_;
  PerPrime primes_ = ones;
  /// Of the fixed coefficient.
  PerPrime residues_{};
  PerPrime first_phases_{};
  PerPrime chunk_steps_{};
  std::vector<std::uint16_t> classes_;
  std::vector<std::uint16_t> coarser_classes_;
  std::array<LinePattern, phase_stride> patterns_{};
  std::vector<SieveHit> hits_;
};

}  // namespace

Candidates Sieve::candidates(const Rectangle& tile) const {
  // Long lines are fastest. Square tiles keep to b, so that one set of tables serves a sweep.
  const Axis axis = tile.a.size() / 4 > tile.b.size() ? Axis::a : Axis::b;
  const auto& [lines, running] = axis == Axis::b ? tile : Rectangle{tile.b, tile.a};
  LineSieve sieve(tables_for(axis, best_wheel(running.size(), kernel_.chunk)), kernel_, lines.lo,
                  running);
  Candidates survivors;
  for (Word fixed = lines.lo; fixed <= lines.hi; ++fixed) {
    sieve.sieve_line([&](Word n) {
      survivors.push_back(axis == Axis::b ? ShortCurve<Word>{fixed, n}
                                          : ShortCurve<Word>{n, fixed});
    });
  }
  return survivors;
}

}  // namespace ectors
