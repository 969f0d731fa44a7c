#include "store/estimates.hpp"

#include <chrono>
#include <cmath>

#include "math/curve/notation.hpp"
#include "store/internal/format.hpp"
#include "store/internal/row_inserter.hpp"

namespace ectors::store {
namespace {

double integer_bytes(Word typical) {
  return static_cast<double>(ceil_div<Word>(bit_length(typical) + 1, 8));
}

/// By the member in a far corner of the box.
double estimated_member_bytes(const Family& family, const Box& box, const Workload& load) {
  Position far{};
  double key = 0;
  for (std::size_t axis = 0; axis < box.dimension(); ++axis) {
    far[axis] = box[axis].max_abs();
    key += 1 + integer_bytes(far[axis] / 2);
  }
  const auto text = static_cast<double>(ainvs_text(family.model(far)).size());
  const bool is_text = !family.word_model(far);
  const double point = is_text ? text / 2 : 2 + text / 8;
  return 1.1 * (load.rows * (5 + key + (is_text ? text : 0)) + load.order_two_rows * point +
                load.higher_rows * (2 * point + key));
}

}  // namespace

double estimated_bytes(const Layout& layout, const Box& box, const Workload& load) {
  if (!layout.is_plane()) return estimated_member_bytes(*layout.family, box, load);
  const Rectangle rectangle = box.rectangle();
  // A cell has a pointer, a length, a header and `reduction`; pages end up about nine tenths full.
  const double cell =
      8.2 + integer_bytes(rectangle.a.max_abs() / 2) + integer_bytes(rectangle.b.max_abs() / 2);
  const double root =
      1 + integer_bytes(static_cast<Word>(std::cbrt(static_cast<double>(rectangle.b.max_abs()))));
  // A row of `higher_torsion` has more columns, and its key again in the index.
  // Format 2 spares the common groups that.
  const double higher = layout.format_version() == 1 ? 2 * (cell + root) + 12 : cell + 2.4 * root;
  return 1.1 * (load.rows * cell + load.order_two_rows * root + load.higher_rows * (higher - cell));
}

double measure_seconds_per_row() {
  constexpr Word sample_size = 10'000;
  // Writing the pages to a disk, twice with the log, adds about this much.
  constexpr double disk_factor = 1.6;
  const Connection connection("timing", "mode=memory");
  connection.execute("BEGIN");
  create_schema(connection, Layout{});
  RowInserter inserter(connection, Layout{});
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
