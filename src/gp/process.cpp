#include "gp/process.hpp"

#include <fcntl.h>
#include <poll.h>
#include <sys/socket.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <csignal>

#include "base/process.hpp"

namespace ectors::gp {

std::array<int, 2> Process::Channel::open_ends(Kind kind) {
  std::array<int, 2> ends{};
  if ((kind == Kind::pipe ? pipe2(ends.data(), O_CLOEXEC)
                          : socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends.data())) != 0)
    fail_with_errno("cannot run gp");
  return ends;
}

Process::Child::~Child() {
  kill(-group, SIGKILL);
  wait_for(id);
}

// However this process ends, the kernel closes the lifeline, and the shell then kills its group.
Process::Child Process::start_watchdog() {
  const pid_t id = spawn({{"/bin/sh", "-c", "read -r line; kill -s KILL 0"}},
                         std::array{lifeline_.read->get(), -1, -1}, 0);
  lifeline_.read.reset();
  return Child(id, id);
}

// The option -f leaves out the user's .gprc. An error that no answer reports ends gp.
Process::Child Process::start_gp(Word stack_bytes) {
  const pid_t id = spawn(
      {{"gp", "-q", "-f", "-D", "parisizemax=" + std::to_string(stack_bytes), "-D", "nbthreads=1",
        "-D", "recover=0", "-D", "histsize=1"},
       ECTORS_GP_FALLBACK,
       "this needs PARI's gp, which is not installed; on Debian: sudo apt install pari-gp; with "
       "conda: conda install -c conda-forge pari"},
      std::array{commands_.read->get(), -1, -1, answers_.written->get()}, watchdog_.group);
  commands_.read.reset();
  answers_.written.reset();
  return Child(id, watchdog_.group);
}

void Process::send(std::string_view text) const {
  while (!text.empty()) {
    const ssize_t size = ::send(commands_.written->get(), text.data(), text.size(), MSG_NOSIGNAL);
    if (size < 0 && errno != EINTR) return;
    text.remove_prefix(std::max<ssize_t>(size, 0));
  }
}

bool Process::receive(std::string& text) const {
  constexpr int moment_milliseconds = 20;
  pollfd answers{answers_.read->get(), POLLIN};
  if (poll(&answers, 1, moment_milliseconds) <= 0) return true;
  std::array<char, 1 << 16> block;
  const ssize_t size = read(answers.fd, block.data(), block.size());
  text.append(block.data(), std::max<ssize_t>(size, 0));
  return size > 0 || (size < 0 && errno == EINTR);
}

}  // namespace ectors::gp
