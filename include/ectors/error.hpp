#pragma once

#include <stdexcept>

namespace ectors {

/// Input that cannot be answered: malformed, singular, or past a stated limit.
class __attribute__((visibility("default"))) InputError : public std::invalid_argument {
 public:
  using std::invalid_argument::invalid_argument;
};

}  // namespace ectors
