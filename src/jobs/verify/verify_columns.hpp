// The check of the stored columns.
#pragma once

#include "store/check.hpp"

namespace ectors::jobs {

/// Recomputes a seeded sample of the cells of each of our own quantities. It never runs gp, since
/// the expression would come from the file.
store::Check columns_check(const store::Audit& audit, const store::Survey& survey,
                           const Control& control);

}  // namespace ectors::jobs
