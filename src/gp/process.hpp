// One running gp, and the streams to it and from it.
#pragma once

#include <sys/types.h>

#include <array>
#include <optional>
#include <string>
#include <string_view>

#include "base/files.hpp"
#include "base/namespaces.hpp"
#include "math/arith/word.hpp"

namespace ectors::gp {

/// Answers come on gp's descriptor 3, and what it prints is dropped. Neither it nor anything that
/// it starts outlives this object, or this process however that ends.
class Process {
 public:
  /// Throws, with what to install, if there is no gp.
  explicit Process(Word stack_bytes) : gp_(start_gp(stack_bytes)) {}

  /// If gp has ended, the next `receive` tells.
  void send(std::string_view text) const;

  /// Waits a moment for more of its answers, and appends what comes. Returns false at their end.
  [[nodiscard]] bool receive(std::string& text) const;

 private:
  struct Channel {
    enum class Kind { pipe, socket };
    explicit Channel(Kind kind) : Channel(open_ends(kind)) {}
    explicit Channel(std::array<int, 2> ends) : read(ends[0]), written(ends[1]) {}
    static std::array<int, 2> open_ends(Kind kind);

    std::optional<Descriptor> read;
    std::optional<Descriptor> written;
  };

  /// A child, whose whole process group is killed with it.
  struct Child {
    explicit Child(pid_t child, pid_t its_group) : id(child), group(its_group) {}
    Child(const Child&) = delete;
    Child& operator=(const Child&) = delete;
    ~Child();

    pid_t id;
    pid_t group;
  };

  Child start_watchdog();
  Child start_gp(Word stack_bytes);

  Channel lifeline_{Channel::Kind::pipe};
  /// Writing to a socket that is closed need not raise SIGPIPE.
  Channel commands_{Channel::Kind::socket};
  Channel answers_{Channel::Kind::pipe};
  Child watchdog_ = start_watchdog();
  Child gp_;
};

}  // namespace ectors::gp
