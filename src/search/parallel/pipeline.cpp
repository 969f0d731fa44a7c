#include "search/parallel/pipeline.hpp"

#include <oneapi/tbb/info.h>
#include <oneapi/tbb/parallel_pipeline.h>
#include <oneapi/tbb/task_arena.h>
#include <sys/resource.h>

#include <vector>

#include "base/system.hpp"
#include "search/parallel/worker_threads.hpp"

#ifdef __SANITIZE_THREAD__
#include <sanitizer/tsan_interface.h>
#endif

namespace ectors::search {
namespace {

/// ThreadSanitizer cannot see into oneTBB. This tells it just what the pipeline promises: the turns
/// of one slot, or of one serial stage, follow each other. In any other build it does nothing.
class Turn {
 public:
  explicit Turn([[maybe_unused]] void* of) {
#ifdef __SANITIZE_THREAD__
    __tsan_acquire(of);
    end_ = {of, __tsan_release};
#endif
  }

 private:
  std::unique_ptr<void, void (*)(void*)> end_{nullptr, nullptr};
};

}  // namespace

int available_threads() {
  const int cores = tbb::info::default_concurrency();
  return std::min(cores, cpu_quota().value_or(cores));
}

int threads_that_fit(int wanted) {
  // Each thread reserves a stack and a heap of its own. Half of the space is left for the work.
  constexpr rlim_t bytes_per_thread = 72 << 20;
  rlimit space{};
  if (getrlimit(RLIMIT_AS, &space) != 0 || space.rlim_cur == RLIM_INFINITY) return wanted;
  return static_cast<int>(std::clamp<rlim_t>(space.rlim_cur / 2 / bytes_per_thread, 1, wanted));
}

void run_pipeline(int threads, const std::function<std::shared_ptr<void>()>& next,
                  const std::function<std::shared_ptr<void>(void*)>& work,
                  const std::function<void(void*)>& consume) {
  using Slot = std::shared_ptr<void>;
  threads = threads_that_fit(threads);
  if (threads == 1) {
    while (const Slot item = next()) consume(work(item.get()).get());
    return;
  }
  // oneTBB leaks what is in flight when a stage throws, so it is handed only pointers into this
  // ring. Items finish in order, so a slot is free again by its next turn. The spare slots keep the
  // workers busy while the consumer waits for a disk.
  std::vector<Slot> ring(2 * static_cast<std::size_t>(threads) + 4);
  std::size_t taken = 0;
  tbb::task_arena arena(threads, threads);
  arena.initialize();
  std::optional<WorkerThreads> workers;
  const auto source = [&](tbb::flow_control& flow) {
    const Turn stage(&taken);
    // They start only once the pipeline is built, which ThreadSanitizer can then see too.
    if (taken == 0) workers.emplace(arena, threads - 1);
    Slot* slot = &ring[taken++ % ring.size()];
    const Turn turn(slot);
    *slot = next();
    if (!*slot) flow.stop();
    return slot;
  };
  const auto worker = [&](Slot* slot) {
    const Turn turn(slot);
    *slot = work(slot->get());
    return slot;
  };
  const auto sink = [&](Slot* slot) {
    const Turn stage(&ring);
    const Turn turn(slot);
    consume(slot->get());
    slot->reset();
  };
  arena.execute([&] {
    tbb::parallel_pipeline(
        ring.size(), tbb::make_filter<void, Slot*>(tbb::filter_mode::serial_in_order, source) &
                         tbb::make_filter<Slot*, Slot*>(tbb::filter_mode::parallel, worker) &
                         tbb::make_filter<Slot*, void>(tbb::filter_mode::serial_in_order, sink));
  });
}

}  // namespace ectors::search
