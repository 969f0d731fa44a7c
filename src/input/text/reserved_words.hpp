// The few words that a label may not have, because they would change the curve beside it. No other
// word is ever read. docs/input.md lists them.
#pragma once

#include <string>
#include <string_view>

#include "base/namespaces.hpp"

namespace ectors::input {

/// Whether the text speaks of a modulus, or of a field or ring other than Q.
bool names_other_field(std::string_view text);

/// Whether the text can be a label, and no more: it is no operator, list or half of a bracket, and
/// has no word, such as "mod" or "twisted", that would make another curve of the one beside it.
bool is_label(std::string_view text);

/// Whether a pair with this label is a point, a group or a fraction, such as "P" or "torsion".
bool names_other_pair(std::string_view label);

/// "11a1", "11.a1" or "11 a 1".
bool is_table_label(std::string_view text);

/// These throw InputError.
[[noreturn]] void refuse_other_field(std::string_view text);
[[noreturn]] void refuse_bare_label(std::string_view text);
[[noreturn]] void refuse_two_readings(std::string_view text, const std::string& first,
                                      const std::string& second, const std::string& remedy);

}  // namespace ectors::input
