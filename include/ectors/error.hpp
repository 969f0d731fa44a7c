#pragma once

#include <stdexcept>

#include "ectors/export.hpp"

namespace ectors {

/// Input that cannot be answered: malformed, singular, or past a stated limit.
class ECTORS_API InputError : public std::invalid_argument {
 public:
  using std::invalid_argument::invalid_argument;
};

/// A long job was asked to stop. A database keeps what was finished, and resumes.
class ECTORS_API Interrupted : public std::runtime_error {
 public:
  explicit Interrupted(int by_signal = 0) : std::runtime_error("interrupted"), signal(by_signal) {}

  /// The one that stopped the command line, or 0.
  int signal;
};

/// The answer needs the primes of a number, and a second or two did not find them.
class ECTORS_API TooHardToFactor : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

}  // namespace ectors
