// A bound on the size of each array is carried along, and a value is reduced only where the next
// step could otherwise pass `max_array_value`. So small parameters cost no division at all.
#include "search/sieve/residue_arrays.hpp"

#include <algorithm>

namespace ectors::search {
namespace {

Word least_residue(Word n, Word modulus) { return mod(n + modulus / 2, modulus) - modulus / 2; }

}  // namespace

std::vector<ReducedTerm> reduced_terms(std::span<const Multivariate::Term> terms, Word modulus) {
  std::vector<ReducedTerm> reduced(terms.size());
  for (std::size_t i = 0; i < terms.size(); ++i) {
    reduced[i].coefficient = least_residue(mod(terms[i].coefficient.numerator(), modulus), modulus);
    std::copy_n(terms[i].exponents.begin(), max_parameters, reduced[i].exponents.begin());
  }
  return reduced;
}

double* ResidueArrays::new_array() {
  if (arrays_used_ == arrays_.size()) arrays_.push_back(aligned_array<double>(capacity_));
  return arrays_[arrays_used_++].get();
}

void ResidueArrays::start(const Box& box, double modulus) {
  box_ = box;
  modulus_ = modulus;
  arrays_used_ = 0;
  products_.clear();
  for (std::size_t axis = 0; axis < box.dimension(); ++axis) {
    const double bound = std::max(1.0, static_cast<double>(box[axis].max_abs()));
    powers_[axis].assign({{}, {new_array(), is_small(bound) ? bound : reduced_bound()}});
  }
}

ResidueArrays::Power ResidueArrays::power(std::size_t axis, std::size_t exponent) {
  std::vector<Power>& powers = powers_[axis];
  if (powers.size() <= exponent) powers.resize(exponent + 1);
  if (powers[exponent].values != nullptr) return powers[exponent];
  const Power first = power(axis, exponent / 2);
  const Power second = power(axis, exponent - exponent / 2);
  const double bound = first.bound * second.bound;
  products_.push_back({{1, 2, !is_small(bound)}, {{{first.values}, {second.values}}}, new_array()});
  return powers[exponent] = {products_.back().values, is_small(bound) ? bound : reduced_bound()};
}

ResidueArrays::Sum ResidueArrays::sum_of(std::span<const ReducedTerm> f) {
  Sum sum;
  sum.terms.reserve(f.size());
  sum.factors.reserve(f.size() * box_.dimension());
  for (const auto& [coefficient, exponents] : f) {
    auto bound = static_cast<double>(abs(coefficient));
    const std::size_t start = sum.factors.size();
    for (std::size_t axis = 0; axis < box_.dimension(); ++axis) {
      if (exponents[axis] == 0) continue;
      const Power factor = power(axis, exponents[axis]);
      const bool reduces = bound * factor.bound > max_array_value / 2;
      sum.factors.push_back({factor.values, reduces});
      bound = (reduces ? reduced_bound() : bound) * factor.bound;
    }
    if (sum.bound + bound > max_array_value && !sum.terms.empty()) {
      sum.terms.back().reduces = true;
      sum.bound = reduced_bound();
    }
    sum.bound += bound;
    sum.terms.push_back(
        {static_cast<double>(coefficient), static_cast<std::uint32_t>(sum.factors.size() - start)});
  }
  return sum;
}

void ResidueArrays::assign(std::span<const Position> positions) {
  size_ = positions.size();
  for (std::size_t axis = 0; axis < box_.dimension(); ++axis) {
    double* const values = powers_[axis][1].values;
    const Word modulus =
        is_small(static_cast<double>(box_[axis].max_abs())) ? 0 : static_cast<Word>(modulus_);
#pragma GCC unroll 8
    for (std::size_t n = 0; n < positions.size(); ++n) {
      const Word value = positions[n][axis];
      values[n] = static_cast<double>(modulus == 0 ? value : least_residue(value, modulus));
    }
    std::fill(values + size_, values + padded_size(size_), 0);
  }
  for (const auto& [term, factors, values] : products_)
    kernel_.sum({{&term, 1}, factors.data(), size_, modulus_}, values);
}

}  // namespace ectors::search
