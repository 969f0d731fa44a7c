#include "parallel/pipeline.hpp"

#include <oneapi/tbb/global_control.h>
#include <oneapi/tbb/info.h>
#include <oneapi/tbb/parallel_pipeline.h>
#include <oneapi/tbb/task_arena.h>

#include "parallel/control.hpp"

namespace ectors {

int available_threads() { return tbb::info::default_concurrency(); }

void run_pipeline(int threads, const std::function<std::shared_ptr<void>()>& next,
                  const std::function<std::shared_ptr<void>(void*)>& work,
                  const std::function<void(void*)>& consume) {
  using Token = std::shared_ptr<void>;
  if (threads == 1) {
    while (const Token item = next()) consume(work(item.get()).get());
    return;
  }
  // The spare tokens keep the workers busy while the consumer waits for a disk.
  const std::size_t tokens = 2 * static_cast<std::size_t>(threads) + 4;
  const tbb::global_control limit(tbb::global_control::max_allowed_parallelism, threads);
  const auto source = [&](tbb::flow_control& flow) {
    Token item = next();
    if (!item) flow.stop();
    return item;
  };
  tbb::task_arena(threads).execute([&] {
    tbb::parallel_pipeline(
        tokens,
        tbb::make_filter<void, Token>(tbb::filter_mode::serial_in_order, source) &
            tbb::make_filter<Token, Token>(tbb::filter_mode::parallel,
                                           [&](const Token& item) { return work(item.get()); }) &
            tbb::make_filter<Token, void>(tbb::filter_mode::serial_in_order,
                                          [&](const Token& result) { consume(result.get()); }));
  });
}

}  // namespace ectors
