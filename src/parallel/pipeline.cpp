#include "parallel/pipeline.hpp"

#include <oneapi/tbb/global_control.h>
#include <oneapi/tbb/info.h>
#include <oneapi/tbb/parallel_pipeline.h>
#include <oneapi/tbb/task_arena.h>

#include <vector>

#include "parallel/control.hpp"

namespace ectors {

int available_threads() { return tbb::info::default_concurrency(); }

void run_pipeline(int threads, const std::function<std::shared_ptr<void>()>& next,
                  const std::function<std::shared_ptr<void>(void*)>& work,
                  const std::function<void(void*)>& consume) {
  using Slot = std::shared_ptr<void>;
  if (threads == 1) {
    while (const Slot item = next()) consume(work(item.get()).get());
    return;
  }
  // oneTBB leaks what is in flight when a stage throws, so it is handed only pointers into this
  // ring. Items finish in order, so a slot is free again by its next turn. The spare slots keep the
  // workers busy while the consumer waits for a disk.
  std::vector<Slot> ring(2 * static_cast<std::size_t>(threads) + 4);
  std::size_t taken = 0;
  const auto source = [&](tbb::flow_control& flow) {
    Slot* slot = &ring[taken++ % ring.size()];
    *slot = next();
    if (!*slot) flow.stop();
    return slot;
  };
  const auto worker = [&](Slot* slot) {
    *slot = work(slot->get());
    return slot;
  };
  const auto sink = [&](Slot* slot) {
    consume(slot->get());
    slot->reset();
  };
  const tbb::global_control limit(tbb::global_control::max_allowed_parallelism, threads);
  tbb::task_arena(threads).execute([&] {
    tbb::parallel_pipeline(
        ring.size(), tbb::make_filter<void, Slot*>(tbb::filter_mode::serial_in_order, source) &
                         tbb::make_filter<Slot*, Slot*>(tbb::filter_mode::parallel, worker) &
                         tbb::make_filter<Slot*, void>(tbb::filter_mode::serial_in_order, sink));
  });
}

}  // namespace ectors
