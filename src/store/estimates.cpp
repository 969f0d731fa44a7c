#include "store/estimates.hpp"

#include <algorithm>
#include <chrono>
#include <vector>

#include "store/internal/format.hpp"
#include "store/internal/row_inserter.hpp"
#include "store/sweep/sweep_kind.hpp"

namespace ectors::store {

double measure_seconds_per_row() {
  constexpr Word sample_size = 10'000;
  // Writing the pages to a disk, twice with the log, adds about this much.
  constexpr double disk_factor = 1.6;
  const Connection connection("timing", "mode=memory");
  connection.execute("BEGIN");
  const auto plane = SweepKind::of({});
  create_schema(connection, *plane);
  RowInserter inserter(connection, plane->row_tables());
  std::chrono::duration<double> fastest = std::chrono::hours(1);
  for (Word pass = 0; pass < 3; ++pass) {
    std::vector<Row> rows;
    for (Word i = 0; i < sample_size; ++i) {
      rows.push_back({{pass * sample_size + i / 16, i}, {Group::z2, 3, 4}});
    }
    const auto start = std::chrono::steady_clock::now();
    inserter.insert(rows);
    fastest = std::min<decltype(fastest)>(fastest, std::chrono::steady_clock::now() - start);
  }
  return disk_factor * fastest.count() / sample_size;
}

}  // namespace ectors::store
