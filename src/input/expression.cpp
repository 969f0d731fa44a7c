#include "input/expression.hpp"

#include "base/strings.hpp"
#include "math/curve/rational_curve.hpp"

namespace ectors {
namespace {

constexpr int max_depth = 100;
/// The bits of all intermediate results together: about fifty numbers of the largest size.
constexpr Word max_work = 160 * max_digits;

bool is_constant(const Cubic& cubic) {
  return cubic.empty() || cubic.rbegin()->first.degree() == 0;
}

Cubic constant(Rational value) {
  Cubic cubic;
  if (value != 0) cubic.emplace(Monomial{}, std::move(value));
  return cubic;
}

/// sum = product {(+|-) product};  product = factor {[*|/] factor};  factor = {+|-} atom [^ factor]
class Evaluator {
 public:
  explicit Evaluator(std::string_view text) : text_(text), rest_(text) {}

  Cubic whole() {
    Cubic value = sum();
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

  Rational checked(Rational value) {
    if (exceeds_digit_limit(value)) refuse_too_many_digits();
    work_ += 64 + bit_length(value.numerator()) + 4 * bit_length(value.denominator());
    if (work_ > max_work) fail("it takes too much arithmetic to evaluate");
    return value;
  }

  void add_term(Cubic& total, Monomial monomial, const Rational& value) {
    Rational& term = total[monomial];
    term = checked(term + value);
    if (term == 0) total.erase(monomial);
  }

  Cubic multiplied(const Cubic& f, const Cubic& g) {
    Cubic total;
    for (const auto& [m, first] : f) {
      for (const auto& [n, second] : g) {
        if (m.degree() + n.degree() > 3) {
          fail("its degree is above 3, so it is not a Weierstrass cubic");
        }
        add_term(total, {m.x_degree + n.x_degree, m.y_degree + n.y_degree}, first * second);
      }
    }
    return total;
  }

  Cubic reciprocal(const Cubic& f) {
    if (!is_constant(f)) fail("it divides by x or y, so it is not a polynomial");
    if (f.empty()) fail("it divides by zero");
    return constant(Rational(1) / f.begin()->second);
  }

  Cubic raised(const Cubic& base, const Cubic& power) {
    const Rational exponent = coefficient(power, {});
    if (!is_constant(power) || !exponent.is_integer()) fail("an exponent must be an integer");
    if (exponent < 0) return raised(reciprocal(base), constant(-exponent));
    if (abs(exponent.numerator()) > 4 * max_digits && is_constant(base)) refuse_too_many_digits();
    if (!is_constant(base)) {
      Cubic result = constant(1);
      for (Integer i = 0; i < exponent.numerator(); ++i) result = multiplied(result, base);
      return result;
    }
    const Rational value = coefficient(base, {});
    const auto n = static_cast<Word>(exponent.numerator());
    if ((bit_length(value) - 1) * n > 4 * max_digits) refuse_too_many_digits();
    return constant(checked(pow(value, n)));
  }

  Cubic sum() {
    Cubic total = product();
    while (is_one_of(peek(), "+-")) {
      for (const auto& [monomial, value] : product()) add_term(total, monomial, value);
    }
    return total;
  }

  Cubic product() {
    Cubic total = factor();
    while (true) {
      if (take("/")) {
        total = multiplied(total, reciprocal(factor()));
      } else if (take("*") || is_one_of(peek(), "xyXY({\\")) {
        total = multiplied(total, factor());
      } else {
        return total;
      }
    }
  }

  Cubic factor() {
    if (++depth_ > max_depth) {
      fail("brackets or powers are nested more than " + std::to_string(max_depth) + " deep");
    }
    bool negative = false;
    for (; is_one_of(peek(), "+-"); rest_.remove_prefix(1)) negative = negative != (peek() == '-');
    Cubic value = atom();
    if (take("^") || take("**")) value = raised(value, factor());
    --depth_;
    if (negative) {
      for (auto& [monomial, term] : value) term = -term;
    }
    return value;
  }

  Cubic atom() {
    if (is_digit(peek())) return constant(number());
    if (take("x") || take("X")) return {{{1, 0}, 1}};
    if (take("y") || take("Y")) return {{{0, 1}, 1}};
    if (take("\\frac")) {
      const Cubic numerator = bracketed();
      return multiplied(numerator, reciprocal(bracketed()));
    }
    return bracketed();
  }

  Cubic bracketed() {
    const std::string_view close = peek() == '(' ? ")" : "}";
    if (!take("(") && !take("{")) fail_at_next();
    Cubic value = sum();
    if (!take(close)) fail_at_next();
    return value;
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
    if (rest_.size() < 2 || !is_one_of(rest_[0], "eE")) return 0;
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
    if (std::ssize(run) + shift > max_digits) refuse_too_many_digits();
    return checked(Integer::from_digits(run) * pow(Integer(10), shift));
  }

  std::string_view text_;
  std::string_view rest_;
  int depth_ = 0;
  Word work_ = 0;
};

}  // namespace

void refuse_too_many_digits() {
  throw InputError("a number is too large: the limit is " + std::to_string(max_digits) + " digits");
}

Cubic evaluate(std::string_view text) { return Evaluator(text).whole(); }

}  // namespace ectors
