#include "math/rank/binary_form.hpp"

#include <array>

#include "math/arith/residue_roots.hpp"

namespace ectors::math {
namespace {

/// A multiple of Bombieri's norm, which rotations keep. So its logarithm is convex on the upper
/// half plane, and small steps lead near to its least value. Assumes a degree of 2 or 4.
Integer norm_of(const Polynomial& f, Word degree) {
  constexpr std::array quadratic{2, 1, 2, 0, 0};
  constexpr std::array quartic{12, 3, 2, 3, 12};
  Integer norm;
  for (Word i = 0; i <= degree; ++i)
    norm += (degree == 2 ? quadratic : quartic)[i] * pow(f.coefficient(i), 2);
  return norm;
}

/// Shifts x for as long as the norm falls, by steps that double and halve. Returns whether it fell.
bool shift_downhill(ChangedForm& changed) {
  const auto& [f, degree] = changed.form;
  Integer least = norm_of(f, degree);
  Integer shift;
  for (const int direction : {1, -1}) {
    for (Word bits = 0; bits >= 0;) {
      const Integer next = shift + (Integer(direction) << bits);
      Integer norm = norm_of(f.substituted(next), degree);
      bits += norm < least ? 1 : -1;
      if (norm >= least) continue;
      least = std::move(norm);
      shift = next;
    }
  }
  if (shift != 0) changed.substitute(shift);
  return shift != 0;
}

/// Divides the quartic by p^2 with at most `steps` changes that keep its invariants, if it can.
bool lower_level(ChangedForm& changed, const Integer& p, int steps) {
  const Integer square = p * p;
  const Integer content = changed.form.f.content();
  if (divides(square, content)) {
    changed.form.f = changed.form.f.divided_by(square);
    return true;
  }
  if (steps == 0) return false;
  const auto succeeds_at = [&](ChangedForm next, const Integer& root) {
    next.substitute(root, p);
    if (!divides(square, next.form.f.content())) return false;
    next.form.f = next.form.f.divided_by(square);
    if (!lower_level(next, p, steps - 1)) return false;
    changed = std::move(next);
    return true;
  };
  for (const Integer& root : roots_modulo(changed.form.f.divided_by(gcd(content, p)), p)) {
    if (succeeds_at(changed, root)) return true;
  }
  ChangedForm at_infinity = changed;
  at_infinity.swap_variables();
  return succeeds_at(at_infinity, 0);
}

}  // namespace

Integer BinaryForm::operator()(const Ratio& point) const {
  Integer value;
  Integer z_power = 1;
  for (Word i = degree; i >= 0; --i, z_power *= point.z)
    value = value * point.x + f.coefficient(i) * z_power;
  return value;
}

BinaryForm BinaryForm::operator()(const BinaryForm& x, const BinaryForm& z) const {
  Polynomial value;
  Polynomial z_power = 1;
  for (Word i = degree; i >= 0; --i, z_power = z_power * z.f)
    value = value * x.f + f.coefficient(i) * z_power;
  return {value, degree * x.degree};
}

void ChangedForm::substitute(const Integer& start, const Integer& step) {
  for (BinaryForm* const each : {&form, &old_x, &old_z}) each->f = each->f.substituted(start, step);
}

void ChangedForm::swap_variables() {
  for (BinaryForm* const each : {&form, &old_x, &old_z}) each->f = each->f.reversed(each->degree);
}

void reduce_form(ChangedForm& changed) {
  for (int failures = 0; failures < 2; changed.swap_variables())
    failures = shift_downhill(changed) ? 0 : failures + 1;
}

QuarticInvariants invariants_of(const BinaryForm& quartic) {
  auto [i, j] = quartic_invariants(quartic[4], quartic[3], quartic[2], quartic[1], quartic[0]);
  return {std::move(i), std::move(j)};
}

void minimize_quartic(ChangedForm& changed, const std::vector<Integer>& primes) {
  // Two steps are enough for a soluble quartic (Cremona, Fisher and Stoll).
  constexpr int most_steps = 2;
  auto [i, j] = invariants_of(changed.form);
  for (const Integer& p : primes) {
    while (divides(pow(p, 4), i) && divides(pow(p, 6), j) && lower_level(changed, p, most_steps)) {
      i = floor_div(i, pow(p, 4));
      j = floor_div(j, pow(p, 6));
    }
  }
}

}  // namespace ectors::math
