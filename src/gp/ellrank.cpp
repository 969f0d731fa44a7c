#include "gp/ellrank.hpp"

#include <algorithm>
#include <array>
#include <string>
#include <utility>

#include "base/strings.hpp"
#include "gp/evaluator.hpp"
#include "gp/syntax.hpp"

namespace ectors::gp {

std::variant<Ellrank, Annotation> ellrank(const ShortCurve<Integer>& curve, Word effort,
                                          const Limits& limits, const Control& control) {
  constexpr Version first_with_ellrank{2, 15, 0};
  // Without factor_proven, the upper bound would rest on probable primes.
  const std::string expression =
      "default(factor_proven, 1); localbitprec(bits); my(r = ellrank(E, effort)); "
      "strjoin(concat([r[1..2], concat(concat([[]], r[4]))]), \" \")";
  const Evaluator evaluator({{expression}, {"effort", "bits"}, limits, first_with_ellrank});
  // Two roots of the cubic may agree in about as many bits as the coefficients have.
  const Word bits =
      std::max<Word>(128, 2 * std::max(bit_length(curve.a), bit_length(curve.b)) + 64);
  const std::string arguments = arguments_for(RationalCurve(over_rationals(curve)),
                                              std::array{Rational(effort), Rational(bits)});
  Annotation answer;
  evaluator.answer({std::array{Question{0, arguments}},
                    {[&](std::size_t /*place*/, Annotation cell) { answer = std::move(cell); }}},
                   control);
  if (answer.outcome != Outcome::value) return answer;

  const std::string& text = std::get<std::string>(answer.datum);
  std::vector<Rational> numbers;
  for (const std::string_view word : words(text)) {
    if (const auto number = Rational::from_text(std::string(word))) numbers.push_back(*number);
  }
  if (numbers.size() < 2) return Annotation{Outcome::failed, "it gave " + excerpt(text)};
  Ellrank result{static_cast<int>(static_cast<Word>(numbers[0].numerator())),
                 static_cast<int>(static_cast<Word>(numbers[1].numerator()))};
  for (std::size_t i = 2; i + 1 < numbers.size(); i += 2)
    result.points.push_back({numbers[i], numbers[i + 1]});
  return result;
}

}  // namespace ectors::gp
