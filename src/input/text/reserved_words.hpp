// The words that mean something to the reader. Most are those that a label may not have, because
// they would change the curve beside it. No other word of a label is ever read.
#pragma once

#include <cstddef>

#include "input/text/phrase.hpp"

namespace ectors::input {

/// Whether token i speaks of a modulus, or of a field or ring other than Q.
bool names_other_field(const Phrase& phrase, std::size_t i);
/// The first token that does, or the size.
std::size_t find_other_field(const Phrase& phrase);
/// Throws InputError if there is one.
void check_over_rationals(const Phrase& phrase);

/// Whether the phrase can be a label, and no more: it is no operator, list or half of a bracket,
/// and has no words, such as "twist of", that would make another curve of the one beside it.
bool is_label(const Phrase& phrase);

/// Whether a pair with this label is not [a,b], as with "P", "torsion" or "(c4,c6)".
bool names_other_pair(const Phrase& label);

/// Whether it names coefficients, as "(c4,c6)" does, and not the usual ones in their order.
bool names_other_coefficients(const Phrase& label);

/// Whether the word is a, b, or one of a1 to a6, in either case.
bool is_coefficient_name(const Token& word);
/// As in "rank = 0", where "p = 11" could be a field.
bool is_invariant_name(const Token& word);
/// "where", "with" or "and".
bool is_connective(const Token& word);
/// Whether "defined by" or "with equation" starts at token i.
bool introduces_curve(const Phrase& phrase, std::size_t i);

/// "11a1", "11.a1" or "11 a 1".
bool is_table_label(const Phrase& phrase);

}  // namespace ectors::input
