// Numbers as users type them: 1000000, 1e6, 2.7e10, 10^6, 1_000_000, -43/16. All are exact.
// Each reader throws InputError with the cause.
#pragma once

#include <string>
#include <string_view>

#include "base/namespaces.hpp"
#include "ectors/error.hpp"
#include "math/arith/interval.hpp"
#include "math/arith/rational.hpp"

namespace ectors::input {

class Phrase;
struct Remarks;

Rational number_in(const Phrase& phrase);
/// As a spreadsheet may have saved it.
Rational number_in_cell(const Phrase& cell, Remarks& remarks);
Rational parse_rational(std::string_view text);
Integer parse_integer(std::string_view text);
/// "LO:HI", or one value. A reversed range is refused.
Interval<Integer> parse_range(std::string_view text);

/// Names the option in its error, unless the text is an integer of the range.
Word integer_in(const Interval<Word>& range, const std::string& option, std::string_view text);

/// Calls one of these, and names the option in its error.
template <class Parse>
auto parse_option(const std::string& option, std::string_view text, const Parse& parse) {
  try {
    return parse(text);
  } catch (const InputError& error) {
    throw InputError(option + ": " + error.what());
  }
}

}  // namespace ectors::input
