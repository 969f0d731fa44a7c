// Sweeping into a file, and reading all of it back.
#pragma once

#include "jobs/scan/sweep.hpp"
#include "store/reader.hpp"
#include "support/namespaces.hpp"

namespace ectors::test {

inline void sweep_into(const Path& path, const Rectangle& rectangle, int min_order = 2,
                       const std::optional<std::string>& shard = {}, const Control& control = {}) {
  const auto text = [](const Interval<Word>& side) {
    return std::to_string(side.lo) + ":" + std::to_string(side.hi);
  };
  const SweepOptions options{.region = {.a = text(rectangle.a), .b = text(rectangle.b)},
                             .database = path,
                             .min_order = min_order,
                             .engine = "parametrization",
                             .shard = shard};
  jobs::run_scan(jobs::plan_sweep(options, false, control), "test", control);
}

/// All that a database says, but for its runs.
struct Dump {
  explicit Dump(const Path& path) {
    store::Reader reader(path);
    const store::Contents& contents = reader.contents();
    coverage = contents.coverage;
    frequencies = contents.frequencies;
    singular_pairs = contents.singular_pairs;
    rows = reader.rows_in(coverage.hull());
    row_count = reader.row_count();
  }
  friend bool operator==(const Dump&, const Dump&) = default;

  BoxSet coverage;
  Frequencies<Integer> frequencies;
  Integer singular_pairs = 0;
  std::vector<Row> rows;
  Word row_count = 0;
};

}  // namespace ectors::test
