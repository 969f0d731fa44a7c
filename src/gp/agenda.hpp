// Questions for gp, and where their answers go.
#pragma once

#include <cstddef>
#include <functional>
#include <span>
#include <string_view>
#include <utility>

#include "cells/annotation.hpp"

namespace ectors::gp {

struct Question {
  /// The place of its expression.
  std::size_t expression;
  /// From `arguments_for`.
  std::string_view arguments;
};

/// The questions that are still to be answered, in order.
class Agenda {
 public:
  /// Each is told the place of a question.
  struct Listener {
    std::function<void(std::size_t, Annotation)> answered;
    /// If there is one, the questions behind a slow one are not asked, and are handed to it.
    std::function<void(std::size_t)> postponed = nullptr;
  };

  Agenda(std::span<const Question> questions, Listener listener)
      : questions_(questions), listener_(std::move(listener)) {}

  [[nodiscard]] std::span<const Question> open() const { return questions_.subspan(answered_); }
  [[nodiscard]] bool may_postpone() const { return listener_.postponed != nullptr; }

  void answer_first(Annotation answer) { listener_.answered(answered_++, std::move(answer)); }

  void postpone_all_but_first() {
    if (open().empty()) return;
    for (std::size_t i = answered_ + 1; i < questions_.size(); ++i) listener_.postponed(i);
    questions_ = questions_.first(answered_ + 1);
  }

 private:
  std::span<const Question> questions_;
  std::size_t answered_ = 0;
  Listener listener_;
};

}  // namespace ectors::gp
