#pragma once

#include <stdexcept>

#include "ectors/export.hpp"

namespace ectors {

/// Input that cannot be answered: malformed, singular, or past a stated limit.
class ECTORS_API InputError : public std::invalid_argument {
 public:
  using std::invalid_argument::invalid_argument;
};

/// The answer needs the primes of a number, and a second or two did not find them.
class ECTORS_API TooHardToFactor : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

}  // namespace ectors
