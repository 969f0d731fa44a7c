// A curve, with whatever has been worked out about it so far.
#pragma once

#include <any>
#include <exception>
#include <map>
#include <utility>

#include "math/genus_one/given_curve.hpp"

namespace ectors::math {

/// The quantities of one curve share their work through this. It is for one thread at a time.
class CurveFacts {
 public:
  explicit CurveFacts(GivenCurve curve) : curve_(std::move(curve)) {}

  [[nodiscard]] const GivenCurve& curve() const { return curve_; }

  /// What the function gives for this curve. It is called once, even if it throws.
  template <class Fact>
  const Fact& of(Fact (*compute)(const RationalCurve&)) {
    return remembered<Fact>(reinterpret_cast<const void*>(compute),
                            [&] { return compute(curve_); });
  }

  /// The same for a function that stands on other facts.
  template <class Fact>
  const Fact& of(Fact (*compute)(CurveFacts&)) {
    return remembered<Fact>(reinterpret_cast<const void*>(compute), [&] { return compute(*this); });
  }

 private:
  struct Outcome {
    std::any fact;
    std::exception_ptr failure;
  };

  template <class Fact, class Compute>
  const Fact& remembered(const void* function, const Compute& compute) {
    const auto [entry, is_new] = outcomes_.try_emplace(function);
    Outcome& outcome = entry->second;
    try {
      if (is_new) outcome.fact = compute();
    } catch (const std::exception&) {
      outcome.failure = std::current_exception();
    }
    if (outcome.failure) std::rethrow_exception(outcome.failure);
    return std::any_cast<const Fact&>(outcome.fact);
  }

  GivenCurve curve_;
  std::map<const void*, Outcome> outcomes_;
};

}  // namespace ectors::math
