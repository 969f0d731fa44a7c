// The torsion of every curve of a file, in parallel and in the order of the file.
#pragma once

#include "base/control.hpp"
#include "output/table_writer.hpp"

namespace ectors {

struct BatchTotals {
  Word answered = 0;
  Word bad = 0;
};

/// Streams one row for each curve to `out`, and one message for each bad line to `complain`.
BatchTotals run_batch(int descriptor, Format format, const Control& control, const Sink& out,
                      const Sink& complain);

}  // namespace ectors
