#include "gp/evaluator.hpp"

#include <utility>

namespace ectors::gp {

Evaluator::Evaluator(Briefing briefing) : briefing_(std::move(briefing)) {
  version_ = idle_.emplace_back(std::make_unique<Dialogue>(briefing_))->brief();
}

std::unique_ptr<Dialogue> Evaluator::take_dialogue() const {
  if (const std::scoped_lock lock(mutex_); !idle_.empty()) {
    std::unique_ptr<Dialogue> dialogue = std::move(idle_.back());
    idle_.pop_back();
    return dialogue;
  }
  auto dialogue = std::make_unique<Dialogue>(briefing_);
  dialogue->brief();
  return dialogue;
}

void Evaluator::answer(Agenda agenda, const Control& control) const {
  using enum Dialogue::State;
  // Something else may have killed gp, so a question is blamed only the second time.
  const Question* suspect = nullptr;
  while (!agenda.open().empty()) {
    std::unique_ptr<Dialogue> dialogue = take_dialogue();
    const Dialogue::State state = dialogue->ask(agenda, control);
    if (state == ready) {
      const std::scoped_lock lock(mutex_);
      idle_.push_back(std::move(dialogue));
    } else if (state != spent &&
               std::exchange(suspect, agenda.open().data()) == agenda.open().data()) {
      agenda.answer_first(
          {Outcome::failed, state == ended ? "gp ended" : "gp's answer is garbled"});
    }
  }
}

}  // namespace ectors::gp
