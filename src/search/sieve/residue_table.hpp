// A byte for each member of a family, which depends only on its parameters modulo one sieving
// prime. It has the bits of the exception tests that the member passes, or else the member's score.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <span>
#include <vector>

#include "math/family/exception_tests.hpp"
#include "math/family/family.hpp"
#include "search/sieve/residue_arrays.hpp"

namespace ectors::search {

/// A value modulo p for each parameter. That of a fraction whose denominator p divides is p, and
/// the entry there is that of a bad prime, which passes every test.
using Residues = Position;

/// Thread-safe. The family must outlive it.
class ResidueTable {
 public:
  class Slice;

  /// Modulo the i-th odd prime. Tests past the eighth share the bits of the first eight.
  ResidueTable(const Family& family, std::span<const ExceptionTest> tests, std::size_t i,
               const ArrayKernel& kernel);
  /// The same for a function of the number of points, which is 0 at a bad prime.
  ResidueTable(const Family& family, const std::function<std::uint8_t(Word points)>& entry_for,
               std::size_t i, const ArrayKernel& kernel);

  [[nodiscard]] const Family& family() const { return family_; }
  [[nodiscard]] const FastModulus& prime() const { return p_; }

  /// That of a fraction in lowest terms, from those of its numerator and its denominator.
  [[nodiscard]] std::uint32_t residue(std::uint32_t r, std::uint32_t s) const {
    return s == 0 ? p_.value() : p_.reduce(r * inverses_[s]);
  }
  [[nodiscard]] Residues residues_at(const Position& member) const;

  /// At a * p + b, the entry of a member with that short model, as far as its number of points
  /// tells: a test with a cover counts as passed unless that number rules it out.
  [[nodiscard]] std::span<const std::uint8_t> by_curve() const { return by_curve_; }

  /// By the cost model, for `Slice::entries` at so many points, at which so many parameters run.
  [[nodiscard]] double slice_seconds(double points, std::size_t running) const;

 private:
  struct Test {
    Word divisor;
    /// The places in `polynomials_` of the coefficients of its cover, as a polynomial in x.
    std::size_t first;
    std::size_t end;
  };

  [[nodiscard]] std::ptrdiff_t covers() const;

  void add_polynomial(const Multivariate& f);
  void extend_powers(std::size_t exponent);

  /// From the residue of each of the polynomials.
  [[nodiscard]] std::uint8_t entry_with_covers(std::span<const std::uint16_t> values) const;
  /// Whether y^2 = x^3 + ax + b has a point whose x is a root of the polynomial.
  [[nodiscard]] bool has_point_above(std::span<const std::uint16_t> coefficients, std::uint32_t a,
                                     std::uint32_t b) const;

  const Family& family_;
  ArrayKernel kernel_;
  FastModulus p_;
  const std::vector<std::uint16_t>& counts_;
  std::vector<std::uint8_t> inverses_;
  std::vector<bool> is_square_;
  /// The e-th power of n is at e * p + n.
  std::vector<std::uint16_t> powers_;
  /// The a and b of the short model, and then the coefficients of the covers.
  std::vector<std::vector<ReducedTerm>> polynomials_;
  std::vector<Test> tests_;
  std::vector<std::uint8_t> by_curve_;
};

/// The entries at some points, at which a run of the parameters have given residues, for one choice
/// of the others after another.
class ResidueTable::Slice {
 public:
  /// The parameters from `first` to just before `end` run. The points have 0 for the others.
  Slice(const ResidueTable& table, std::span<const Residues> points, std::size_t first,
        std::size_t end);

  /// One for each point, with room after them as in any array. `fixed` has 0 for the parameters
  /// that run. They last until the next call.
  const std::uint8_t* entries(const Residues& fixed);

 private:
  /// One in the running parameters, whose coefficients are polynomials in the others.
  struct Polynomial {
    ResidueArrays::Sum running;
    /// Each term of a coefficient, and the place of that coefficient.
    std::vector<std::pair<ReducedTerm, std::size_t>> fixed;
    AlignedArray<double> values;
  };

  void evaluate(Polynomial& f, const Residues& fixed);

  const ResidueTable& table_;
  std::size_t size_;
  ResidueArrays arrays_;
  std::vector<Polynomial> polynomials_;
  /// The points with a fraction whose denominator p divides.
  std::vector<std::size_t> poles_;
  std::optional<Residues> latest_;
  std::vector<std::int32_t> curves_;
  std::vector<std::uint8_t> entries_;
};

}  // namespace ectors::search
