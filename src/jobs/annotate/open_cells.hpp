// Computes the open cells of rows on all threads, in no order.
#pragma once

#include <cstddef>
#include <deque>
#include <functional>
#include <vector>

#include "jobs/annotate/open_rows.hpp"
#include "jobs/columns/added_columns.hpp"

namespace ectors::jobs {

struct FinishedCell {
  store::StoredCell cell;
  std::size_t column;
  /// Of its row.
  double share;
};

/// Takes rows from `read` until that returns false. Each cell reaches `keep` within a fraction of a
/// second, also if the job is then interrupted. Each of the two runs on one thread at a time.
void compute_open_cells(const ParameterSpace& space, const AddedColumns& columns,
                        const std::function<bool(std::deque<OpenRow>&)>& read,
                        const std::function<void(std::vector<FinishedCell>&)>& keep,
                        const Control& control);

struct Trial {
  /// A row with some cells finished counts in part.
  double rows = 0;
  double seconds = 0;
};

/// Computes the rows in turn and keeps nothing. It stops after a second if that has told enough,
/// and otherwise after ten.
Trial time_open_cells(const ParameterSpace& space, const AddedColumns& columns,
                      std::vector<OpenRow> rows, const Control& control);

}  // namespace ectors::jobs
