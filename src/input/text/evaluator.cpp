#include "input/text/evaluator.hpp"

#include <algorithm>
#include <span>
#include <utility>

#include "input/text/digits.hpp"
#include "input/text/refusals.hpp"
#include "input/text/reserved_words.hpp"
#include "math/curve/rational_curve.hpp"

namespace ectors::input {
namespace {

/// Of all the definitions that are being evaluated, together.
constexpr int max_nesting = 1000;

}  // namespace

std::vector<std::string> Evaluator::names() const {
  std::vector<std::string> all{"x", "y"};
  for (const std::string_view place : others_) all.push_back(plain_name(place));
  return all;
}

std::size_t Evaluator::index_of(std::string_view place) {
  if (place.size() == 1 && is_one_of(place[0], "xyXY")) return is_one_of(place[0], "xX") ? 0 : 1;
  const auto i = static_cast<std::size_t>(
      std::ranges::find(others_, plain_name(place), plain_name) - others_.begin());
  if (i + 2 == Multivariate::max_variables)
    refuse(*source_, place, "it has too many different names");
  if (i == others_.size()) others_.push_back(place);
  return i + 2;
}

RationalFunction Evaluator::defined(std::string_view place, Values arguments,
                                    LimitedArithmetic& arithmetic) {
  const std::string name = plain_name(place);
  if (!unfinished_.insert(name).second)
    refuse(*source_, place,
           "the definitions go in a circle: " + name + " is defined in terms of itself");
  used_.insert(name);
  std::swap(arguments, arguments_);
  RationalFunction result = evaluate(tree_->definitions.at(name).value, arithmetic);
  std::swap(arguments, arguments_);
  unfinished_.erase(name);
  return result;
}

RationalFunction Evaluator::named(std::string_view place) {
  if (tree_ == nullptr || tree_->definitions.empty())
    return Multivariate::variable(index_of(place));
  const std::string name = plain_name(place);
  if (arguments_.contains(name)) return arguments_.at(name);
  if (!tree_->definitions.contains(name)) return Multivariate::variable(index_of(place));
  LimitedArithmetic own(is_limited_);
  if (!known_.contains(name)) known_.emplace(name, defined(place, {}, own));
  const RationalFunction& value = known_.at(name);
  // With f(t) = c and c = t^2, a paper means f(2) = 4, and a program means t^2.
  const std::vector<std::string> all = names();
  for (std::size_t i = 0; i < all.size() && !arguments_.empty(); ++i) {
    if (arguments_.contains(all[i]) && arguments_.at(all[i]) != Multivariate::variable(i) &&
        value.numerator().degree(i) + value.denominator().degree(i) > 0)
      refuse(*source_, place,
             name + " has two readings here, since it depends on " + all[i] +
                 ", which the function replaces. Define it as a function too");
  }
  return value;
}

RationalFunction Evaluator::applied(const Node& application, LimitedArithmetic& arithmetic) {
  const Node& name = application.parts[0];
  const Node& given = application.parts[1];
  const std::span trees =
      given.kind == Node::Kind::list ? std::span(given.parts) : std::span(&given, 1);
  const std::vector<std::string>& parameters =
      tree_->definitions.at(plain_name(name.place)).parameters;
  if (trees.size() != parameters.size())
    refuse(*source_, application.place,
           "this function takes the arguments " + joined(parameters, ", "));
  Values arguments;
  for (std::size_t i = 0; i < trees.size(); ++i) {
    if (!arguments.emplace(parameters[i], evaluate(trees[i], arithmetic)).second)
      refuse(*source_, application.place, "this function has two parameters " + parameters[i]);
  }
  return defined(name.place, std::move(arguments), arithmetic);
}

RationalFunction Evaluator::written_number(std::string_view text,
                                           LimitedArithmetic& arithmetic) const {
  if (auto small = text.size() < 20 ? plain_integer(text) : std::nullopt) return Rational(*small);
  const bool is_negative = text.starts_with('-');
  const std::string digits = without_groups(text.substr(is_negative ? 1 : 0));
  if (context_ != Context::text && may_be_rounded(digits))
    throw ArithmeticError(
        "this floating-point value may have lost digits; save the column as text, with every "
        "digit");
  const Rational size = arithmetic.number(digits);
  return is_negative ? -size : size;
}

RationalFunction Evaluator::operate(const Node& node, LimitedArithmetic& arithmetic) {
  using Kind = Node::Kind;
  const auto part = [&](std::size_t i) { return evaluate(node.parts[i], arithmetic); };
  // A function is evaluated anew for each use, so even a step with no arithmetic is work.
  if (!arguments_.empty()) arithmetic.spend(1000);
  if (node.kind == Kind::number) return written_number(node.place, arithmetic);
  if (node.kind == Kind::name) return named(node.place);
  if (node.kind == Kind::application) return applied(node, arithmetic);
  if (node.kind == Kind::list)
    refuse(*source_, node.place, "unexpected list, where a number is wanted");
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

RationalFunction Evaluator::equation() {
  const Node& curve = tree_->curve;
  if (curve.kind == Node::Kind::equation) return value(curve);
  std::vector<RationalFunction> a(5 - curve.parts.size());
  for (const Node& entry : curve.parts) {
    const RationalFunction& f = a.emplace_back(value(entry));
    for (const Multivariate* const part : {&f.numerator(), &f.denominator()}) {
      if (part->degree(0) > 0 || part->degree(1) > 0)
        refuse(*source_, entry.place, "x and y are the coordinates, and cannot be parameters");
    }
  }
  const Weierstrass<RationalFunction> model{a[0], a[1], a[2], a[3], a[4]};
  const RationalFunction x = Multivariate::variable(0);
  const RationalFunction y = Multivariate::variable(1);
  return (y + model.linear(x)) * y - model.cubic(x);
}

Rational Evaluator::number(const Node& node) {
  if (auto integer = node.kind == Node::Kind::number ? plain_integer(node.place) : std::nullopt)
    return std::move(*integer);
  if (node.kind == Node::Kind::equation)
    refuse(*source_, node.place, "an equation is not a number");
  const RationalFunction f = value(node);
  if (!others_.empty()) refuse_variable(2, "expected a number");
  if (!f.is_polynomial() || !f.numerator().is_constant())
    refuse(*source_, node.place, "this is not a number");
  return f.numerator().leading();
}

void Evaluator::check_definitions_are_used() const {
  for (const auto& [name, definition] : tree_->definitions) {
    if (!used_.contains(name) && !definition.may_be_unused)
      refuse(*source_, definition.value.place,
             name + " is defined, but the equation does not use it");
  }
}

void Evaluator::refuse_variable(std::size_t i, const std::string& reason) const {
  check_over_rationals(Phrase(*source_));
  refuse(*source_, others_[i - 2], "unexpected letter " + names()[i] + "; " + reason);
}

}  // namespace ectors::input
