#include "gp/evaluator.hpp"

#include <utility>

namespace ectors::gp {

Evaluator::Evaluator(Briefing briefing) : briefing_(std::move(briefing)) {
  Pool::Loan first = pool_.take({});
  version_ = first->version();
  pool_.give_back(std::move(first));
}

void Evaluator::answer(Agenda agenda, const Control& control) const {
  using enum Dialogue::State;
  // Something else may have killed gp, so a question is blamed only the second time.
  const Question* suspect = nullptr;
  while (!agenda.open().empty()) {
    Pool::Loan dialogue = pool_.take(control);
    const Dialogue::State state = dialogue->ask(agenda, control);
    if (state == ready) {
      pool_.give_back(std::move(dialogue));
    } else if (state != spent &&
               std::exchange(suspect, agenda.open().data()) == agenda.open().data()) {
      agenda.answer_first(
          {Outcome::failed, state == ended ? "gp ended" : "gp's answer is garbled"});
    }
  }
}

}  // namespace ectors::gp
