#include "input/text/number.hpp"

#include "base/strings.hpp"
#include "input/text/digits.hpp"
#include "input/text/evaluator.hpp"
#include "input/text/refusals.hpp"
#include "input/text/second_readings.hpp"

namespace ectors::input {

namespace {

Rational value_of(const Phrase& phrase, Formula formula, Context context, Remarks& remarks) {
  if (const auto* const word = std::ranges::find_if(phrase, &Token::is_word); word != phrase.end())
    refuse(phrase.source(), word->text,
           "unexpected " + excerpt(word->text) + ", which is not a number");
  return Evaluator(phrase.source(), context)
      .number(std::move(formula).accept(phrase.source(), remarks));
}

}  // namespace

Rational number_in(const Phrase& phrase) {
  // An option or a coordinate is arithmetic as a calculator does it, so the grammar settles it.
  Remarks settled;
  return value_of(phrase, parse_formula(phrase), Context::text, settled);
}

Rational number_in_cell(const Phrase& cell, Remarks& remarks) {
  if (auto integer = plain_integer(cell.place())) return std::move(*integer);
  Item item = parse_number_cell(cell);
  if (item.body.empty()) refuse(cell, "a coefficient is missing");
  if (is_numeric(item.body)) check_number(item.body, Context::cell);
  return value_of(item.body, std::move(item.formula), Context::cell, remarks);
}

Rational parse_rational(std::string_view text) {
  if (auto integer = plain_integer(text)) return std::move(*integer);
  const Source source(text);
  return number_in(Phrase(source));
}

Integer parse_integer(std::string_view text) {
  const Rational value = parse_rational(text);
  if (!value.is_integer()) throw InputError(excerpt(text) + " is not an integer");
  return value.numerator();
}

Word integer_in(const Interval<Word>& range, const std::string& option, std::string_view text) {
  const Integer value = parse_option(option, text, parse_integer);
  if (!range.as<Integer>().contains(value)) {
    throw InputError(option + " must be from " + std::to_string(range.lo) + " to " +
                     std::to_string(range.hi) + ", not " + excerpt(text));
  }
  return static_cast<Word>(value);
}

Interval<Integer> parse_range(std::string_view text) {
  const auto ends = split(text, ':');
  if (ends.size() > 2) throw InputError(excerpt(text) + " is not a range LO:HI");
  Interval<Integer> range{parse_integer(ends.front()), parse_integer(ends.back())};
  if (range.empty()) {
    throw InputError("the range " + excerpt(text) + " is reversed: LO is above HI");
  }
  return range;
}

}  // namespace ectors::input
