#include "search/rows/split.hpp"

#include <cmath>
#include <tuple>

#include "math/arith/rational.hpp"

namespace ectors::search {
namespace {

/// Infinite if it is no number.
double size_of(const Datum& value) {
  if (const auto* const integer = std::get_if<Word>(&value)) return static_cast<double>(*integer);
  if (const auto* const real = std::get_if<double>(&value)) return *real;
  const auto* const text = std::get_if<std::string>(&value);
  const auto number = text == nullptr ? std::nullopt : Rational::from_text(*text);
  return number ? nearest_double(*number) : HUGE_VAL;
}

}  // namespace

bool ValueOrder::operator()(const Datum& first, const Datum& second) const {
  return std::forward_as_tuple(first == Datum(), size_of(first), first) <
         std::forward_as_tuple(second == Datum(), size_of(second), second);
}

void Split::add(Group group, const Annotation& cell) {
  by_value[cell.outcome == Outcome::value ? cell.datum : Datum()].add_curve(group, false);
  total.add_curve(group, false);
  ++outcomes[cell.outcome];
}

}  // namespace ectors::search
