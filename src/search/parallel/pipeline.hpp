// The parallel pattern that all of ectors stands on: items in, parallel work, results out in the
// same order.
#pragma once

#include <algorithm>
#include <cstddef>
#include <functional>
#include <memory>
#include <optional>
#include <utility>

#include "base/control.hpp"
#include "base/namespaces.hpp"

namespace ectors::search {

inline constexpr int max_threads = 1024;

/// The number of cores that this process may use, by its affinity and its CPU quota.
int available_threads();

/// As many of the wanted threads as a limit on the address space leaves room for.
int threads_that_fit(int wanted);

/// The untyped pipeline, which keeps oneTBB out of every other file.
void run_pipeline(int threads, const std::function<std::shared_ptr<void>()>& next,
                  const std::function<std::shared_ptr<void>(void*)>& work,
                  const std::function<void(void*)>& consume);

/// Takes items from `next` until it returns nothing, runs `work` on them in parallel, and gives the
/// results to `consume` in order. `next` and `consume` each run on one thread at a time. Only a
/// few items a thread are in flight, so memory is bounded. An exception ends all, and is rethrown.
template <class Next, class Work, class Consume>
void ordered_pipeline(int threads, Next&& next, const Work& work, const Consume& consume) {
  using Item = typename decltype(next())::value_type;
  using Result = decltype(work(std::declval<Item&>()));
  run_pipeline(
      threads,
      [&]() -> std::shared_ptr<void> {
        auto item = next();
        return item ? std::make_shared<Item>(std::move(*item)) : nullptr;
      },
      [&](void* item) { return std::make_shared<Result>(work(*static_cast<Item*>(item))); },
      [&](void* result) { consume(*static_cast<Result*>(result)); });
}

/// The same over the indices below `size`, of which `work` gets a run at a time: its start and end.
template <class Work, class Consume>
void ordered_runs(std::size_t size, std::size_t run_size, const Control& control, const Work& work,
                  const Consume& consume) {
  std::size_t started = 0;
  std::size_t finished = 0;
  ordered_pipeline(
      size > run_size ? control.threads : 1,
      [&] {
        control.check_interrupt();
        return started < size ? std::optional(std::exchange(started, started + run_size))
                              : std::nullopt;
      },
      [&](std::size_t start) { return work(start, std::min(start + run_size, size)); },
      [&](auto& result) {
        consume(result);
        finished = std::min(finished + run_size, size);
        control.progress(static_cast<double>(finished) / static_cast<double>(size));
      });
}

/// The same for work that has no result, and takes one index at a time.
template <class Work>
void parallel_for(std::size_t size, std::size_t run_size, const Control& control,
                  const Work& work) {
  const auto run = [&](std::size_t start, std::size_t end) {
    while (start < end) work(start++);
    return end;
  };
  ordered_runs(size, run_size, control, run, [](std::size_t /*end*/) {});
}

}  // namespace ectors::search
