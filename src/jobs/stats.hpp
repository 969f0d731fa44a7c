// The statistics of parts of a database.
#pragma once

#include "base/control.hpp"
#include "search/region/growth.hpp"
#include "store/reader.hpp"

namespace ectors {

/// The frequencies at growing cut-offs, as far as the coverage is complete.
/// Throws InputError if it is complete up to none.
Growth stored_growth(Reader& reader, Measure measure, const Control& control);

}  // namespace ectors
