// Doubles are the widest lanes that every instruction set can multiply. Each value here is an
// integer below 2^53, so each sum and product is exact, fused or not. Only a quotient is rounded.
#include "search/sieve/array_kernel.hpp"

// Highway compiles the rest of this file once for each target.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "search/sieve/array_kernel.cpp"
#include <hwy/foreach_target.h>

#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace ectors::search::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

// A block is eight vectors, which do not wait for each other. Scalable vectors cannot be put in an
// array, so they are a pack of arguments.
using Doubles = hn::CappedTag<double, padded_size(1) / 8>;
using Vector = hn::Vec<Doubles>;

template <std::size_t>
using Nth = Vector;

template <std::size_t... K>
HWY_INLINE void sum_block(const SumJob& job, std::size_t start, double* values, Nth<K>... sums) {
  const Doubles tag;
  const auto load = [&](const SumJob::Factor& factor, std::size_t k) HWY_ATTR {
    return hn::LoadU(tag, factor.values + start + k * hn::Lanes(tag));
  };
  // Whatever the quotient, the result is congruent. Its error moves that by at most 1/4.
  const auto reduced = [&](Vector n) HWY_ATTR {
    return hn::NegMulAdd(hn::Round(hn::Mul(n, hn::Set(tag, job.reciprocal))),
                         hn::Set(tag, job.modulus), n);
  };
  const SumJob::Factor* factor = job.factors;
  for (const SumJob::Term& term : job.terms) {
    const Vector coefficient = hn::Set(tag, term.coefficient);
    const auto add_product = [&](Nth<K>... products) HWY_ATTR {
      for (std::uint32_t left = term.size; left > 1; --left) {
        ((products = hn::Mul(products, load(*factor, K))), ...);
        if ((++factor)->reduces) ((products = reduced(products)), ...);
      }
      ((sums = hn::MulAdd(products, load(*factor, K), sums)), ...);
    };
    if (term.size == 0) {
      ((sums = hn::Add(sums, coefficient)), ...);
    } else if (term.size == 1) {
      ((sums = hn::MulAdd(coefficient, load(*factor, K), sums)), ...);
    } else {
      add_product(Nth<K>(coefficient)...);
    }
    factor += term.size == 0 ? 0 : 1;
    if (term.reduces) ((sums = reduced(sums)), ...);
  }
  (hn::StoreU(sums, tag, values + start + K * hn::Lanes(tag)), ...);
}

void sum_products(const SumJob& job, double* values) {
  const Vector o = hn::Zero(Doubles());
  for (std::size_t start = 0; start < job.size; start += 8 * hn::Lanes(Doubles()))
    sum_block<0, 1, 2, 3, 4, 5, 6, 7>(job, start, values, o, o, o, o, o, o, o, o);
}

void pair_residues(const double* a, const double* b, std::size_t size, double p, double radix,
                   std::int32_t* pairs) {
  const Doubles tag;
  const hn::Rebind<std::int32_t, Doubles> narrow;
  // (n + 1/2) / p is at least 1/(2p) from any integer, and its three roundings add up to less.
  const auto residue = [&](const double* values) HWY_ATTR {
    const auto n = hn::LoadU(tag, values);
    const auto quotient = hn::Floor(hn::MulAdd(n, hn::Set(tag, 1 / p), hn::Set(tag, 0.5 / p)));
    return hn::NegMulAdd(quotient, hn::Set(tag, p), n);
  };
  for (std::size_t i = 0; i < size; i += hn::Lanes(tag)) {
    const auto pair = hn::MulAdd(residue(a + i), hn::Set(tag, radix), residue(b + i));
    hn::StoreU(hn::DemoteTo(narrow, pair), narrow, pairs + i);
  }
}

ArrayKernel describe_array_kernel() { return {sum_products, pair_residues}; }

}  // namespace ectors::search::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace ectors::search {

HWY_EXPORT(describe_array_kernel);

ArrayKernel best_array_kernel() { return HWY_DYNAMIC_DISPATCH(describe_array_kernel)(); }

}  // namespace ectors::search
#endif
