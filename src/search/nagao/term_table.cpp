// The number of points is p + 1 plus the sum of the Legendre symbols of the cubic. If ab is not 0,
// the curve is the twist by ab of y^2 = x^3 + kx + k with k = a^3 / b^2. The symbol of that cubic
// is the symbol of x + 1 times that of k + x^3 / (x + 1). So its sums for all k are one
// correlation.
#include "search/nagao/term_table.hpp"

#include <flint/nmod.h>
#include <flint/nmod_poly.h>

#include <algorithm>
#include <mutex>
#include <numeric>

#include "math/arith/modular.hpp"
#include "math/local/nagao_sum.hpp"
#include "math/local/point_count.hpp"
#include "search/nagao/nagao_settings.hpp"
#include "search/parallel/pipeline.hpp"

namespace ectors::search {
namespace {

/// Above twice any sum of Legendre symbols.
constexpr Word sum_modulus = 1021;
static_assert(sum_modulus * sum_modulus > 16 * max_search_primes);

/// Small sums of Legendre symbols, by a residue.
using Signs = std::vector<std::int16_t>;

/// For each k, the sum over t of weights[t] symbols[k + t], with indices modulo p.
std::vector<Word> correlation(const Signs& weights, const Signs& symbols) {
  const auto p = std::ssize(weights);
  nmod_t modulus;
  nmod_init(&modulus, sum_modulus);
  std::vector<ulong> first(p);
  std::vector<ulong> second(p);
  for (Word t = 0; t < p; ++t) {
    first[t == 0 ? 0 : p - t] = mod(Word{weights[t]}, sum_modulus);
    second[t] = mod(Word{symbols[t]}, sum_modulus);
  }
  std::vector<ulong> product(2 * p);
  _nmod_poly_mul(product.data(), first.data(), p, second.data(), p, modulus);
  std::vector<Word> sums(p);
  for (Word k = 0; k < p; ++k)
    sums[k] = static_cast<Word>(product[k] + product[k + p] + sum_modulus / 2) % sum_modulus -
              sum_modulus / 2;
  return sums;
}

/// The same for one k.
int correlation_at(const Signs& weights, const Signs& symbols, Word k) {
  const auto wrap = weights.end() - k;
  return std::inner_product(weights.begin(), wrap, symbols.begin() + k,
                            std::inner_product(wrap, weights.end(), symbols.begin(), 0));
}

}  // namespace

std::span<const Word> primes_up_to(Word bound) {
  static const std::vector<Word> all = [] {
    std::vector<Word> primes;
    for (Word p = 2; p <= max_search_primes; p = next_prime(p)) primes.push_back(p);
    return primes;
  }();
  return {all.begin(), std::ranges::upper_bound(all, bound)};
}

const TermTable& TermTable::of(std::size_t i) {
  static const std::span<const Word> primes = primes_up_to(max_search_primes);
  static std::vector<std::once_flag> is_built(primes.size());
  static std::vector<std::optional<TermTable>> tables(primes.size());
  std::call_once(is_built[i], [&] { tables[i].emplace(primes[i]); });
  return *tables[i];
}

void TermTable::prepare(Word bound, const Control& control) {
  constexpr std::size_t primes_at_once = 16;
  parallel_for(primes_up_to(bound).size(), primes_at_once, control.part(0, 0), [](std::size_t i) {
    if (i >= 2) of(i);
  });
}

TermTable::TermTable(Word p, std::optional<std::span<const ShortCurve<std::uint32_t>>> wanted)
    : order_(p - 1), radius_(static_cast<Word>(floor_sqrt(4 * Wide{p}))), logs_(p), sums_(p - 1) {
  const FastModulus field(p);
  const ulong root = n_primitive_root_prime(p);
  std::vector<std::uint32_t> powers(p - 1);
  Signs symbols(p);
  for (std::uint32_t log = 0, n = 1; log < powers.size(); ++log, n = field.reduce(n * root)) {
    powers[log] = n;
    logs_[n] = log;
    symbols[n] = log % 2 == 0 ? 1 : -1;
  }

  Signs weights(p);
  weights[0] = 1;
  for (Word x = 1; x < p - 1; ++x) {
    std::int16_t& weight =
        weights[powers[order_.reduce(3 * logs_[x] + order_.value() - logs_[x + 1])]];
    weight = static_cast<std::int16_t>(weight + symbols[x + 1]);
  }
  const auto keep = [&](std::size_t log, Word sum) {
    sums_[log] = field.divides(4 * powers[log] + 27)
                     ? singular
                     : static_cast<std::int16_t>(sum + symbols[p - 1]);
  };
  if (wanted) {
    for (const auto& [a, b] : *wanted) {
      const std::uint32_t log = log_of_k(logs_[a], logs_[b]);
      keep(log, correlation_at(weights, symbols, powers[log]));
    }
  } else {
    const std::vector<Word> sums = correlation(weights, symbols);
    for (std::size_t log = 0; log < powers.size(); ++log) keep(log, sums[powers[log]]);
  }

  for (Word sum = -radius_; sum <= radius_; ++sum) terms_.push_back(nagao_term(p + 1 + sum, p));
  // A twist by the primitive root changes the sign of a sum.
  for (std::size_t log = 0; log < 3; ++log) {
    const Word points = count_points({0, powers[log]}, p);
    with_j_0_[log] = nagao_term(points, p);
    with_j_0_[log + 3] = nagao_term(2 * p + 2 - points, p);
  }
  for (std::size_t log = 0; log < 2; ++log) {
    const Word points = count_points({powers[log], 0}, p);
    with_j_1728_[log] = nagao_term(points, p);
    with_j_1728_[log + 2] = nagao_term(2 * p + 2 - points, p);
  }
}

}  // namespace ectors::search
