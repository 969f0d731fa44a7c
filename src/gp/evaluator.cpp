#include "gp/evaluator.hpp"

#include <sstream>
#include <stdexcept>
#include <utility>

#include "base/gp_text.hpp"
#include "base/strings.hpp"
#include "gp/syntax.hpp"

namespace ectors::gp {
namespace {

// An answer is one line: the value inside a vector, or "!" and a message. Each is flushed, so that
// a hang or a crash can be laid to its own curve. The seed is set for each, so that no value
// depends on what the same gp did before.
constexpr std::string_view preamble = R"gp(
ectors_out = fileopen("/dev/fd/3", "w"); ectors_functions = List();
ectors_say(line) = filewrite(ectors_out, line); fileflush(ectors_out);
ectors_blame(e) = Str("!", strjoin(strsplit(Str(e), "\n"), " "));
ectors_define(text) = ectors_say(iferr(listput(ectors_functions, eval(text)); [], e, ectors_blame(e)));
ectors_value(f, v) = setrand(1); v[1] = ellinit(v[1]); [call(f, v)];
ectors_answer(all) = foreach(all, q, ectors_say(iferr(ectors_value(ectors_functions[q[1]], q[2]), e, ectors_blame(e))));
ectors_say([]);
)gp";

/// Any gp can answer this, also one that cannot read the preamble.
constexpr std::string_view version_question = "write(\"/dev/fd/3\", version());\n";

/// From such a line as [2, 15, 2]. It is all zeros if the line is something else.
Version version_in(const std::string& line) {
  Version version{};
  std::istringstream text(line);
  char mark = 0;
  for (int& number : version) text >> mark >> number;
  return text ? version : Version{};
}

std::string name_of(const Version& version) {
  return "PARI/GP " + std::to_string(version[0]) + "." + std::to_string(version[1]) + "." +
         std::to_string(version[2]);
}

/// From such a line as !error("impossible inverse in gdiv: 0.").
std::string message_in(std::string_view line) {
  constexpr std::size_t max_size = 200;
  constexpr std::string_view opening = "!error(\"";
  if (line.starts_with(opening) && line.ends_with("\")"))
    line = line.substr(opening.size(), line.size() - opening.size() - 2);
  if (line.ends_with('.')) line.remove_suffix(1);
  std::vector<std::string> pieces;
  for (const std::string_view word : words(line.substr(0, max_size))) pieces.emplace_back(word);
  return joined(pieces, " ");
}

}  // namespace

Evaluator::Evaluator(std::vector<std::string> expressions, std::vector<std::string> parameters,
                     double seconds, Version least)
    : expressions_(std::move(expressions)),
      parameters_(std::move(parameters)),
      seconds_(seconds),
      least_(least) {
  idle_.push_back(start(version_));
}

std::unique_ptr<Process> Evaluator::start(std::string& version) const {
  auto process = std::make_unique<Process>();
  const auto reply_to = [&](std::string_view command) {
    constexpr double patience = 120;
    process->send(command);
    std::string line;
    if (process->receive(line, patience, {}) != Process::Reply::line)
      throw std::runtime_error("gp ended, or did not answer, as it started");
    return line;
  };
  const Version found = version_in(reply_to(version_question));
  if (found == Version{}) throw std::runtime_error("the gp on the PATH does not tell its version");
  version = name_of(found);
  if (found < least_) {
    throw std::runtime_error("gp is too old: this needs " + name_of(least_) +
                             " or later, and found " + version +
                             ". With conda: conda install -c conda-forge pari");
  }
  reply_to(preamble);
  for (const std::string& expression : expressions_) {
    const std::string reply =
        reply_to("ectors_define(" + gp_string(as_function(expression, parameters_)) + ");\n");
    if (reply.starts_with('!'))
      throw InputError("gp cannot read " + excerpt(expression) + ": " + message_in(reply));
  }
  return process;
}

std::unique_ptr<Process> Evaluator::take_process() const {
  if (const std::scoped_lock lock(mutex_); !idle_.empty()) {
    std::unique_ptr<Process> process = std::move(idle_.back());
    idle_.pop_back();
    return process;
  }
  std::string version;
  return start(version);
}

Process::Reply Evaluator::ask(Process& process, std::span<const Question>& questions,
                              const Control& control) const {
  // gp holds a whole command on its stack, and the curves after a hang are sent again.
  constexpr std::size_t max_command_size = 1 << 16;
  std::string line = "ectors_answer([";
  std::size_t asked = 0;
  for (; asked < questions.size() && line.size() < max_command_size; ++asked) {
    line.append(asked == 0 ? "[" : ",[").append(std::to_string(questions[asked].expression + 1));
    line.append(",").append(*questions[asked].arguments).append("]");
  }
  process.send(line + "]);\n");
  for (; asked > 0; --asked, questions = questions.subspan(1)) {
    if (const auto reply = process.receive(line, seconds_, control); reply != Process::Reply::line)
      return reply;
    *questions.front().answer =
        line.starts_with('[') && line.ends_with(']')
            ? Annotation{Outcome::value,
                         datum_from(std::string_view(line).substr(1, line.size() - 2))}
            : Annotation{Outcome::failed, message_in(line)};
  }
  return Process::Reply::line;
}

void Evaluator::answer(std::span<const Question> questions, const Control& control) const {
  // Something else may have killed gp, so a question is blamed only the second time.
  const Question* suspect = nullptr;
  while (!questions.empty()) {
    std::unique_ptr<Process> process = take_process();
    const Process::Reply reply = ask(*process, questions, control);
    if (reply == Process::Reply::line) {
      const std::scoped_lock lock(mutex_);
      idle_.push_back(std::move(process));
    } else if (reply == Process::Reply::timed_out ||
               std::exchange(suspect, questions.data()) == questions.data()) {
      *questions.front().answer = reply == Process::Reply::timed_out
                                      ? Annotation{Outcome::timed_out, seconds_}
                                      : Annotation{Outcome::failed, "gp ended"};
      questions = questions.subspan(1);
    }
  }
}

}  // namespace ectors::gp
