#include "gp/ellrank.hpp"

#include <array>
#include <stdexcept>
#include <string>
#include <utility>

#include "base/strings.hpp"
#include "gp/evaluator.hpp"
#include "gp/syntax.hpp"

namespace ectors::gp {

std::optional<Ellrank> ellrank(const ShortCurve<Integer>& curve, Word effort, const Limits& limits,
                               const Control& control) {
  constexpr Version first_with_ellrank{2, 15, 0};
  const Evaluator evaluator({{"my(r = ellrank(E, effort)); strjoin(concat([r[1..2], "
                              "concat(concat([[]], r[4]))]), \" \")"},
                             {"effort"},
                             limits,
                             first_with_ellrank});
  const std::string arguments =
      arguments_for(RationalCurve(over_rationals(curve)), std::array{Rational(effort)});
  Annotation answer;
  evaluator.answer({std::array{Question{0, arguments}},
                    {[&](std::size_t /*place*/, Annotation cell) { answer = std::move(cell); }}},
                   control);
  if (answer.outcome == Outcome::timed_out) return std::nullopt;

  const std::string& text = std::get<std::string>(answer.datum);
  std::vector<Rational> numbers;
  for (const std::string_view word : words(text)) {
    if (const auto number = Rational::from_text(std::string(word))) numbers.push_back(*number);
  }
  if (answer.outcome != Outcome::value || numbers.size() < 2)
    throw std::runtime_error("ellrank of " + evaluator.version() + " failed: " + text);
  Ellrank result{static_cast<int>(static_cast<Word>(numbers[0].numerator())),
                 static_cast<int>(static_cast<Word>(numbers[1].numerator()))};
  for (std::size_t i = 2; i + 1 < numbers.size(); i += 2)
    result.points.push_back({numbers[i], numbers[i + 1]});
  return result;
}

}  // namespace ectors::gp
