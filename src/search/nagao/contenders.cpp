// A later stage takes all the contenders of a tile through one prime at a time. It reduces their
// short models, and looks the terms up. The terms are integers, so a sum does not depend on their
// order, and a finalist's is the one that `nagao_sum` gives.
#include "search/nagao/contenders.hpp"

#include <algorithm>
#include <cstdint>
#include <span>

#include "math/local/nagao_sum.hpp"
#include "search/nagao/first_stage.hpp"
#include "search/nagao/term_table.hpp"

namespace ectors::search {
namespace {

/// Integers as digits of 32 bits, which a few products reduce modulo any prime.
class Digits {
 public:
  template <class Coefficient>
  Digits(std::span<const Contender> contenders, Coefficient coefficient) {
    for (const Contender& member : contenders)
      width_ = std::max<std::size_t>(width_, bit_length(member.model.*coefficient) / 32 + 1);
    std::vector<ulong> words(width_ / 2 + 1);
    digits_.reserve(width_ * contenders.size());
    for (const Contender& member : contenders) {
      const Integer& n = member.model.*coefficient;
      is_negative_.push_back(n < 0 ? 1 : 0);
      fmpz_get_ui_array(words.data(), std::ssize(words), abs(n).get());
      for (std::size_t k = 0; k < width_; ++k) digits_.push_back(words[k / 2] >> 32 * (k % 2));
    }
    weights_.resize(2 * width_);
  }

  void set_prime(Word p) {
    p_ = p;
    for (Word k = 0, power = 1; k < static_cast<Word>(width_); ++k, power = (power << 32) % p) {
      weights_[k] = power;
      weights_[width_ + k] = p - power;
    }
  }

  /// The sum fits in a word for far more digits than any coefficient may have.
  [[nodiscard]] std::uint32_t residue(std::size_t i) const {
    const std::uint32_t* const weights = &weights_[is_negative_[i] * width_];
    std::uint64_t sum = 0;
    for (std::size_t k = 0; k < width_; ++k)
      sum += std::uint64_t{digits_[i * width_ + k]} * weights[k];
    return sum % p_;
  }

 private:
  std::size_t width_ = 1;
  std::vector<std::uint32_t> digits_;
  std::vector<std::uint8_t> is_negative_;
  std::uint64_t p_ = 1;
  /// The powers of 2^32, and then their negatives.
  std::vector<std::uint32_t> weights_;
};

/// The table of each prime stays in the cache for all the contenders.
template <class IfSingular>
void add_from_tables(std::span<Contender> contenders, std::size_t first, std::size_t end,
                     Tables tables, const IfSingular& if_singular) {
  if (contenders.empty()) return;
  const std::span<const Word> primes = primes_up_to(INT64_MAX);
  Digits a(contenders, &ShortCurve<Integer>::a);
  Digits b(contenders, &ShortCurve<Integer>::b);
  std::vector<ShortCurve<std::uint32_t>> reduced(contenders.size());
  for (std::size_t i = first; i < end; ++i) {
    a.set_prime(primes[i]);
    b.set_prime(primes[i]);
    for (std::size_t k = 0; k < contenders.size(); ++k) reduced[k] = {a.residue(k), b.residue(k)};
    std::optional<TermTable> partial;
    const TermTable& table =
        tables == Tables::whole ? TermTable::of(i) : partial.emplace(primes[i], reduced);
    for (std::size_t k = 0; k < contenders.size(); ++k) {
      const std::optional<Word> term = table.term(reduced[k].a, reduced[k].b);
      contenders[k].sum += term ? *term : if_singular(contenders[k].model, primes[i]);
    }
  }
}

}  // namespace

void add_contender(const Family& family, const Position& member, Word sum,
                   std::vector<Contender>& contenders) {
  constexpr auto units = static_cast<Word>(1 / nagao_unit) / rounded_terms_in_one;
  ShortCurve<Integer> model = family.short_model(member);
  if (!is_singular(model)) contenders.push_back({member, std::move(model), sum * units});
}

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

void add_terms(std::vector<Contender>& contenders, std::size_t first, std::size_t end,
               Tables tables) {
  add_from_tables(contenders, first, end, tables,
                  [](const auto& /*model*/, Word /*p*/) { return 0; });
}

void score_exactly(std::vector<Contender>& contenders, Word bound) {
  const auto on_minimal_model = [](const ShortCurve<Integer>& model, Word p) {
    return nagao_term(model, p);
  };
  for (Contender& member : contenders) {
    member.sum = 0;
    for (const Word p : primes_up_to(std::min<Word>(bound, 3)))
      member.sum += on_minimal_model(member.model, p);
  }
  add_from_tables(contenders, 2, primes_up_to(bound).size(), Tables::whole, on_minimal_model);
}

}  // namespace ectors::search
