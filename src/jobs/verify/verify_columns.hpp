// The check of the stored columns.
#pragma once

#include "jobs/verify/verify.hpp"
#include "store/reader.hpp"

namespace ectors::jobs {

/// Recomputes a seeded sample of the cells of each of our own quantities. It never runs gp, since
/// the expression would come from the file. Nothing if there are no stored columns.
std::optional<Check> check_columns(const store::Reader& reader, const VerifyOptions& options,
                                   const Control& control);

}  // namespace ectors::jobs
