#include "math/rank/selmer.hpp"

#include "math/rank/local_solubility.hpp"
#include "math/rank/square_classes.hpp"

namespace ectors {
namespace {

/// Cuts a basis down to one of the kernel of a character.
template <class IsOdd>
void restrict_to_kernel(std::vector<Integer>& basis, const IsOdd& is_odd) {
  const auto found = std::ranges::find_if(basis, is_odd);
  if (found == basis.end()) return;
  const Integer pivot = *found;
  basis.erase(found);
  for (Integer& d : basis) {
    if (is_odd(d)) d = class_product(d, pivot);
  }
}

/// The classes of Q_p* modulo squares whose quartics are soluble. They form a subgroup.
std::vector<unsigned> local_image(const Integer& a, const Integer& b, const Integer& p) {
  Integer nonresidue = 2;
  while (p != 2 && square_class(nonresidue, p) != 2) ++nonresidue;
  std::vector<unsigned> image;
  for (const Integer& unit :
       p == 2 ? std::vector<Integer>{1, 3, 5, 7} : std::vector<Integer>{1, nonresidue}) {
    for (const Integer& d : {unit, unit * p}) {
      // The quartic times d^2, so that d need not divide B.
      if (is_locally_soluble(Polynomial::with_coefficients({b * d, 0, a * d * d, 0, d * d * d}),
                             p)) {
        image.push_back(square_class(d, p));
      }
    }
  }
  return image;
}

}  // namespace

std::vector<Integer> selmer_basis(const Integer& a, const Integer& b,
                                  const std::vector<Integer>& primes) {
  std::vector<Integer> basis;
  // d < 0 needs a real point with x < 0, and so a negative root.
  if (b < 0 || (a > 0 && a * a > 4 * b)) basis.emplace_back(-1);
  std::ranges::copy_if(primes, std::back_inserter(basis),
                       [&](const Integer& p) { return divides(p, b); });
  for (const Integer& p : primes) {
    const auto image = local_image(a, b, p);
    for (unsigned character = 1; character < 8; ++character) {
      const auto is_odd = [&](unsigned bits) { return std::popcount(bits & character) % 2 == 1; };
      if (std::ranges::none_of(image, is_odd)) {
        restrict_to_kernel(basis, [&](const Integer& d) { return is_odd(square_class(d, p)); });
      }
    }
  }
  return basis;
}

}  // namespace ectors
