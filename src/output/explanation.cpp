#include "output/explanation.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <numeric>

#include "base/strings.hpp"
#include "math/curve/notation.hpp"

namespace ectors {
namespace {

std::string linear_form(std::initializer_list<std::pair<Rational, std::string_view>> terms) {
  std::vector<std::string> pieces;
  for (const auto& [value, variable] : terms) {
    if (value == 0) continue;
    if (variable.empty()) {
      pieces.push_back(to_string(value));
    } else {
      pieces.push_back((value == 1 ? "" : to_string(value) + "*") + std::string(variable));
    }
  }
  return replaced(joined(pieces, " + "), "+ -", "- ");
}

}  // namespace

Explanation::Explanation(const RationalCurve& curve) {
  const auto& [x_scale, x_shift, y_scale, xy_scale, y_shift] = curve.change_of_model();
  const RationalCurve short_model(over_rationals(curve.short_model()));
  if (x_scale == 1 && y_scale == 1) {
    lines_.push_back("Model: " + equation_of(short_model) + " is short and integral already.");
  } else {
    lines_.push_back(fmt::format(
        "Change of model: (x, y) -> ({}, {}) gives {}. The steps below use this model.",
        linear_form({{x_scale, "x"}, {x_shift, ""}}),
        linear_form({{y_scale, "y"}, {xy_scale, "x"}, {y_shift, ""}}), equation_of(short_model)));
  }
  const Integer d = cubic_discriminant(curve.short_model());
  lines_.push_back(fmt::format("D = 4a^3 + 27b^2 = {}, and the discriminant is -16 D = {}.",
                               to_string(d), to_string(-16 * d)));
}

void Explanation::counted(const Reduction& reduction) {
  if (reductions_.empty()) {
    lines_.push_back(fmt::format(
        "The least good prime is {}: the least odd prime that does not divide D.", reduction.p));
  }
  reductions_.push_back(reduction);
  bound_ = std::gcd(bound_, reduction.points);
  lines_.push_back(
      fmt::format("  #E(F_{}) = {}; gcd so far {}", reduction.p, reduction.points, bound_));
}

void Explanation::state_bound() {
  if (reductions_.empty() || std::exchange(bound_stated_, true)) return;
  lines_.push_back(
      fmt::format("Bound: the torsion injects into each E(F_p), so its order divides {}. "
                  "By Mazur's theorem it has no prime factor above 7.",
                  bound_));
}

void Explanation::close_search() {
  if (order_sought_ != 0 && !any_root_) {
    lines_.emplace_back("  There is no such point modulo that prime, and so none over Q.");
  }
}

void Explanation::seeking(int order, const Reduction& reduction, Word bound_bits) {
  state_bound();
  close_search();
  order_sought_ = order;
  any_root_ = false;
  const Word l = static_cast<Word>(factor(order).front().prime);
  lines_.push_back(fmt::format(
      "Points of order {0}: lift at p = {1}, the first prime above that does not divide {0} "
      "and whose count has the least power of {2}.",
      order, reduction.p, l));
  if (std::ranges::any_of(reductions_, [&](const Reduction& other) { return other.p == l; })) {
    lines_.push_back(fmt::format(
        "  Modulo {} the roots are not simple, so Hensel's lemma does not apply there.", l));
  }
  lines_.push_back(fmt::format(
      "  A rational one has an integer x with |x| < 2^{}, so the modulus must pass twice that.",
      bound_bits));
}

void Explanation::lifted(const Integer& x, Word p, Word precision) {
  any_root_ = true;
  if (precision == 1) {
    lines_.push_back(fmt::format("  Root of the {}-division polynomial: x = {} mod {}",
                                 order_sought_, to_string(x), p));
  } else {
    lines_.push_back(
        fmt::format("    Hensel iterate: x = {} mod {}^{}", to_string(x), p, precision));
  }
}

void Explanation::judged(const Point<Integer>& candidate, Verdict verdict) {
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

void Explanation::factored(const Factorization& discriminant, Word candidates) {
  std::vector<std::string> powers;
  for (const auto& [prime, exponent] : discriminant) {
    powers.push_back(to_string(prime) + (exponent == 1 ? "" : "^" + std::to_string(exponent)));
  }
  lines_.push_back("|D| = " + (powers.empty() ? "1" : joined(powers, " * ")));
  lines_.push_back(fmt::format(
      "By Nagell-Lutz a torsion point is integral, with y = 0 or y^2 | D. Of y = 0 and those {} "
      "values y > 0, these give integral points:",
      candidates));
}

void Explanation::tested(const Point<Integer>& point, std::optional<int> order) {
  lines_.push_back("  Candidate " + to_string(point) +
                   (order ? " accepted: it has order " + std::to_string(*order)
                          : " rejected: its multiples show infinite order"));
}

void Explanation::conclude(Group group) {
  state_bound();
  close_search();
  lines_.push_back(group == Group::trivial
                       ? "No point remains, so the torsion is trivial."
                       : fmt::format("The accepted points generate {}.", name(group)));
}

}  // namespace ectors
