// The minimal model, the conductor and the local data of an elliptic curve over Q.
#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "ectors/reduction.hpp"

namespace ectors {

/// What Tate's algorithm finds at one prime.
template <class Number>
struct LocalData {
  Number p;
  /// "I0", "I5", "II", "III", "IV", "I0*", "I3*", "IV*", "III*" or "II*".
  std::string kodaira;
  /// Of p in the conductor.
  std::int64_t exponent = 0;
  std::int64_t tamagawa = 1;
  ReductionType reduction = ReductionType::good;
};

template <class Number>
struct Invariants {
  /// a1, a2, a3, a4 and a6 of the reduced global minimal model.
  std::array<Number, 5> minimal_model;
  Number conductor;
  Number tamagawa_product;
  /// At each bad prime, in increasing order.
  std::vector<LocalData<Number>> local;
};

/// The curve is written as for `torsion`. Throws InputError if it is not an elliptic curve, and
/// TooHardToFactor if its discriminant is.
ECTORS_API Invariants<std::string> invariants(std::string_view curve);

/// This needs only the primes that the numerators of c4 and c6 share, and their denominators'.
ECTORS_API std::array<std::string, 5> minimal_model(std::string_view curve);

/// Of the model as given. They are exact, such as "-4096/11".
ECTORS_API std::string discriminant(std::string_view curve);
ECTORS_API std::string j_invariant(std::string_view curve);

}  // namespace ectors
