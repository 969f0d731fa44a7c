// The coprime pairs are the sum over d of moebius(d) times the pairs that d divides. That number is
// constant on long runs of d, so only sums of the Moebius function are needed. If one range is
// short, it is cheaper to factor its numbers, and use inclusion and exclusion.
#include "search/geometry/coprime_count.hpp"

#include <flint/ulong_extras.h>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <numeric>
#include <utility>

#include "math/arith/factor.hpp"
#include "math/arith/modular.hpp"

namespace ectors::search {
namespace {

constexpr Word max_tabulated = 1'000'000;
constexpr Word max_summed = 10'000'000'000;
constexpr Word max_factored = 100'000;
/// A range is sieved with the primes up to this.
constexpr Word max_sieving_prime = 1 << 17;
/// A memo that has grown past this starts afresh.
constexpr std::size_t max_remembered = 1 << 18;

// Roughly the number of divisions that each method takes.

double inversion_steps(const Interval<Word>& first, const Interval<Word>& second) {
  const auto [least, greatest] =
      std::minmax({static_cast<double>(first.hi), static_cast<double>(second.hi)});
  const double sums = least > max_tabulated ? 8 * greatest / std::sqrt(max_tabulated) : 0;
  return 8 * std::min(least, 8 * std::sqrt(greatest)) + sums;
}

double factoring_steps(const Interval<Word>& range) {
  const bool is_sieved_fully = range.hi < max_sieving_prime * max_sieving_prime;
  return max_sieving_prime + static_cast<double>(range.size()) * (is_sieved_fully ? 100 : 5000);
}

}  // namespace

// The M(n / d) for d >= 1 add up to 1.
Word CoprimeCounter::mertens(Word n) const {
  if (n < std::ssize(small_sums_)) return small_sums_[n];
  if (const auto known = large_sums_.find(n); known != large_sums_.end()) return known->second;
  Word sum = 1;
  for (Word d = 2, last = 0; d <= n; d = last + 1) {
    last = n / (n / d);
    sum -= (last - d + 1) * mertens(n / d);
  }
  return large_sums_[n] = sum;
}

Wide CoprimeCounter::count_by_inversion(const Interval<Word>& first,
                                        const Interval<Word>& second) const {
  const Word largest = std::min(first.hi, second.hi);
  const std::scoped_lock lock(mertens_mutex_);
  if (std::ssize(small_sums_) <= std::min(largest, max_tabulated)) {
    small_sums_.resize(std::min(2 * largest, max_tabulated) + 1);
    n_moebius_mu_vec(small_sums_.data(), small_sums_.size());
    std::partial_sum(small_sums_.begin(), small_sums_.end(), small_sums_.begin());
  }
  if (large_sums_.size() > max_remembered) large_sums_.clear();

  Wide count = 0;
  for (Word d = 1, last = 0; d <= largest; d = last + 1) {
    last = largest;
    for (const Word end : {first.lo - 1, first.hi, second.lo - 1, second.hi})
      last = end < d ? last : std::min(last, end / (end / d));
    const Wide pairs = Wide{quotients_in(first, d).size()} * quotients_in(second, d).size();
    if (pairs != 0) count += pairs * (mertens(last) - mertens(d - 1));
  }
  return count;
}

std::vector<Word> CoprimeCounter::large_primes_of(Word n) const {
  std::unique_lock lock(primes_mutex_);
  if (const auto known = large_primes_.find(n); known != large_primes_.end()) return known->second;
  lock.unlock();
  std::vector<Word> primes;
  for (const PrimePower& part : factor(n)) primes.push_back(static_cast<Word>(part.prime));
  lock.lock();
  if (large_primes_.size() > max_remembered) large_primes_.clear();
  return large_primes_[n] = primes;
}

std::vector<std::vector<Word>> CoprimeCounter::primes_of(const Interval<Word>& range) const {
  std::vector<std::vector<Word>> found(range.size());
  std::vector<Word> rests(range.size());
  std::iota(rests.begin(), rests.end(), range.lo);
  Primes primes;
  Word p = primes.next();
  for (; p <= std::min(max_sieving_prime, 256 * range.size()); p = primes.next()) {
    for (Word i = mod(-range.lo, p); i < range.size(); i += p) {
      found[i].push_back(p);
      while (rests[i] % p == 0) rests[i] /= p;
    }
  }
  // What is left has no prime below p.
  for (std::size_t i = 0; i < rests.size(); ++i) {
    if (rests[i] >= p * p) {
      std::ranges::copy(large_primes_of(rests[i]), std::back_inserter(found[i]));
    } else if (rests[i] > 1) {
      found[i].push_back(rests[i]);
    }
  }
  return found;
}

// It factors the numbers of the first range.
Wide CoprimeCounter::count_by_factoring(const Interval<Word>& first,
                                        const Interval<Word>& second) const {
  constexpr Word block = 1 << 14;
  Wide count = 0;
  // Each has the sign of its Moebius function.
  std::vector<Word> divisors;
  for (Word start = first.lo; start <= first.hi; start += block) {
    for (const auto& primes : primes_of({start, std::min(start + block - 1, first.hi)})) {
      divisors.assign(1, 1);
      for (const Word p : primes) {
        for (std::size_t i = divisors.size(); i-- > 0;) divisors.push_back(-divisors[i] * p);
      }
      for (const Word d : divisors) count += Wide{d > 0 ? 1 : -1} * quotients_in(second, d).size();
    }
  }
  return count;
}

Wide CoprimeCounter::count_positive(Interval<Word> first, Interval<Word> second) const {
  if (first.empty() || second.empty()) return 0;
  if (factoring_steps(first) > factoring_steps(second)) std::swap(first, second);
  return inversion_steps(first, second) < factoring_steps(first)
             ? count_by_inversion(first, second)
             : count_by_factoring(first, second);
}

Integer CoprimeCounter::count(const Interval<Word>& numerators,
                              const Interval<Word>& denominators) const {
  const Interval<Word> positive{1, INT64_MAX};
  const Wide zero = numerators.contains(0) && denominators.contains(1) ? 1 : 0;
  return Integer(zero + count_positive(numerators & positive, denominators) +
                 count_positive(-numerators & positive, denominators));
}

bool is_quick_to_count(const Interval<Word>& numerators, const Interval<Word>& denominators) {
  const auto [least, greatest] = std::minmax({numerators.max_abs(), denominators.hi});
  return least <= max_tabulated || greatest <= max_summed ||
         std::min(numerators.size(), denominators.size()) <= max_factored;
}

}  // namespace ectors::search
