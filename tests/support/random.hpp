// Seeded random inputs.
#pragma once

#include <random>

#include "search/geometry/rectangle.hpp"
#include "support/namespaces.hpp"

namespace ectors::test {

class Random {
 public:
  explicit Random(std::uint64_t seed) : generator_(seed) {}

  Word between(Word lo, Word hi) { return std::uniform_int_distribution<Word>(lo, hi)(generator_); }

  /// Of either sign, with a uniform number of bits up to `bits`.
  Word of_any_size(Word bits) {
    const Word reach = Word{1} << between(0, bits);
    return between(-reach, reach);
  }

  Interval<Word> interval_within(Word reach) {
    const Word first = between(-reach, reach);
    const Word second = between(-reach, reach);
    return {std::min(first, second), std::max(first, second)};
  }

  Rectangle rectangle_within(Word a_reach, Word b_reach) {
    return {interval_within(a_reach), interval_within(b_reach)};
  }

 private:
  std::mt19937_64 generator_;
};

}  // namespace ectors::test
