// The torsion of every curve of a file, in parallel and in the order of the file.
#pragma once

#include <optional>

#include "base/control.hpp"
#include "input/files/curve_file.hpp"
#include "jobs/columns/added_columns.hpp"
#include "output/table_writer.hpp"
#include "search/rows/frequencies.hpp"

namespace ectors::jobs {

struct BatchTotals {
  Frequencies<Word> frequencies;
  Word bad = 0;
  /// A curve may take several lines, or share one.
  Word answered_lines = 0;
  Word bad_lines = 0;
};

/// Streams one row for each curve to `out`, unless there is no format, and one message for each bad
/// line to `complain`. The warnings and notes on its lines come in their order.
BatchTotals run_batch(input::CurveFile& file, std::optional<output::Format> format,
                      AddedColumns& added, const Control& control, const output::Sink& out,
                      const output::Sink& complain, bool is_strict);

}  // namespace ectors::jobs
