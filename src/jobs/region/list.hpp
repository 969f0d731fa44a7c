// The curves of a region that have one group, as a table.
#pragma once

#include "jobs/columns/added_columns.hpp"
#include "search/census/listing.hpp"

namespace ectors::jobs {

/// `options.pause` is called once the curves that have been found are in the sink.
void print_list(const Region& region, Group group, ListOptions options, AddedColumns& added,
                output::Format format, const Control& control, const output::Sink& sink);

}  // namespace ectors::jobs
