// Which items of a text or a line are its curve. One table lists the sequences of items that are
// accepted, and docs/input.md has the same table.
#pragma once

#include "input/text/items.hpp"

namespace ectors::input {

/// The items of the curve, by the first entry that fits. Throws InputError if none does, or if the
/// entry fits in two ways and neither is the more likely.
Items choose_curve(const Phrase& text, Items items, Context context, Remarks& remarks);

/// As a list, if these items of a line are a curve by being two or five numbers, or a list of two.
std::string numbers_as_curve(Items items);

/// What a line is, as far as its items show. This is how a row is told from a title.
struct Outline {
  /// Whether an entry fits, with formulas that are whole and have no parameters.
  bool is_curve = false;
  /// Whether it has only numbers that a header could give another meaning.
  bool is_bare = true;
  Word numbers = 0;
};

Outline outline_of(const Phrase& line, Context context = Context::line);

/// Whether a1 and a3 of the list are 0 or 1, as in every model of the tables. Their other lists of
/// five, such as bad primes and traces of Frobenius, are seldom like that.
bool is_reduced(const Item& five);

}  // namespace ectors::input
