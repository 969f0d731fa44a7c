#include "input/text/printed_curve.hpp"

#include <array>
#include <utility>

#include "input/text/digits.hpp"

namespace ectors::input {
namespace {

std::optional<RationalCurve> printed_numbers(const Phrase& entries) {
  std::array<Rational, 5> a;
  std::size_t count = 0;
  const std::size_t first_end = entries[0].is('-') ? 2 : 1;
  const bool has_commas = entries[first_end].is(',');
  const Gap gap = entries[first_end + (has_commas ? 1 : 0)].gap;
  for (std::size_t i = 0; i < entries.size(); ++count) {
    // All separators must be alike, since some commas among others may group digits.
    if (count > 0 && ((has_commas && !entries[i++].is(',')) || entries[i].gap != gap ||
                      (!has_commas && gap == Gap::none)))
      return std::nullopt;
    const std::size_t start = std::exchange(i, i + (entries[i].is('-') ? 2 : 1));
    auto integer = plain_integer(entries.between(start, i).place());
    if (!integer || count == a.size()) return std::nullopt;
    a[count] = std::move(*integer);
  }
  if (count != 2 && count != 5) return std::nullopt;
  if (count == 2) return RationalCurve({0, 0, 0, std::move(a[0]), std::move(a[1])});
  return RationalCurve(
      {std::move(a[0]), std::move(a[1]), std::move(a[2]), std::move(a[3]), std::move(a[4])});
}

/// Takes the next term if it has this monomial, and gives its coefficient, or else 0.
Rational take_term(Phrase& rest, std::string_view monomial, std::string_view other = "?") {
  if (!rest[0].is_any("+-") || rest[0].gap != rest[1].gap) return 0;
  const bool has_size = rest[1].is_number();
  const Phrase after = rest.from(!has_size ? 1 : rest[2].is('*') && !monomial.empty() ? 3 : 2);
  const Phrase letters = after.before(after.find("+-="));
  if ((letters.place() != monomial && letters.place() != other) || (!has_size && letters.empty()))
    return 0;
  const auto size = plain_integer(has_size ? rest[1].text : "1");
  if (!size) return 0;
  return std::exchange(rest, after.from(letters.size()))[0].is('-') ? -*size : *size;
}

}  // namespace

std::optional<RationalCurve> printed_curve(const Phrase& phrase) {
  if (!phrase[0].is_word())
    return printed_numbers(phrase.is_enclosed("[") ? phrase.inside() : phrase);
  const auto stands_apart = [](const Token& token) { return token.gap >= Gap::wide; };
  if (phrase.before(3).place() != "y^2" || std::ranges::any_of(phrase.from(1), stands_apart))
    return std::nullopt;
  Phrase rest = phrase.from(3);
  Rational a1 = take_term(rest, "x*y", "xy");
  Rational a3 = take_term(rest, "y");
  if (!rest[0].is('=') || rest.between(1, 4).place() != "x^3") return std::nullopt;
  rest = rest.from(4);
  Weierstrass<Rational> model{std::move(a1), take_term(rest, "x^2"), std::move(a3),
                              take_term(rest, "x"), take_term(rest, "")};
  return rest.empty() ? std::optional(RationalCurve(std::move(model))) : std::nullopt;
}

}  // namespace ectors::input
