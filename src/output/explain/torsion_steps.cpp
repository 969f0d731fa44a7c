#include "output/explain/torsion_steps.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <numeric>

#include "base/strings.hpp"
#include "math/curve/notation.hpp"
#include "output/explain/change_of_model.hpp"

namespace ectors::output {
namespace {

std::vector<std::string> short_model_lines(const RationalCurve& curve) {
  std::vector<std::string> lines = explain_short_model(curve);
  const ShortCurve<Integer>& model = curve.short_model();
  lines.push_back(fmt::format("In y^2 = x^3 + ax + b, a = {} and b = {}. So D = 4a^3 + 27b^2 = {}.",
                              to_string(model.a), to_string(model.b),
                              to_string(cubic_discriminant(model))));
  return lines;
}

}  // namespace

HenselExplanation::HenselExplanation(const RationalCurve& curve)
    : lines_(short_model_lines(curve)) {}

void HenselExplanation::counted(const Reduction& reduction) {
  if (reductions_.empty()) {
    lines_.push_back(fmt::format(
        "An odd prime is good if it does not divide D. The least good prime is {}.", reduction.p));
  }
  reductions_.push_back(reduction);
  bound_ = std::gcd(bound_, reduction.points);
  lines_.push_back(fmt::format("  #E(F_{}) = {}", reduction.p, reduction.points) +
                   (reductions_.size() > 1 ? fmt::format("; gcd so far {}", bound_) : ""));
}

void HenselExplanation::state_bound() {
  if (std::exchange(bound_stated_, true)) return;
  const bool has_large_prime = bound_ > 1 && factor(bound_).back().prime > 7;
  lines_.push_back(fmt::format(
      "Bound: the torsion injects into E(F_p) at each good prime, so its order divides {}.{}",
      bound_, has_large_prime ? " By Mazur's theorem it has no prime factor above 7." : ""));
}

void HenselExplanation::close_search() {
  if (order_sought_ == 0 || any_root_) return;
  lines_.push_back(fmt::format(
      "  There is no point of order {} modulo that prime, and so none over Q.", order_sought_));
}

void HenselExplanation::seeking(int order, const Reduction& reduction, Word bound_bits) {
  state_bound();
  close_search();
  order_sought_ = order;
  any_root_ = false;
  const Word l = static_cast<Word>(factor(order).front().prime);
  const bool passed_over = std::ranges::count(reductions_, l, &Reduction::p) > 0;
  lines_.push_back(fmt::format("Points of order {}: lift at p = {}{}.", order, reduction.p,
                               reductions_.size() == 1
                                   ? ""
                                   : fmt::format(", since no {}count has fewer factors of {}",
                                                 passed_over ? "other usable " : "other ", l)));
  if (passed_over)
    lines_.push_back(fmt::format(
        "  The prime {} is not usable: there the roots are not simple, as Hensel's lemma needs.",
        l));
  lines_.push_back(
      fmt::format("  Over Q such a point has an integer x with |x| < 2^{}, so a modulus above 2^{} "
                  "determines it.",
                  bound_bits, bound_bits + 1));
}

void HenselExplanation::lifted(const Integer& x, Word p, Word precision) {
  any_root_ = true;
  if (precision > 1)
    return lines_.push_back(
        fmt::format("    Hensel iterate: x = {} mod {}^{}", to_string(x), p, precision));
  const std::string polynomial = order_sought_ == 2
                                     ? "x^3 + ax + b"
                                     : fmt::format("the {}-division polynomial", order_sought_);
  lines_.push_back(fmt::format("  Root of {}: x = {} mod {}", polynomial, to_string(x), p));
}

void HenselExplanation::judged(const Point<Integer>& candidate, Verdict verdict) {
  const auto outcome = [&]() -> std::string {
    switch (verdict) {
      case Verdict::accepted:
        return fmt::format("accepted: {} has order {}", to_string(candidate), order_sought_);
      case Verdict::too_large:
        return "rejected: |x| is past the bound";
      case Verdict::not_a_root:
        return "rejected: x^3 + ax + b is not 0";
      case Verdict::irrational_y:
        return "rejected: x^3 + ax + b is not a square";
      case Verdict::wrong_order:
        break;
    }
    return fmt::format("rejected: {} does not have order {}", to_string(candidate), order_sought_);
  };
  lines_.push_back(fmt::format("    Candidate x = {} {}", to_string(candidate.x), outcome()));
}

std::vector<std::string> HenselExplanation::conclude(Group group) {
  state_bound();
  close_search();
  if (group == Group::trivial) {
    lines_.emplace_back(order_sought_ == 0
                            ? "So the torsion is trivial."
                            : "No candidate is accepted, so the torsion is trivial.");
  } else {
    lines_.push_back(fmt::format("The accepted points generate {}. {}", name(group),
                                 order(group) == bound_
                                     ? "Its order is the bound, so it is all of the torsion."
                                     : "Any larger group is ruled out by the bound, by the "
                                       "searches above or by Mazur's theorem."));
  }
  return std::move(lines_);
}

NagellLutzExplanation::NagellLutzExplanation(const RationalCurve& curve)
    : discriminant_(cubic_discriminant(curve.short_model())) {
  if (curve.is_short_model() || !has_textbook_form(curve)) {
    lines_ = short_model_lines(curve);
    return;
  }
  discriminant_ = (curve.discriminant() / 16).numerator();
  const auto& model = curve.coefficients();
  lines_ = {fmt::format("In y^2 = x^3 + ax^2 + bx + c, a = {}, b = {} and c = {}.",
                        to_string(model.a2), to_string(model.a4), to_string(model.a6)),
            "So D = -4a^3c + a^2b^2 + 18abc - 4b^3 - 27c^2 = " + to_string(discriminant_) + "."};
}

void NagellLutzExplanation::factored(const Factorization& discriminant, Word count,
                                     const std::vector<Integer>& values) {
  std::vector<std::string> powers;
  for (const auto& [prime, exponent] : discriminant)
    powers.push_back(to_string(prime) + (exponent == 1 ? "" : "^" + std::to_string(exponent)));
  const bool is_prime = discriminant.size() == 1 && discriminant[0].exponent == 1;
  if (!powers.empty())
    lines_.push_back(is_prime ? "|D| is prime." : "|D| = " + joined(powers, " * ") + ".");
  lines_.emplace_back(
      "By Nagell-Lutz a torsion point is integral, with y = 0 or y^2 | D. Since (x, y) and (x, -y) "
      "have the same order, take y >= 0.");
  std::vector<std::string> listed{"0"};
  for (const Integer& y : values) listed.push_back(to_string(y));
  lines_.push_back(values.empty()
                       ? fmt::format("That leaves {} values of y, too many to list.", count + 1)
                       : "That leaves y = " + joined(listed, ", ") + ".");
}

void NagellLutzExplanation::tested(const Point<Integer>& point, const Multiples& multiples) {
  if (!std::exchange(any_point_, true)) lines_.emplace_back("Solving for an integer x gives:");
  const auto& [n, last] = multiples;
  std::string outcome = fmt::format("accepted: it has order {}", n);
  if (last) {
    const bool may_be_torsion =
        last->x.is_integer() &&
        (last->y == 0 || divides(pow(last->y.numerator(), 2), discriminant_));
    const char* const reason =
        last->x.is_integer() ? ", and its y^2 does not divide D" : " is not integral";
    outcome =
        may_be_torsion
            ? "rejected: no multiple up to 12P is O, and by Mazur's theorem no order is larger"
            : fmt::format("rejected: {}P = {}{}", n, to_string(*last), reason);
  }
  lines_.push_back(fmt::format("  Candidate P = {} {}", to_string(point), outcome));
}

std::vector<std::string> NagellLutzExplanation::conclude(Group group) {
  if (group != Group::trivial) {
    lines_.push_back(
        fmt::format("With O and their negatives, the accepted points form {}.", name(group)));
  } else {
    lines_.emplace_back(any_point_ ? "No candidate is accepted, so the torsion is trivial."
                                   : "None of them gives an integer x, so the torsion is trivial.");
  }
  return std::move(lines_);
}

}  // namespace ectors::output
