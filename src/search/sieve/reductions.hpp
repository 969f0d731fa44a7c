// The short models of many members, modulo one prime after another. The second phase of the sieve
// and the later stages of a search both look these up, and neither makes a model over Z.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "math/family/family.hpp"
#include "search/sieve/residue_arrays.hpp"

namespace ectors::search {

class Reductions {
 public:
  /// For members that lie in the box.
  Reductions(const Family& family, const Box& box, const ArrayKernel& kernel);

  /// Starts on other members, which must last until the next call.
  void assign(std::span<const Position> members);

  /// Makes ready as many of the first primes as one modulus holds, and returns their number.
  std::size_t take(std::span<const Word> primes);

  /// For each member, a * radix + b modulo one of those primes. Assumes that this is below 2^31.
  std::span<const std::int32_t> modulo(Word p, Word radix);

  /// Is told that the members at these places, in order, have been moved to the front, and that the
  /// others are gone. The primes must then be taken afresh.
  void keep(std::span<const std::uint32_t> places);

  /// Where the box has only small models, they are evaluated once and for all, and so are known.
  [[nodiscard]] std::optional<ShortCurve<Word>> model(std::size_t place) const {
    if (!is_exact_) return std::nullopt;
    return ShortCurve<Word>{static_cast<Word>(values_.a[place]),
                            static_cast<Word>(values_.b[place])};
  }

 private:
  /// So few that the arrays of their powers stay in the first-level cache.
  static constexpr std::size_t members_at_once = 128;

  /// The modulus reduces the coefficients, and the values too if it `reduces`.
  void start(Word modulus, bool reduces);
  void evaluate();

  ShortCurve<std::vector<Multivariate::Term>> forms_;
  Box box_;
  ArrayKernel kernel_;
  ResidueArrays arrays_;
  ShortCurve<ResidueArrays::Sum> sums_;
  bool is_exact_ = false;
  std::span<const Position> members_;
  ShortCurve<std::vector<double>> values_;
  std::vector<std::int32_t> pairs_;
};

}  // namespace ectors::search
