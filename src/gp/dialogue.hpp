// Our side of the dialogue with one gp. The other is dialogue.gp.
#pragma once

#include <array>
#include <chrono>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "base/control.hpp"
#include "gp/agenda.hpp"
#include "gp/frame.hpp"
#include "gp/limits.hpp"
#include "gp/process.hpp"

namespace ectors::gp {

using Version = std::array<int, 3>;

struct Briefing {
  std::vector<std::string> expressions;
  /// The expressions may use these, and E.
  std::vector<std::string> parameters;
  Limits limits;
  /// By default the first with `foreach`, which dialogue.gp uses.
  Version least_version{2, 13, 0};
};

class Dialogue {
 public:
  /// How gp is after some questions. If it has ended or garbled its answer, the first question that
  /// is still open may be to blame.
  enum class State { ready, spent, ended, garbled };

  /// Starts gp, and does not wait for it.
  explicit Dialogue(const Briefing& briefing)
      : briefing_(briefing), process_(briefing.limits.stack_bytes()) {}

  /// Comes first. Throws InputError if gp cannot read an expression, and another error if it is too
  /// old.
  void brief();
  /// Such as "PARI/GP 2.15.2".
  [[nodiscard]] const std::string& version() const { return version_; }

  /// Answers at least one question of the agenda, unless gp ends or garbles it.
  State ask(Agenda& agenda, const Control& control);

 private:
  /// gp's getwalltime() reads the same clock.
  using WallClock = std::chrono::system_clock;
  enum class Arrival { whole, timed_out, ended };

  struct Patience {
    double seconds;
    /// Called before each look for more, with the last moment at which gp is known to have sent
    /// nothing but what is read.
    std::function<void(WallClock::time_point)> while_waiting = [](auto /*moment*/) {};
  };

  /// Reads until `is_whole` holds for what is not yet taken.
  Arrival wait_until(const std::function<bool(std::string_view)>& is_whole,
                     const Patience& patience);
  /// Takes the next frame if it comes. Its text lasts until the next call.
  Arrival receive(Frame& frame, const Patience& patience);

  Version ask_version();
  void define(const std::string& expression);
  /// Returns the id of the first.
  [[nodiscard]] Word send(std::span<const Question> questions,
                          WallClock::time_point deadline) const;

  const Briefing& briefing_;
  Process process_;
  std::string version_;
  std::string received_;
  std::size_t taken_ = 0;
};

}  // namespace ectors::gp
