#include "math/rank/quartic_search.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <span>

namespace ectors::math {
namespace {

/// These filters take whole words of x at a time. What they leave meets the others one by one.
constexpr std::size_t word_filters = 11;
constexpr Word block_words = 128;

}  // namespace

QuarticSearch::Filter::Filter(const BinaryForm& quartic, std::uint32_t p, std::uint32_t q)
    : modulus(q), allowed(q) {
  const FastModulus fast(q);
  std::uint64_t squares = 0;
  std::uint64_t units = 0;
  for (std::uint32_t n = 0; n < q; ++n) {
    squares |= std::uint64_t{1} << fast.reduce(n * n);
    units |= static_cast<std::uint64_t>(n % p != 0) << n;
  }
  std::array<std::uint32_t, 5> c{};
  for (Word i = 0; i < 5; ++i) c[i] = mod(quartic[i], Word{q});
  for (std::uint32_t z = 0; z < q; ++z) {
    std::array<std::uint32_t, 5> in_x{};
    for (std::uint32_t i = 5, power = 1; i-- > 0; power *= z) in_x[i] = fast.reduce(c[i] * power);
    for (std::uint32_t x = 0; x < q; ++x) {
      const std::uint32_t value =
          (((in_x[4] * x + in_x[3]) * x + in_x[2]) * x + in_x[1]) * x + in_x[0];
      allowed[z] |= (squares >> fast.reduce(value) & 1) << x;
    }
    if (z % p == 0) allowed[z] &= units;
    density += std::popcount(allowed[z]) / static_cast<double>(q * q);
  }
}

/// Some words of x, with the patterns of the first filters for each residue of z.
class QuarticSearch::Block {
 public:
  Block(const QuarticSearch& search, Word first_x, Word words, Word last_z)
      : search_(search), first_x_(first_x), words_(words) {
    for (std::size_t i = 0; i < word_filters; ++i) {
      const Filter& filter = search.filters_[i];
      const Word q = filter.modulus;
      const Word start = mod(first_x, q);
      const Word step = 64 % q;
      for (Word z = 0; z < std::min(q, last_z + 1); ++z) {
        UnsignedWide periods = filter.allowed[z];
        for (Word size = q; size < 128; size *= 2) periods |= periods << size;
        for (Word k = 0, phase = start; k < words;
             ++k, phase += phase + step >= q ? step - q : step) {
          patterns_[i].push_back(static_cast<std::uint64_t>(periods >> phase));
        }
      }
    }
  }

  /// The point of this line with the least |x| in the block.
  [[nodiscard]] std::optional<Word> x_on_line(Word z) const {
    std::array<const std::uint64_t*, word_filters> rows{};
    for (std::size_t i = 0; i < word_filters; ++i) {
      const Filter& filter = search_.filters_[i];
      const std::uint32_t residue = static_cast<std::uint32_t>(z) % filter.modulus;
      if (filter.allowed[residue] == 0) return std::nullopt;
      rows[i] = &patterns_[i][residue * words_];
    }
    std::array<std::uint64_t, block_words> left;
    for (Word k = 0; k < words_; ++k) {
      left[k] = UINT64_MAX;
      for (const std::uint64_t* const row : rows) left[k] &= row[k];
    }
    std::optional<Word> least;
    for (Word k = 0; k < words_; ++k) {
      for (std::uint64_t bits = left[k]; bits != 0; bits &= bits - 1) {
        const Word x = first_x_ + 64 * k + std::countr_zero(bits);
        if ((!least || abs(x) <= abs(*least)) && search_.is_point(x, z)) least = x;
      }
    }
    return least;
  }

 private:
  const QuarticSearch& search_;
  Word first_x_;
  Word words_;
  std::array<std::vector<std::uint64_t>, word_filters> patterns_;
};

QuarticSearch::QuarticSearch(BinaryForm quartic) : quartic_(std::move(quartic)) {
  for (const std::uint32_t p :
       {2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47, 53, 59, 61}) {
    std::uint32_t q = p;
    while (q * p <= 32) q *= p;
    filters_.emplace_back(quartic_, p, q);
  }
  std::ranges::stable_sort(filters_, {}, &Filter::density);
}

bool QuarticSearch::is_point(Word x, Word z) const {
  for (const Filter& filter : std::span(filters_).subspan(word_filters)) {
    if ((filter.allowed[z % filter.modulus] >> mod(x, Word{filter.modulus}) & 1) == 0) return false;
  }
  return exact_sqrt(quartic_({x, z})).has_value();
}

Word QuarticSearch::affordable(Word bound) const {
  // Against the time of the word filters for one pair: that of the others, and of the exact test.
  constexpr double one_by_one = 300;
  constexpr double exact_test = 20'000;
  constexpr double usual_cost = 4;
  constexpr Word always = 100;
  double cost = 1;
  double density = 1;
  for (std::size_t i = 0; i < filters_.size(); ++i) {
    if (i == word_filters) cost += one_by_one * density;
    density *= filters_[i].density;
  }
  cost += exact_test * density;
  return std::clamp(static_cast<Word>(static_cast<double>(bound) * std::sqrt(usual_cost / cost)),
                    std::min(bound, always), bound);
}

std::optional<Ratio> QuarticSearch::point(Word bound,
                                          const std::function<void(double)>& progress) const {
  if (exact_sqrt(quartic_[4])) return Ratio{1, 0};
  bound = affordable(bound);
  // The box on which the largest term is least.
  const auto largest_term = [&](Word skew) {
    Word bits = 0;
    for (Word i = 0; i <= 4; ++i)
      bits = std::max(bits, bit_length(quartic_[i]) + (2 * i - 4) * skew);
    return bits;
  };
  Word skew = 0;
  while (bound >> (skew + 1) > 0 && skew < 16 && largest_term(skew + 1) < largest_term(skew))
    ++skew;
  const Word last_x = bound << skew;
  const Word last_z = bound >> skew;
  const auto width = static_cast<double>(2 * last_x + 1);
  for (Word first_x = -last_x; first_x <= last_x; first_x += 64 * block_words) {
    const Word words = std::min(block_words, (last_x - first_x) / 64 + 1);
    const Block block(*this, first_x, words, last_z);
    for (Word z = 1; z <= last_z; ++z) {
      if (const auto x = block.x_on_line(z)) return Ratio{*x, z};
      if (z % (1 << 16) == 1)
        progress((static_cast<double>(first_x + last_x) +
                  static_cast<double>(64 * words * z) / static_cast<double>(last_z)) /
                 (width + 64));
    }
  }
  return std::nullopt;
}

}  // namespace ectors::math
