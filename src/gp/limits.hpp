// What each gp may take.
#pragma once

#include <optional>
#include <string>

#include "base/namespaces.hpp"
#include "math/arith/word.hpp"

namespace ectors::gp {

class Limits {
 public:
  /// The stack is a size such as "4G" or "1.5GB", where k is 1000 as in gp. Throws InputError.
  Limits(double seconds, const std::optional<std::string>& stack);

  /// For one question.
  [[nodiscard]] double seconds() const { return seconds_; }
  [[nodiscard]] Word stack_bytes() const { return stack_bytes_; }
  /// Such as "1500M".
  [[nodiscard]] std::string stack_text() const;

 private:
  double seconds_;
  Word stack_bytes_ = 1'000'000'000;
};

}  // namespace ectors::gp
