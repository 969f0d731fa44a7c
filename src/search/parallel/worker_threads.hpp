// The threads of a pipeline.
#pragma once

#include <oneapi/tbb/task_arena.h>
#include <oneapi/tbb/task_group.h>

#include <list>
#include <thread>

#include "base/namespaces.hpp"

namespace ectors::search {

/// Threads of our own that take tasks from an arena until this is destroyed. oneTBB's
/// workers would end the process if one could not be started, and their number is a setting of the
/// whole process, which may be a host's.
class WorkerThreads {
 public:
  /// Starts as many of the helpers as the system allows.
  WorkerThreads(tbb::task_arena& arena, int helpers);
  WorkerThreads(const WorkerThreads&) = delete;
  WorkerThreads& operator=(const WorkerThreads&) = delete;
  ~WorkerThreads();

 private:
  struct Helper {
    tbb::task_group group;
    /// A task that never runs. While it exists, waiting for the group means working for the arena.
    tbb::task_handle shift = group.defer([] {});
    std::thread thread;
  };

  std::list<Helper> helpers_;
};

}  // namespace ectors::search
