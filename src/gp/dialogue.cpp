#include "gp/dialogue.hpp"

#include <atomic>
#include <sstream>
#include <stdexcept>
#include <thread>
#include <utility>

#include "base/gp_text.hpp"
#include "base/strings.hpp"
#include "gp/syntax.hpp"

namespace ectors::gp {
namespace {

constexpr std::string_view program =
#include "src/gp/dialogue.gp.inc"
#include "src/gp/value_text.gp.inc"
    ;

constexpr double seconds_to_start = 120;

[[noreturn]] void fail_to_start() {
  throw std::runtime_error("gp ended, or did not answer, as it started");
}

/// No id is used twice, even when a question is put to a second gp. Returns the first.
Word new_ids(std::size_t count) {
  static std::atomic<Word> next = 1;
  return next.fetch_add(static_cast<Word>(count));
}

std::string name_of(const Version& version) {
  return "PARI/GP " + std::to_string(version[0]) + "." + std::to_string(version[1]) + "." +
         std::to_string(version[2]);
}

}  // namespace

Dialogue::Arrival Dialogue::wait_until(const std::function<bool(std::string_view)>& is_whole,
                                       const Patience& patience) {
  using Clock = std::chrono::steady_clock;
  if (is_whole(std::string_view(received_).substr(taken_))) return Arrival::whole;
  received_.erase(0, std::exchange(taken_, 0));
  // Waking for each of many quick answers would take longer than gp does.
  std::this_thread::sleep_for(std::chrono::microseconds(200));
  const auto start = Clock::now();
  WallClock::time_point silent_at;
  do {
    patience.while_waiting(silent_at);
    const auto look = WallClock::now();
    const std::size_t size = received_.size();
    if (!process_.receive(received_)) return Arrival::ended;
    if (is_whole(received_)) return Arrival::whole;
    if (received_.size() == size) silent_at = look;
  } while (std::chrono::duration<double>(Clock::now() - start).count() <= patience.seconds);
  return Arrival::timed_out;
}

Dialogue::Arrival Dialogue::receive(Frame& frame, const Patience& patience) {
  const auto take_frame = [&](std::string_view bytes) {
    const std::optional<Frame> found = first_frame(bytes);
    frame = found.value_or(Frame());
    taken_ += frame.size;
    return found.has_value();
  };
  return wait_until(take_frame, patience);
}

// Any gp can answer this, also one that cannot read our program.
Version Dialogue::ask_version() {
  process_.send("write(\"/dev/fd/3\", version());\n");
  const auto is_line = [](std::string_view bytes) { return bytes.ends_with('\n'); };
  if (wait_until(is_line, {seconds_to_start}) != Arrival::whole) fail_to_start();
  std::istringstream line(std::exchange(received_, {}));
  Version version{};
  char mark = 0;
  for (int& number : version) line >> mark >> number;
  if (!line) throw std::runtime_error("the gp on the PATH does not tell its version");
  return version;
}

void Dialogue::define(const std::string& expression) {
  const Word id = new_ids(1);
  process_.send("ectors_id=" + std::to_string(id) + ";ectors_source=" +
                gp_string(as_function(expression, briefing_.parameters)) + ";ectors_define();\n");
  Frame frame;
  if (receive(frame, {seconds_to_start}) != Arrival::whole || frame.id != id) fail_to_start();
  if (frame.kind == Frame::Kind::end) return;
  throw InputError("gp cannot read " + excerpt(expression) + ": " +
                   std::get<std::string>(annotation_from(frame, briefing_.limits).datum));
}

void Dialogue::brief() {
  const Version version = ask_version();
  version_ = name_of(version);
  if (version < briefing_.least_version) {
    throw std::runtime_error("gp is too old: this needs " + name_of(briefing_.least_version) +
                             " or later, and found " + version_ +
                             ". With conda: conda install -c conda-forge pari");
  }
  process_.send(program);
  for (const std::string& expression : briefing_.expressions) define(expression);
}

Word Dialogue::send(std::span<const Question> questions, WallClock::time_point deadline) const {
  // gp holds a whole command on its stack, and the curves after a hang are sent again.
  constexpr std::size_t max_size = 1 << 16;
  std::string list;
  std::size_t count = 0;
  for (; count < questions.size() && list.size() < max_size; ++count) {
    list.append(count == 0 ? "[" : ",[").append(std::to_string(questions[count].expression + 1));
    list.append(",").append(questions[count].arguments).append("]");
  }
  // One less, since gp rounds its clock.
  const Word milliseconds =
      std::chrono::floor<std::chrono::milliseconds>(deadline.time_since_epoch()).count() - 1;
  const Word id = new_ids(count);
  process_.send("ectors_answer(" + std::to_string(id) + "," + std::to_string(milliseconds) + ",[" +
                list + "]);\nectors_end();\n");
  return id;
}

Dialogue::State Dialogue::ask(Agenda& agenda, const Control& control) {
  using namespace std::chrono_literals;
  const auto deadline =
      agenda.may_postpone() ? WallClock::now() + 50ms : WallClock::time_point::max();
  const Limits& limits = briefing_.limits;
  // A question that is unanswered after the deadline is the last that gp begins.
  const Patience patience{limits.seconds(), [&](WallClock::time_point silent_at) {
                            control.check_interrupt();
                            if (silent_at > deadline) agenda.postpone_all_but_first();
                          }};
  for (Word id = send(agenda.open(), deadline);; ++id) {
    Frame frame;
    const Arrival arrival = receive(frame, patience);
    if (frame.kind == Frame::Kind::end && frame.id == id - 1) return State::ready;
    if (agenda.open().empty()) return State::spent;
    if (arrival == Arrival::ended) return State::ended;
    if (arrival == Arrival::timed_out) {
      agenda.answer_first({Outcome::timed_out, limits.seconds()});
      return State::spent;
    }
    if (frame.id != id) return State::garbled;
    if (frame.kind == Frame::Kind::end) {
      agenda.answer_first({Outcome::failed, "an expression cannot resize gp's stack; use --stack"});
      return State::spent;
    }
    agenda.answer_first(annotation_from(frame, limits));
  }
}

}  // namespace ectors::gp
