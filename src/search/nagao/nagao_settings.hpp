// What a search for high rank keeps. docs/high-rank.md explains it.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "base/namespaces.hpp"
#include "math/arith/word.hpp"

namespace ectors::search {

inline constexpr Word max_best = 100'000;
inline constexpr Word max_search_primes = 1 << 15;

/// With the region, these alone decide the result.
struct NagaoSettings {
  /// The number of members that it keeps.
  Word best = 100;
  /// The score is over the primes up to this.
  Word primes = 8192;
  /// For each stage, the least partial sum that passes it. With none, every member is scored in
  /// full.
  std::vector<Word> cutoffs;

  friend bool operator==(const NagaoSettings&, const NagaoSettings&) = default;
};

/// With colons between them, or "none".
std::string cutoffs_text(const std::vector<Word>& cutoffs);
/// Nothing if it is no such text.
std::optional<std::vector<Word>> cutoffs_from(std::string_view text);

}  // namespace ectors::search
