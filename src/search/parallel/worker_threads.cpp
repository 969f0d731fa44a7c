#include "search/parallel/worker_threads.hpp"

#include "math/arith/thread_caches.hpp"

namespace ectors::search {

WorkerThreads::WorkerThreads(tbb::task_arena& arena, int helpers) {
  try {
    for (int i = 0; i < helpers; ++i) {
      Helper& helper = helpers_.emplace_back();
      helper.thread = std::thread([&arena, &helper] {
        free_caches_with_this_thread();
        try {
          arena.execute([&] { helper.group.wait(); });
        } catch (const std::bad_alloc&) {
          // It could not join the arena, and the others do its share.
        }
      });
    }
  } catch (const std::exception&) {
    // The calling thread works too, so any number will do.
  }
}

WorkerThreads::~WorkerThreads() {
  for (Helper& helper : helpers_) helper.shift = {};
  for (Helper& helper : helpers_) {
    if (helper.thread.joinable()) helper.thread.join();
  }
}

}  // namespace ectors::search
