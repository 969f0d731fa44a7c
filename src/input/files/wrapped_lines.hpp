// An equation or a list that goes on over several lines.
#pragma once

#include "input/files/line_reader.hpp"

namespace ectors::input {

/// Adds the next lines to this one for as long as it is unfinished. Returns false if it then looks
/// complete, and yet the next line may belong to it.
bool join_wrapped_lines(Line& line, LineReader& reader);

}  // namespace ectors::input
