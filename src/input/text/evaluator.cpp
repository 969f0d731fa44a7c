#include "input/text/evaluator.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "input/text/refusals.hpp"
#include "input/text/reserved_words.hpp"
#include "math/curve/rational_curve.hpp"

namespace ectors::input {
namespace {

/// Of all the definitions that are being evaluated, together.
constexpr int max_nesting = 1000;

bool is_digits_node(const Node& node) {
  return node.kind == Node::Kind::number && is_digits(node.place);
}

}  // namespace

const Evaluator::Variable& Evaluator::variable(std::size_t i) const {
  static const std::array<Variable, 2> coordinates{{{"x", ""}, {"y", ""}}};
  return i < 2 ? coordinates.at(i) : others_[i - 2];
}

std::vector<std::string> Evaluator::names() const {
  std::vector<std::string> all;
  for (std::size_t i = 0; i < variable_count(); ++i) all.push_back(variable(i).name);
  return all;
}

std::size_t Evaluator::index_of(std::string_view place) {
  if (place.size() == 1 && is_one_of(place[0], "xyXY")) return is_one_of(place[0], "xX") ? 0 : 1;
  const std::string name = plain_name(place);
  const auto i =
      static_cast<std::size_t>(std::ranges::find(others_, name, &Variable::name) - others_.begin());
  if (i + 2 == Multivariate::max_variables)
    refuse(*source_, place, "it has too many different names");
  if (i == others_.size()) others_.push_back({name, place});
  return i + 2;
}

RationalFunction Evaluator::named(std::string_view place) {
  const std::string name = plain_name(place);
  if (tree_ == nullptr || !tree_->definitions.contains(name))
    return Multivariate::variable(index_of(place));
  const auto [entry, is_new] = defined_.try_emplace(name);
  if (is_new) entry->second = value(tree_->definitions.at(name));
  if (!entry->second)
    refuse(*source_, place,
           "the definitions go in a circle: " + name + " is defined in terms of itself");
  return *entry->second;
}

RationalFunction Evaluator::operate(const Node& node, LimitedArithmetic& arithmetic) {
  using Kind = Node::Kind;
  const auto part = [&](std::size_t i) { return evaluate(node.parts[i], arithmetic); };
  if (node.kind == Kind::number) return arithmetic.number(node.place);
  if (node.kind == Kind::name) return named(node.place);
  if (node.kind == Kind::list) refuse(*source_, node.place, "unexpected list; expected a number");
  // Each side has the whole allowance of work.
  if (node.kind == Kind::equation) {
    const RationalFunction left = value(node.parts[0]);
    return node.parts.size() == 1 ? left : arithmetic.sum(left, -value(node.parts[1]));
  }
  RationalFunction total = part(0);
  if (node.kind == Kind::negation) return -total;
  if (node.kind == Kind::reciprocal) return LimitedArithmetic::reciprocal(total);
  if (node.kind == Kind::power) return arithmetic.power(total, part(1));
  for (std::size_t i = 1; i < node.parts.size(); ++i)
    total = node.kind == Kind::sum ? arithmetic.sum(total, part(i))
                                   : arithmetic.product(total, part(i));
  return total;
}

RationalFunction Evaluator::evaluate(const Node& node, LimitedArithmetic& arithmetic) {
  if (++depth_ > max_nesting) refuse(*source_, node.place, "the definitions are nested too deep");
  try {
    RationalFunction result = operate(node, arithmetic);
    --depth_;
    return result;
  } catch (const ArithmeticError& error) {
    refuse(*source_, node.place, error.what());
  }
}

RationalFunction Evaluator::value(const Node& node) {
  LimitedArithmetic arithmetic(is_limited_);
  return evaluate(node, arithmetic);
}

Rational Evaluator::number(const Node& node) {
  if (node.place.size() <= max_digits) {
    if (is_digits_node(node)) return Integer::from_digits(node.place);
    if (node.kind == Node::Kind::negation && is_digits_node(node.parts[0]))
      return -Integer::from_digits(node.parts[0].place);
  }
  if (node.kind == Node::Kind::equation)
    refuse(*source_, node.place, "an equation is not a number");
  const RationalFunction f = value(node);
  if (!others_.empty()) refuse_variable(2, "expected a number");
  if (!f.is_polynomial() || !f.numerator().is_constant())
    refuse(*source_, node.place, "this is not a number");
  return f.numerator().leading();
}

void Evaluator::check_definitions_are_used() const {
  for (const auto& [name, node] : tree_->definitions) {
    if (!defined_.contains(name))
      refuse(*source_, node.place, name + " is defined, but the equation does not use it");
  }
}

void Evaluator::refuse_variable(std::size_t i, const std::string& reason) const {
  check_over_rationals(Phrase(*source_));
  refuse(*source_, variable(i).place, "unexpected letter " + variable(i).name + "; " + reason);
}

}  // namespace ectors::input
