#include "store/writer.hpp"

#include <gtest/gtest.h>

#include <chrono>
#include <thread>

#include "jobs/scan/sweep.hpp"
#include "search/scan/scan.hpp"
#include "store/reader.hpp"
#include "support/namespaces.hpp"
#include "support/scratch.hpp"

namespace ectors::test {
namespace {

/// Hands the writer its tiles, and then stalls, as on a slow one, until another reader sees them.
void expect_a_commit_with_no_further_tile(jobs::SweepRequest request) {
  using namespace std::chrono_literals;
  const Scratch scratch;
  request.path = scratch / "stalled.db";
  const Control control;
  const jobs::SweepPlan plan = jobs::plan_sweep(request, control);
  const auto is_on_disk = [&] {
    return store::Reader(request.path).contents().coverage == plan.missing;
  };
  store::Writer writer(request.path, plan.layout, control);
  writer.perform({.requested = plan.missing}, [&] {
    scan(plan.missing, *plan.scanner, plan.engine, control,
         [&](const Tile& tile) { writer.add(tile); });
    for (int tries = 0; tries < 600 && !is_on_disk(); ++tries) std::this_thread::sleep_for(100ms);
    EXPECT_TRUE(is_on_disk());
  });
}

TEST(Writer, CommitsASweepByTheClock) {
  expect_a_commit_with_no_further_tile({.region = {.bound = "10"}});
}

TEST(Writer, CommitsASearchByTheClock) {
  expect_a_commit_with_no_further_tile({.region = {.rationals = {"t=10"}},
                                        .curve = "[1,-t,-t,0,0]",
                                        .nagao = jobs::NagaoRequest{.primes = 100}});
}

}  // namespace
}  // namespace ectors::test
