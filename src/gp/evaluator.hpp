// Expressions in gp, on many curves.
#pragma once

#include <memory>
#include <mutex>
#include <string>
#include <vector>

#include "gp/dialogue.hpp"

namespace ectors::gp {

/// Each thread that calls it at once gets a gp, which is then kept for later calls.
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
  [[nodiscard]] std::unique_ptr<Dialogue> take_dialogue() const;

  Briefing briefing_;
  std::string version_;
  mutable std::mutex mutex_;
  mutable std::vector<std::unique_ptr<Dialogue>> idle_;
};

}  // namespace ectors::gp
