// The places where the grammar explains all of a text, and a reader could still take it another
// way, with neither reading the more likely. Each check throws InputError with both.
#pragma once

#include "input/text/items.hpp"

namespace ectors::input {

/// Checks a curve, which is a part of the items, and all that stands beside it.
void check_readings(Items items, Items curve, const Setting& setting);

/// Refuses a list, or the arguments of a call, whose entries could be told apart in another way.
void check_entries(const Phrase& list, Context context);

/// Refuses a number that may be two, or that a spreadsheet may have meant as negative, or as a
/// date.
void check_number(const Phrase& number, Context context);

/// Refuses numbers between commas that may also be fewer numbers with their digits grouped.
void check_commas(const Phrase& numbers);

}  // namespace ectors::input
