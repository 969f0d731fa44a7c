// A user's own SQL.
#pragma once

#include "base/namespaces.hpp"
#include "output/table_writer.hpp"
#include "store/reader.hpp"

namespace ectors::jobs {

/// Streams the rows of one read-only statement, which may use the functions of the extension.
/// With no reader, it needs no file. Throws InputError if the SQL is wrong or would write, or if it
/// is strict and a curve needs a guess.
void run_query(const store::Reader* reader, std::string_view sql, bool is_strict,
               output::Format format, const Control& control, const output::Sink& sink);

}  // namespace ectors::jobs
