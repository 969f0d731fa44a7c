#include "math/rank/selmer.hpp"

#include <algorithm>

#include "math/rank/local_solubility.hpp"

namespace ectors::math {
namespace {

/// The classes of Q_p* modulo squares whose quartics are soluble. They form a subgroup.
std::vector<unsigned> local_image(const Integer& a, const Integer& b, const Integer& p) {
  Integer nonresidue = 2;
  while (p != 2 && square_class(nonresidue, p) != 2) ++nonresidue;
  std::vector<unsigned> image{0};
  const auto is_known = [&](unsigned bits) { return std::ranges::count(image, bits) > 0; };
  const auto add = [&](unsigned bits) {
    for (std::size_t i = image.size(); i-- > 0;) image.push_back(image[i] ^ bits);
  };
  if (!is_known(square_class(b, p))) add(square_class(b, p));
  for (const Integer& unit :
       p == 2 ? std::vector<Integer>{1, 3, 5, 7} : std::vector<Integer>{1, nonresidue}) {
    for (const Integer& d : {unit, unit * p}) {
      // By duality, a class of the image pairs trivially with that of the other curve's B.
      const unsigned bits = square_class(d, p);
      if (is_known(bits) || is_hilbert_symbol_odd(bits, square_class(a * a - 4 * b, p), p))
        continue;
      // The quartic times d^2, so that d need not divide B.
      if (p_adic_point({Polynomial::with_coefficients({b * d, 0, a * d * d, 0, d * d * d}), 4}, p))
        add(bits);
    }
  }
  return image;
}

std::vector<std::vector<unsigned>> local_images(const Integer& a, const Integer& b,
                                                const std::vector<Integer>& primes) {
  std::vector<std::vector<unsigned>> images{{0}};
  // d < 0 needs a real point with x < 0, and so a negative root.
  if (b < 0 || (a > 0 && a * a > 4 * b)) images[0].push_back(1);
  for (const Integer& p : primes) images.push_back(local_image(a, b, p));
  return images;
}

}  // namespace

Selmer::Selmer(const Integer& a, const Integer& b, const std::vector<Integer>& primes)
    : Selmer(a, b, primes, local_images(a, b, primes)) {}

Selmer::Selmer(Integer a, Integer b, std::vector<Integer> primes, Images images)
    : a_(std::move(a)), b_(std::move(b)), primes_(std::move(primes)), images_(std::move(images)) {
  for (std::size_t i = 0; i < images_.size(); ++i) {
    for (const Word bits : images_[i])
      conditions_.insert({Integer(bits) << static_cast<Word>(3 * (primes_.size() - i))});
  }
  for (std::size_t i = 0; i <= primes_.size(); ++i) {
    const Integer generator = i == 0 ? -1 : primes_[i - 1];
    if (auto d = conditions_.insert({classes_of(generator), generator}))
      basis_.push_back(std::move(*d));
  }
}

Selmer Selmer::dual() const {
  // By Tate's duality, the two curves' images annihilate each other under the Hilbert symbol.
  Images images(images_.size());
  for (std::size_t i = 0; i < images.size(); ++i) {
    const Integer place = i == 0 ? real_place : primes_[i - 1];
    const unsigned classes = place == real_place ? 2 : place == 2 ? 8 : 4;
    for (unsigned bits = 0; bits < classes; ++bits) {
      if (std::ranges::none_of(
              images_[i], [&](unsigned ours) { return is_hilbert_symbol_odd(bits, ours, place); }))
        images[i].push_back(bits);
    }
  }
  return {-2 * a_, a_ * a_ - 4 * b_, primes_, std::move(images)};
}

}  // namespace ectors::math
