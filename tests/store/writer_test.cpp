#include "store/writer.hpp"

#include <gtest/gtest.h>

#include <chrono>
#include <thread>

#include "jobs/scan/nagao.hpp"
#include "jobs/scan/sweep.hpp"
#include "search/scan/scan.hpp"
#include "store/reader.hpp"
#include "support/namespaces.hpp"
#include "support/scratch.hpp"

namespace ectors::test {
namespace {

/// Hands the writer its tiles, and then stalls, as on a slow one, until another reader sees them.
void expect_a_commit_with_no_further_tile(const jobs::ScanPlan& plan) {
  using namespace std::chrono_literals;
  const Control control;
  const auto is_on_disk = [&] {
    return store::Reader(plan.task.path).contents().coverage == plan.missing;
  };
  store::Writer writer(plan.task.path, *plan.task.kind, control);
  writer.perform({.requested = plan.missing}, [&] {
    scan(plan.missing, *plan.scanner, plan.engine, control,
         [&](const Tile& tile) { writer.add(tile); });
    for (int tries = 0; tries < 600 && !is_on_disk(); ++tries) std::this_thread::sleep_for(100ms);
    EXPECT_TRUE(is_on_disk());
  });
}

TEST(Writer, CommitsASweepByTheClock) {
  const Scratch scratch;
  const SweepOptions options{.region = {.bound = "10"}, .database = scratch / "stalled.db"};
  expect_a_commit_with_no_further_tile(jobs::plan_sweep(options, false, {}));
}

TEST(Writer, CommitsASearchByTheClock) {
  const Scratch scratch;
  const NagaoOptions options{.region = {.rationals = {"t=10"}},
                             .database = scratch / "stalled.db",
                             .curve = "[1,-t,-t,0,0]",
                             .primes = 100};
  expect_a_commit_with_no_further_tile(jobs::plan_nagao(options, false, {}));
}

}  // namespace
}  // namespace ectors::test
