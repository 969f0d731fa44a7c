#include "input/text/expression.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <numeric>
#include <utility>

#include "base/strings.hpp"
#include "math/arith/factor.hpp"
#include "math/curve/rational_curve.hpp"

namespace ectors::input {
namespace {

constexpr int max_depth = 100;
/// The bits of all intermediate results together: about fifty numbers of the largest size.
constexpr Word max_work = 160 * max_digits;

Word bits_per_term(const Multivariate& f) {
  return 64 + f.numerator_bits() + 4 * bit_length(f.denominator());
}

/// In x, in y, and in all the other letters together.
std::array<Word, 3> degrees_of(const Multivariate& f) {
  Word in_others = 0;
  for (const auto& term : f.terms())
    in_others = std::max(in_others, std::reduce(term.exponents.begin() + 2, term.exponents.end()));
  return {f.degree(0), f.degree(1), in_others};
}

/// The size of "4", "_4" or "_{4}" at the start, or 0.
std::size_t subscript_size(std::string_view text) {
  const std::size_t start = text.starts_with("_{") ? 2 : text.starts_with('_') ? 1 : 0;
  const std::size_t end = std::min(text.find_first_not_of("0123456789", start), text.size());
  if (end == start) return 0;
  if (start < 2) return end;
  return text.substr(end).starts_with('}') ? end + 1 : 0;
}

/// sum = product {(+|-) product};  product = factor {[*|/] factor};  factor = {+|-} atom [^ factor]
class Evaluator {
 public:
  /// With no variables, letters are refused.
  Evaluator(std::string_view text, Variables* variables, bool takes_quotients = false)
      : text_(text), rest_(text), variables_(variables), takes_quotients_(takes_quotients) {}

  RationalFunction whole() {
    RationalFunction value = sum();
    if (!trimmed(rest_).empty()) fail_at_next();
    return value;
  }

 private:
  [[noreturn]] void fail(const std::string& reason) const {
    throw InputError("cannot read " + excerpt(trimmed(text_)) + ": " + reason);
  }

  [[noreturn]] void fail_at_next() {
    if (trimmed(rest_).empty()) fail(trimmed(text_).empty() ? "it is empty" : "it ends too soon");
    if (is_digit(peek())) fail("an operator, such as ^, is missing before " + excerpt(rest_));
    fail("unexpected " + excerpt(trimmed(rest_)));
  }

  char peek() {
    while (!rest_.empty() && is_space(rest_.front())) rest_.remove_prefix(1);
    return rest_.empty() ? '\0' : rest_.front();
  }

  bool take(std::string_view token) {
    if (peek() != token.front() || !rest_.starts_with(token)) return false;
    rest_.remove_prefix(token.size());
    return true;
  }

  void spend(Wide work) {
    if ((work_ += work) > max_work && (variables_ == nullptr || !variables_->is_trusted))
      fail("it takes too much arithmetic to evaluate");
  }

  Multivariate checked(Multivariate value) {
    if (variables_ != nullptr && variables_->is_trusted) return value;
    if (value.is_constant() && exceeds_digit_limit(value.leading())) refuse_too_many_digits();
    spend(Wide{value.size() + 1} * bits_per_term(value));
    return value;
  }

  Multivariate multiplied(const Multivariate& f, const Multivariate& g) {
    const bool is_limited = variables_ == nullptr || !variables_->is_trusted;
    if (is_limited && !f.is_constant() && !g.is_constant() &&
        f.degree() + g.degree() > max_degree) {
      const auto [first, second] = std::pair(degrees_of(f), degrees_of(g));
      for (std::size_t i = 0; i < first.size(); ++i) {
        if (first[i] + second[i] > max_degree)
          fail("its degree is past the limit of " + std::to_string(max_degree));
      }
    }
    if (f.size() > 1 && g.size() > 1) {
      spend(Wide{f.size()} * g.size() * (bits_per_term(f) + bits_per_term(g)));
    }
    return checked(f * g);
  }

  RationalFunction multiplied(const RationalFunction& f, const RationalFunction& g) {
    if (f.is_polynomial() && g.is_polynomial()) return multiplied(f.numerator(), g.numerator());
    // What cancels does not count towards the limits.
    const RationalFunction first(f.numerator(), g.denominator());
    const RationalFunction second(g.numerator(), f.denominator());
    return {multiplied(first.numerator(), second.numerator()),
            multiplied(first.denominator(), second.denominator())};
  }

  RationalFunction added(const RationalFunction& f, const RationalFunction& g) {
    if (f.denominator() == g.denominator())
      return {checked(f.numerator() + g.numerator()), f.denominator()};
    const RationalFunction ratio(f.denominator(), g.denominator());
    return {checked(multiplied(f.numerator(), ratio.denominator()) +
                    multiplied(g.numerator(), ratio.numerator())),
            multiplied(f.denominator(), ratio.denominator())};
  }

  [[nodiscard]] RationalFunction reciprocal(const RationalFunction& f) const {
    const Multivariate& divisor = f.numerator();
    if (!takes_quotients_ && !divisor.is_constant()) {
      fail(std::string("it divides by ") +
           (divisor.degree(0) > 0 || divisor.degree(1) > 0 ? "x or y" : "a letter") +
           ", so it is not a polynomial");
    }
    if (divisor.size() == 0)
      fail(takes_quotients_ ? "it divides by zero: a denominator is identically 0"
                            : "it divides by zero");
    if (divisor.is_constant()) return Rational(1) / divisor.leading() * f.denominator();
    return {f.denominator(), divisor};
  }

  RationalFunction raised(const RationalFunction& base, const RationalFunction& power) {
    const Rational exponent = power.numerator().leading();
    if (!power.is_polynomial() || !power.numerator().is_constant() || !exponent.is_integer())
      fail("an exponent must be an integer");
    if (exponent < 0) return raised(reciprocal(base), -power);
    return {power_of(base.numerator(), exponent),
            base.is_polynomial() ? 1 : power_of(base.denominator(), exponent)};
  }

  Multivariate power_of(const Multivariate& base, const Rational& exponent) {
    if (!base.is_constant()) {
      if (base.size() == 1 && base.leading() == 1 &&
          base.degree() * exponent.numerator() <= max_degree) {
        return pow(base, static_cast<Word>(exponent.numerator()));
      }
      // No stored equation has a higher degree, unless it is damaged.
      if (exponent.numerator() > 16 * max_degree)
        fail("its degree is past the limit of " + std::to_string(max_degree));
      Multivariate result = exponent == 0 ? 1 : base;
      for (Integer i = 1; i < exponent.numerator(); ++i) result = multiplied(result, base);
      return result;
    }
    if (exponent.numerator() > 4 * max_digits) refuse_too_many_digits();
    const auto n = static_cast<Word>(exponent.numerator());
    if ((bit_length(base.leading()) - 1) * n > 4 * max_digits) refuse_too_many_digits();
    return checked(pow(base.leading(), n));
  }

  RationalFunction sum() {
    RationalFunction total = product();
    while (is_one_of(peek(), "+-")) total = added(total, product());
    return total;
  }

  RationalFunction product() {
    RationalFunction total = factor();
    while (true) {
      // Julia writes a fraction with two strokes.
      if (take("//") || take("/")) {
        total = multiplied(total, reciprocal(factor()));
      } else if (take("*") || is_letter(peek()) || is_one_of(peek(), "({[\\")) {
        total = multiplied(total, factor());
      } else {
        return total;
      }
    }
  }

  RationalFunction factor() {
    if (++depth_ > max_depth) {
      fail("brackets or powers are nested more than " + std::to_string(max_depth) + " deep");
    }
    bool negative = false;
    for (; is_one_of(peek(), "+-"); rest_.remove_prefix(1)) negative = negative != (peek() == '-');
    RationalFunction value = atom();
    if (take("^") || take("**")) value = raised(value, factor());
    --depth_;
    return negative ? -value : std::move(value);
  }

  RationalFunction atom() {
    if (is_digit(peek())) return checked(number());
    if (is_letter(peek()) && variables_ != nullptr) return variable();
    if (take("\\frac")) {
      const RationalFunction numerator = bracketed();
      return multiplied(numerator, reciprocal(bracketed()));
    }
    return bracketed();
  }

  RationalFunction bracketed() {
    const std::string_view close = peek() == '(' ? ")" : peek() == '[' ? "]" : "}";
    // With no letter inside, square brackets are a citation or a list.
    const bool is_group =
        peek() != '[' ||
        (variables_ != nullptr && std::ranges::any_of(rest_.substr(0, rest_.find(']')), is_letter));
    if (!is_group || (!take("(") && !take("{") && !take("["))) fail_at_next();
    RationalFunction value = sum();
    if (!take(close)) fail_at_next();
    return value;
  }

  /// Of the longest known name that comes next.
  [[nodiscard]] std::size_t known_name_size() const {
    std::size_t size = 0;
    if (variables_ == nullptr) return size;
    for (const std::string& name : variables_->known) {
      if (rest_.starts_with(name)) size = std::max(size, name.size());
    }
    return size;
  }

  RationalFunction definition_of(const std::string& name) {
    const auto [entry, is_new] = variables_->defined.try_emplace(name);
    if (is_new)
      entry->second =
          Evaluator(variables_->definitions.at(name), variables_, takes_quotients_).whole();
    if (!entry->second)
      throw InputError("the definitions go in a circle: " + name +
                       " is defined in terms of itself");
    return *entry->second;
  }

  RationalFunction variable() {
    std::size_t size = std::max<std::size_t>(1, known_name_size());
    const bool is_coordinate = size == 1 && is_one_of(rest_[0], "xyXY");
    if (variables_->are_parameters && !is_coordinate) size += subscript_size(rest_.substr(size));
    const std::string_view written = rest_.substr(0, size);
    const std::string name = is_coordinate ? lower_case(written) : without_subscript_mark(written);
    rest_.remove_prefix(size);
    if (variables_->definitions.contains(name)) return definition_of(name);
    auto& names = variables_->names;
    const std::size_t i = std::ranges::find(names, name) - names.begin();
    if (i == Multivariate::max_variables) fail("it has too many different letters");
    if (i == names.size()) names.push_back(name);
    return Multivariate::variable(i);
  }

  /// Digits, with single underscores between them.
  std::string digits() {
    std::string run;
    for (; !rest_.empty(); rest_.remove_prefix(1)) {
      if (rest_[0] == '_' && !run.empty() && rest_.size() > 1 && is_digit(rest_[1])) continue;
      if (!is_digit(rest_[0])) break;
      run += rest_[0];
    }
    return run;
  }

  /// The n of a suffix such as "e+12", or 0.
  Word power_of_ten() {
    if (rest_.size() < 2 || !is_one_of(rest_[0], "eE") || known_name_size() > 0) return 0;
    const bool negative = rest_[1] == '-';
    const std::size_t start = is_one_of(rest_[1], "+-") ? 2 : 1;
    if (start == rest_.size() || !is_digit(rest_[start])) return 0;
    rest_.remove_prefix(start);
    const std::string run = digits();
    if (run.size() > 9) refuse_too_many_digits();
    return (negative ? -1 : 1) * std::stol(run);
  }

  /// A decimal must be a whole number: 0.333 may be a fraction that has lost its digits.
  Rational number() {
    std::string run = digits();
    Word shift = 0;
    if (rest_.starts_with('.')) {
      rest_.remove_prefix(1);
      const std::string fraction = digits();
      if (fraction == "000" && run.size() <= 3 && run[0] != '0' && !is_one_of(peek(), "eE")) {
        fail("the point is ambiguous: it may mark thousands or decimals; write a plain integer");
      }
      run += fraction;
      shift = -std::ssize(fraction);
    }
    shift += power_of_ten();
    run.erase(0, run.find_first_not_of('0'));
    if (run.empty()) return 0;
    for (; shift < 0 && run.back() == '0'; ++shift) run.pop_back();
    if (shift < 0) {
      fail(
          "a decimal that is not an integer may have been rounded; where a fraction is allowed, "
          "write it like 3/2");
    }
    if (std::ssize(run) + shift > max_digits &&
        (shift > 0 || variables_ == nullptr || !variables_->is_trusted))
      refuse_too_many_digits();
    return Integer::from_digits(run) * pow(Integer(10), shift);
  }

  std::string_view text_;
  std::string_view rest_;
  Variables* variables_;
  bool takes_quotients_;
  int depth_ = 0;
  Wide work_ = 0;
};

}  // namespace

Multivariate evaluate(std::string_view text, Variables& variables) {
  return Evaluator(text, &variables).whole().numerator();
}

RationalFunction evaluate_quotient(std::string_view text, Variables& variables) {
  return Evaluator(text, &variables, true).whole();
}

Rational evaluate_number(std::string_view text) {
  return Evaluator(text, nullptr).whole().numerator().leading();
}

std::string without_subscript_mark(std::string_view name) {
  const std::size_t mark = name.rfind('_');
  std::string plain(name);
  if (mark != std::string_view::npos && subscript_size(name.substr(mark)) == name.size() - mark) {
    plain.erase(std::remove_if(plain.begin() + static_cast<Word>(mark), plain.end(),
                               [](char c) { return !is_digit(c); }),
                plain.end());
  }
  return plain;
}

}  // namespace ectors::input
