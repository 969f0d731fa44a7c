// Expressions in gp, on many curves.
#pragma once

#include <array>
#include <cstddef>
#include <memory>
#include <mutex>
#include <span>
#include <string>
#include <vector>

#include "gp/process.hpp"
#include "search/region/annotation.hpp"

namespace ectors::gp {

using Version = std::array<int, 3>;

/// The first with `foreach`, which our own part of the dialogue uses.
inline constexpr Version least_version{2, 13, 0};

/// Each thread that calls it at once gets a gp, which is then kept for later calls.
class Evaluator {
 public:
  struct Question {
    /// The place of its expression.
    std::size_t expression;
    /// From `arguments_for`.
    const std::string* arguments;
    Annotation* answer;
  };

  /// gp gets so many seconds for each question. Throws InputError if it cannot read an expression,
  /// and another error if there is no gp of the least version or later.
  Evaluator(std::vector<std::string> expressions, std::vector<std::string> parameters,
            double seconds, Version least = least_version);

  /// Such as "PARI/GP 2.15.2".
  [[nodiscard]] const std::string& version() const { return version_; }

  /// Sets the answers in order. One that hangs or fails does not disturb the others.
  void answer(std::span<const Question> questions, const Control& control) const;

 private:
  [[nodiscard]] std::unique_ptr<Process> start(std::string& version) const;
  [[nodiscard]] std::unique_ptr<Process> take_process() const;
  /// Drops from the questions those that it answers, and returns why it stopped.
  Process::Reply ask(Process& process, std::span<const Question>& questions,
                     const Control& control) const;

  std::vector<std::string> expressions_;
  std::vector<std::string> parameters_;
  double seconds_;
  Version least_;
  std::string version_;
  mutable std::mutex mutex_;
  mutable std::vector<std::unique_ptr<Process>> idle_;
};

}  // namespace ectors::gp
