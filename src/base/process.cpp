#include "base/process.hpp"

#include <fcntl.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cerrno>
#include <deque>
#include <stdexcept>
#include <system_error>

#include "base/files.hpp"

namespace ectors::base {

pid_t spawn(Program program, std::span<const int> streams, std::optional<pid_t> group) {
  const auto count = static_cast<int>(streams.size());
  // The copies lie above all their targets, so that none is overwritten before its turn.
  std::deque<Descriptor> copies;
  for (const int stream : streams) {
    copies.emplace_back(stream < 0 ? stream : fcntl(stream, F_DUPFD_CLOEXEC, count));
    if (stream >= 0 && copies.back().get() < 0) fail_with_errno("cannot run " + program.words[0]);
  }
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  for (int i = 0; i < count; ++i) {
    if (streams[i] < 0) {
      posix_spawn_file_actions_addopen(&actions, i, "/dev/null", O_RDWR, 0);
    } else {
      posix_spawn_file_actions_adddup2(&actions, copies[i].get(), i);
    }
  }
  posix_spawnattr_t attributes;
  posix_spawnattr_init(&attributes);
  if (group) {
    posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP);
    posix_spawnattr_setpgroup(&attributes, *group);
  }
  std::vector<char*> words;
  words.reserve(program.words.size() + 1);
  for (std::string& word : program.words) words.push_back(word.data());
  words.push_back(nullptr);

  pid_t child = 0;
  int code = posix_spawnp(&child, words[0], &actions, &attributes, words.data(), environ);
  if (code == ENOENT && !program.fallback.empty())
    code =
        posix_spawn(&child, program.fallback.c_str(), &actions, &attributes, words.data(), environ);
  posix_spawnattr_destroy(&attributes);
  posix_spawn_file_actions_destroy(&actions);
  if (code == ENOENT && !program.if_missing.empty()) throw std::runtime_error(program.if_missing);
  if (code != 0)
    throw std::system_error(code, std::generic_category(), "cannot run " + program.words[0]);
  // Under qemu-user, posix_spawn may return before the child has joined its group. So both sides
  // set it, and the later call fails or does nothing.
  if (group) setpgid(child, *group);
  return child;
}

int wait_for(pid_t child) {
  // A host that ignores SIGCHLD leaves no status to wait for.
  int status = 0;
  while (waitpid(child, &status, 0) < 0 && errno == EINTR) {
  }
  return status;
}

}  // namespace ectors::base
