#include "output/explain/descent_steps.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstddef>

#include "math/curve/formula_text.hpp"
#include "math/curve/notation.hpp"

namespace ectors::output {
namespace {

std::string quartic_text(const BinaryForm& quartic) {
  const Multivariate m = pow(Multivariate::variable(0), 2);
  const Multivariate e = pow(Multivariate::variable(1), 2);
  return to_string(
      Rational(quartic[4]) * m * m + Rational(quartic[2]) * m * e + Rational(quartic[0]) * e * e,
      {"M", "e"});
}

std::string fate_text(const QuarticFate& fate) {
  using enum QuarticFate::Kind;
  switch (fate.kind) {
    case torsion:
      return "solved by a torsion point";
    case product:
      return "solved, since d is a product of those that are, up to a square";
    case not_locally_soluble:
      return fate.place == real_place ? "no solution over R"
                                      : "no solution over Q_" + to_string(fate.place);
    case fails_second_descent:
      return "soluble everywhere locally, but the second descent shows that it has no solution";
    case open:
      return "soluble everywhere locally; no solution was found";
    case solved:
      break;
  }
  const auto& [x, y] = fate.point.value();
  const Rational ratio = exact_sqrt(x / fate.d).value();
  const Integer n =
      abs((y * pow(ratio.denominator(), 3) / (fate.d * ratio.numerator())).numerator());
  return fmt::format("solved by M = {}, e = {}, N = {}, which gives the point {}",
                     to_string(ratio.numerator()), to_string(ratio.denominator()), to_string(n),
                     to_string(*fate.point));
}

void explain_image(const std::string& label, const DescentImage& image,
                   std::vector<std::string>& lines) {
  constexpr std::size_t most_listed = 64;
  const Selmer& selmer = image.selmer();
  lines.push_back(fmt::format("{}: {}. The quartic of each squarefree d that divides {}:", label,
                              equation_of(RationalCurve({0, selmer.a(), 0, selmer.b(), 0})),
                              to_string(selmer.b())));
  const std::vector<QuarticFate> fates = image.fates(most_listed);
  for (const QuarticFate& fate : fates) {
    lines.push_back(fmt::format("  d = {}: N^2 = {}: {}", to_string(fate.d),
                                quartic_text(selmer.quartic(fate.d)), fate_text(fate)));
  }
  const auto primes = std::ranges::count_if(
      selmer.primes(), [&](const Integer& p) { return divides(p, selmer.b()); });
  if (const Integer all = Integer(2) << primes; all > std::ssize(fates))
    lines.push_back(
        fmt::format("  The other {} are not listed.", to_string(all - std::ssize(fates))));
  lines.push_back(fmt::format(
      "  The solved d make a group of order 2^{}{}.", image.lower_dimension(),
      image.is_settled()
          ? ", and no other d has a solution"
          : fmt::format(", and those not ruled out one of order 2^{}", image.upper_dimension())));
}

}  // namespace

std::vector<std::string> explain_isogeny(const DescentImage& image, const DescentImage& dual,
                                         int upper) {
  std::vector<std::string> lines{
      "With a point of order 2 moved to (0, 0), the curve is E below, and E' is 2-isogenous to "
      "it."};
  explain_image("E", image, lines);
  explain_image("E'", dual, lines);
  const int lower = image.lower_dimension() + dual.lower_dimension() - 2;
  const int by_quartics = image.upper_dimension() + dual.upper_dimension() - 2;
  lines.push_back("2^rank is a quarter of the product of the two orders, so the rank is " +
                  (lower == by_quartics ? fmt::format("{}.", lower)
                                        : fmt::format("from {} to {}.", lower, by_quartics)));
  if (upper < by_quartics)
    lines.push_back(fmt::format(
        "The Cassels-Tate pairing on the 2-Selmer group shows that it is at most {}.", upper));
  return lines;
}

}  // namespace ectors::output
