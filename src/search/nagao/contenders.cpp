// A later stage takes all the contenders of a tile through one prime at a time, as the second phase
// of the sieve does, and looks the terms up. The terms are integers, so a sum does not depend on
// their order, and a finalist's is the one that `nagao_sum` gives.
#include "search/nagao/contenders.hpp"

#include <algorithm>
#include <cstdint>
#include <functional>

#include "math/local/nagao_sum.hpp"
#include "search/nagao/first_stage.hpp"
#include "search/nagao/term_table.hpp"
#include "search/sieve/reductions.hpp"

namespace ectors::search {

// Each stage doubles the primes. The last ends at half of the bound at most, since the exact sum
// starts again from 2.
std::vector<std::size_t> stage_ends(const Family& family, Word bound) {
  std::vector<std::size_t> ends{1 + first_stage_primes(family, bound)};
  const Word last = primes_up_to(INT64_MAX)[ends[0] - 1];
  for (auto end = static_cast<Word>(std::bit_ceil(static_cast<std::uint64_t>(2 * last)));
       2 * end <= bound; end *= 2)
    ends.push_back(primes_up_to(end).size());
  return ends;
}

void Contenders::add(const Position& member, Word sum) {
  constexpr auto units = static_cast<Word>(1 / nagao_unit) / rounded_terms_in_one;
  // Every term of a singular member is 0, and the first stage adds modulo 256.
  if (sum % 256 == 0 && is_singular(family_.short_model(member))) return;
  members_.push_back(member);
  sums_.push_back(sum * units);
}

template <class IfSingular>
std::vector<Word> Contenders::terms_from_tables(std::size_t first, std::size_t end, Tables tables,
                                                const IfSingular& if_singular) const {
  constexpr std::uint32_t radix = 1 << 16;
  std::vector<Word> sums(size());
  const std::span<const Word> primes = primes_up_to(INT64_MAX).first(end);
  Reductions reductions(family_, box_, best_array_kernel());
  reductions.assign(members_);
  std::vector<ShortCurve<std::uint32_t>> reduced(size());
  for (std::size_t i = first, evaluated = first; i < end && size() > 0; ++i) {
    if (i == evaluated) evaluated += reductions.take(primes.subspan(i));
    std::ranges::transform(reductions.modulo(primes[i], radix), reduced.begin(),
                           [](std::uint32_t pair) {
                             return ShortCurve<std::uint32_t>{pair / radix, pair % radix};
                           });
    std::optional<TermTable> partial;
    const TermTable& table =
        tables == Tables::whole ? TermTable::of(i) : partial.emplace(primes[i], reduced);
    for (std::size_t k = 0; k < sums.size(); ++k) {
      const std::optional<Word> term = table.term(reduced[k].a, reduced[k].b);
      sums[k] += term ? *term : if_singular(k, primes[i]);
    }
  }
  return sums;
}

std::vector<Word> Contenders::terms(std::size_t first, std::size_t end, Tables tables) const {
  return terms_from_tables(first, end, tables, [](std::size_t /*k*/, Word /*p*/) { return 0; });
}

void Contenders::add_terms(std::span<const Word> terms) {
  std::ranges::transform(sums_, terms, sums_.begin(), std::plus());
}

void Contenders::drop_below(Word cutoff) {
  std::size_t kept = 0;
  for (std::size_t k = 0; k < size(); ++k) {
    members_[kept] = members_[k];
    sums_[kept] = sums_[k];
    kept += sums_[k] >= cutoff ? 1 : 0;
  }
  members_.resize(kept);
  sums_.resize(kept);
}

void Contenders::score_exactly(Word bound) {
  std::vector<ShortCurve<Integer>> models;
  for (const Position& member : members_) models.push_back(family_.short_model(member));
  const auto on_minimal_model = [&](std::size_t k, Word p) { return nagao_term(models[k], p); };
  sums_ = terms_from_tables(2, primes_up_to(bound).size(), Tables::whole, on_minimal_model);
  for (const Word p : primes_up_to(std::min<Word>(bound, 3))) {
    for (std::size_t k = 0; k < size(); ++k) sums_[k] += on_minimal_model(k, p);
  }
}

}  // namespace ectors::search
