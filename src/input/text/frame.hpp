// What is written around a text or a statement, and cannot change it: a prompt, quotation marks,
// the field Q, a full stop, a comment.
#pragma once

#include "input/text/phrase.hpp"

namespace ectors::input {

/// A line also loses its comment, and the brackets of a record such as ["11a1", [0,-1,1,-10,-20]].
Phrase without_frame(Phrase text, bool is_line);

/// In `"1", "2"` the quotes are those of the entries, and stay.
Phrase without_quotation(const Phrase& phrase);

/// Without "over Q" at its end.
Phrase without_field(const Phrase& phrase);

/// Without a remark after " # " or " // ".
Phrase without_comment(const Phrase& line);

/// Without brackets around the whole of a row, or a comma after those.
Phrase without_brackets(const Phrase& row);

}  // namespace ectors::input
