// A bound on the size of each array is carried along, and a value is reduced only where the next
// step could otherwise pass `max_array_value`. So small parameters cost no division at all.
#include "search/sieve/residue_arrays.hpp"

#include <algorithm>

namespace ectors::search {

std::vector<ReducedTerm> reduced_terms(std::span<const Multivariate::Term> terms, Word modulus) {
  std::vector<ReducedTerm> reduced(terms.size());
  for (std::size_t i = 0; i < terms.size(); ++i) {
    reduced[i].coefficient = mod(terms[i].coefficient.numerator(), modulus);
    std::copy_n(terms[i].exponents.begin(), max_parameters, reduced[i].exponents.begin());
  }
  return reduced;
}

ResidueArrays::Power& ResidueArrays::room_for(std::size_t axis, std::size_t exponent) {
  std::vector<Power>& powers = powers_[axis];
  if (powers.size() <= exponent) powers.resize(exponent + 1);
  if (!powers[exponent].values) powers[exponent].values = aligned_array<double>(capacity_);
  return powers[exponent];
}

void ResidueArrays::assign(std::span<const Position> positions, const Box& box, Word modulus) {
  size_ = positions.size();
  modulus_ = static_cast<double>(modulus);
  reduced_bound_ = modulus_ / 2 + 1;
  for (std::size_t axis = 0; axis < box.dimension(); ++axis) {
    for (Power& stale : powers_[axis]) stale.bound = -1;
    auto& [values, bound] = room_for(axis, 1);
    const bool is_small = box[axis].max_abs() <= max_modulus / 2;
    bound = is_small ? static_cast<double>(box[axis].max_abs()) : reduced_bound_;
    for (std::size_t i = 0; i < size_; ++i) {
      const Word n = positions[i][axis];
      values[i] = static_cast<double>(is_small ? n : mod(n + modulus / 2, modulus) - modulus / 2);
    }
    std::fill(&values[size_], &values[padded_size(size_)], 0);
  }
}

const ResidueArrays::Power& ResidueArrays::power(std::size_t axis, std::size_t exponent) {
  Power& whole = room_for(axis, exponent);
  if (whole.bound >= 0) return whole;
  const Power& first = power(axis, exponent / 2);
  const Power& second = power(axis, exponent - exponent / 2);
  const double bound = first.bound * second.bound;
  const SumJob::Term term{1, 2, bound > max_modulus / 2.0};
  const std::array<SumJob::Factor, 2> factors{{{first.values.get()}, {second.values.get()}}};
  kernel_.sum({{&term, 1}, factors.data(), modulus_, size_}, whole.values.get());
  whole.bound = term.reduces ? reduced_bound_ : bound;
  return whole;
}

void ResidueArrays::evaluate(std::span<const ReducedTerm> f, double* values) {
  terms_.clear();
  factors_.clear();
  double sum_bound = 0;
  for (const auto& [residue, exponents] : f) {
    auto coefficient = static_cast<double>(residue);
    coefficient -= 2 * coefficient > modulus_ ? modulus_ : 0;
    double bound = std::abs(coefficient);
    const std::size_t start = factors_.size();
    for (std::size_t axis = 0; axis < exponents.size(); ++axis) {
      if (exponents[axis] == 0) continue;
      const Power& factor = power(axis, exponents[axis]);
      const bool reduces = bound * factor.bound > max_array_value / 2;
      factors_.push_back({factor.values.get(), reduces});
      bound = (reduces ? reduced_bound_ : bound) * factor.bound;
    }
    if (sum_bound + bound > max_array_value) {
      terms_.back().reduces = true;
      sum_bound = reduced_bound_;
    }
    sum_bound += bound;
    terms_.push_back({coefficient, static_cast<std::uint32_t>(factors_.size() - start)});
  }
  kernel_.sum({terms_, factors_.data(), modulus_, size_}, values);
}

}  // namespace ectors::search
