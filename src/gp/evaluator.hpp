// Expressions in gp, on many curves.
#pragma once

#include <string>

#include "gp/pool.hpp"

namespace ectors::gp {

/// Any number of threads may call it at once.
class Evaluator {
 public:
  /// Throws InputError if gp cannot read an expression, and another error if there is no gp of the
  /// least version or later.
  explicit Evaluator(Briefing briefing);

  /// Such as "PARI/GP 2.15.2".
  [[nodiscard]] const std::string& version() const { return version_; }

  /// A question that hangs or fails does not disturb the others.
  void answer(Agenda agenda, const Control& control) const;

 private:
  Briefing briefing_;
  mutable Pool pool_{briefing_};
  std::string version_;
};

}  // namespace ectors::gp
