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

// A block is four vectors, whose products do not wait for each other.
using Doubles = hn::CappedTag<double, padded_size(1) / 4>;

void sum_products(const SumJob& job, double* values) {
  const Doubles tag;
  const std::size_t lanes = hn::Lanes(tag);
  const auto modulus = hn::Set(tag, job.modulus);
  const auto reciprocal = hn::Set(tag, 1 / job.modulus);
  // Whatever the quotient, the result is congruent. Its error moves that by at most 1/4.
  const auto reduce = [&](auto&... n) HWY_ATTR {
    ((n = hn::NegMulAdd(hn::Round(hn::Mul(n, reciprocal)), modulus, n)), ...);
  };
  for (std::size_t i = 0; i < job.size; i += 4 * lanes) {
    auto s0 = hn::Zero(tag);
    auto s1 = s0;
    auto s2 = s0;
    auto s3 = s0;
    const SumJob::Factor* factor = job.factors;
    for (const SumJob::Term& term : job.terms) {
      auto p0 = hn::Set(tag, term.coefficient);
      auto p1 = p0;
      auto p2 = p0;
      auto p3 = p0;
      for (const auto* const end = factor + term.size; factor != end; ++factor) {
        if (factor->reduces) reduce(p0, p1, p2, p3);
        p0 = hn::Mul(p0, hn::LoadU(tag, factor->values + i));
        p1 = hn::Mul(p1, hn::LoadU(tag, factor->values + i + lanes));
        p2 = hn::Mul(p2, hn::LoadU(tag, factor->values + i + 2 * lanes));
        p3 = hn::Mul(p3, hn::LoadU(tag, factor->values + i + 3 * lanes));
      }
      s0 = hn::Add(s0, p0);
      s1 = hn::Add(s1, p1);
      s2 = hn::Add(s2, p2);
      s3 = hn::Add(s3, p3);
      if (term.reduces) reduce(s0, s1, s2, s3);
    }
    hn::StoreU(s0, tag, values + i);
    hn::StoreU(s1, tag, values + i + lanes);
    hn::StoreU(s2, tag, values + i + 2 * lanes);
    hn::StoreU(s3, tag, values + i + 3 * lanes);
  }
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
