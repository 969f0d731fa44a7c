// A user's own SQL.
#pragma once

#include "output/table_writer.hpp"
#include "store/reader.hpp"

namespace ectors {

/// Streams the rows of one read-only statement, which may use the functions of the extension.
/// With no reader, it needs no file. Throws InputError if the SQL is wrong or would write.
void run_query(const Reader* reader, std::string_view sql, Format format, const Sink& sink,
               const Sink& warn);

}  // namespace ectors
