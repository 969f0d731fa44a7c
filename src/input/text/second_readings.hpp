// The places where a grammar explains all of a text, and a reader could still take it another way.
// Each check throws InputError with both readings. All assume `plain_math` text.
#pragma once

#include <string_view>

#include "base/namespaces.hpp"

namespace ectors::input {

/// Refuses an equation whose first or last factor may be a numbering, a bullet or a tag. Returns
/// it without a numbering that can be nothing else.
std::string_view without_numbering(std::string_view equation);

/// Refuses numbers between commas that may also be fewer numbers with their digits grouped.
void check_commas(std::string_view numbers);

/// Refuses an entry such as "-43 -1", which is a difference or two numbers.
void check_entry(std::string_view entry);

/// Refuses a first number such as "- 43" or "2. 5", which may follow a bullet or a numbering.
void check_first_number(std::string_view entry);

/// Refuses a pair whose name, such as "P", suggests that it is no curve.
void check_pair_name(std::string_view name, std::string_view text);

/// Refuses a comma between the two texts if it may lie inside one number.
void check_comma_between(std::string_view before, std::string_view after);

/// Whether the digits are in groups of three, as in 1,234,567.
bool is_grouped(std::string_view number, char separator);

}  // namespace ectors::input
