#include "math/rank/second_descent.hpp"

#include "math/rank/local_solubility.hpp"

namespace ectors::math {

const SecondDescent::Conic& SecondDescent::conic_of(const Integer& d) {
  if (const auto known = conics_.find(d); known != conics_.end()) return known->second;
  const BinaryForm quartic = own_.quartic(d);
  const ConicParametrization squares = parametrize(
      {Polynomial::with_coefficients({quartic[0], quartic[2], quartic[4]}), 2}, 1, own_.primes());
  // One local point gives a factor that will do at its place. The others there differ from it by
  // the classes of the other curve's local points.
  const BinaryForm product{squares.x.f * squares.z.f, 4};
  const Integer classes = own_.local_classes(
      [&](const Integer& place) { return squares.z(local_point(product, place)); });
  return conics_[d] = {squares, other_.solve(classes)};
}

std::vector<Integer> SecondDescent::survivors(const std::vector<Integer>& known) {
  std::vector<Integer> kernel;
  Span seen;
  for (const Integer& d : known) {
    if (!seen.insert({own_.classes_of(d)})) kernel.push_back(d);
  }
  // The obstruction is the Cassels-Tate pairing of d with the Selmer group, and so is linear in d.
  Span obstructions;
  for (const Integer& d : own_.basis()) {
    if (seen.insert({own_.classes_of(d)})) continue;
    if (auto survivor = obstructions.insert({conic_of(d).factor.bits, d}))
      kernel.push_back(std::move(*survivor));
  }
  return kernel;
}

const Covering& SecondDescent::covering(const Integer& d, const Integer& twist) {
  if (const auto known = coverings_.find({d, twist}); known != coverings_.end())
    return known->second;
  const auto& [squares, solution] = conic_of(d);
  const Integer factor = class_product(solution.label, twist);
  const auto [first, second] = parametrize(squares.x, factor, own_.primes());
  const BinaryForm m_squared = squares.x(first, second);
  const BinaryForm e_squared = squares.z(first, second);
  ChangedForm changed{{factor * e_squared.f, 4}};
  minimize_quartic(changed, own_.primes());
  reduce_form(changed);
  // The search runs along x, which is then the longer side.
  if (abs(changed.form[4]) > abs(changed.form[0])) changed.swap_variables();
  const auto& [quartic, x, z] = changed;
  return coverings_[{d, twist}] = {quartic, {d * m_squared(x, z).f, 4}, e_squared(x, z)};
}

}  // namespace ectors::math
