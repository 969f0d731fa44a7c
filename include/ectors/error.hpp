#pragma once

#include <stdexcept>

#include "ectors/export.hpp"

namespace ectors {

/// Input that cannot be answered: malformed, singular, or past a stated limit.
class ECTORS_API InputError : public std::invalid_argument {
 public:
  using std::invalid_argument::invalid_argument;
};

}  // namespace ectors
