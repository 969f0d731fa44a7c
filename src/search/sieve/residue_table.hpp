// A byte for each member of a family, which depends only on its parameters modulo one sieving
// prime. It has the bits of the exception tests that the member passes, or else the member's score.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <map>
#include <mutex>
#include <span>
#include <utility>
#include <vector>

#include "math/family/exception_tests.hpp"
#include "math/family/family.hpp"
#include "search/geometry/box.hpp"

namespace ectors::search {

/// Thread-safe. The family must outlive it.
class ResidueTable {
 public:
  /// A value modulo p for each parameter. That of a fraction whose denominator p divides is p.
  using Residues = std::array<std::uint8_t, max_parameters>;
  /// An entry for each residue.
  using Table = std::vector<std::uint8_t>;

  /// Modulo the i-th odd prime. Tests past the eighth share the bits of the first eight.
  ResidueTable(const Family& family, std::span<const ExceptionTest> tests, std::size_t i);
  /// The same for a function of the number of points, which is 0 at a bad prime.
  ResidueTable(const Family& family,
               const std::function<std::uint8_t(Word points, Word p)>& entry_for, std::size_t i);

  [[nodiscard]] const FastModulus& prime() const { return p_; }

  /// That of a fraction in lowest terms, from those of its numerator and its denominator.
  [[nodiscard]] std::uint32_t residue(std::uint32_t r, std::uint32_t s) const {
    return s == 0 ? p_.value() : p_.reduce(r * inverses_[s]);
  }

  /// For each of the p + 1 residues of one parameter. Where p divides a denominator, the entry is
  /// that of a bad prime, which passes every test.
  [[nodiscard]] Table entries_along(std::size_t running, Residues fixed) const;

  /// The entry of one member, as far as its number of points tells: a test with a cover counts as
  /// passed unless that number rules it out.
  [[nodiscard]] std::uint8_t allowed_for(const ShortCurve<Word>& member) const {
    const Word p = p_.value();
    return allowed_by_count_[counts_[mod(member.a, p) * p + mod(member.b, p)]];
  }
  /// The same from its parameters, which is faster than a model that words cannot hold.
  [[nodiscard]] std::uint8_t allowed_at(const Position& member) const;

  /// Appends p entries for the line through a position along an axis. Entry j is for the value step
  /// * j on that axis, and is 0 where p divides both parts of a fraction.
  void append_row(const Position& line, std::size_t axis, Word step,
                  std::vector<std::uint8_t>& rows) const;

  /// Whether the tables of a prime are small enough to keep, for so many parameters.
  static bool remembers(Word p, std::size_t parameters);

 private:
  struct Term {
    std::uint32_t coefficient;
    Residues exponents;
  };
  using Terms = std::vector<Term>;

  struct Test {
    Word divisor;
    /// The coefficients of its cover as a polynomial in x, if it has one.
    std::vector<Terms> cover;
  };

  Terms reduced(const Multivariate& f);
  void extend_powers(std::size_t exponent);

  /// At every residue, the polynomial with these coefficients, not yet reduced.
  void evaluate(std::span<const std::uint32_t> coefficients, std::span<std::uint32_t> values) const;

  // In these two, one parameter runs over F_p and the others are fixed there.

  [[nodiscard]] Table values_along(const Terms& f, std::size_t running,
                                   const Residues& fixed) const;
  [[nodiscard]] Table computed_along(std::size_t running, const Residues& fixed) const;

  /// Whether y^2 = x^3 + ax + b has a point whose x is a root of the polynomial.
  [[nodiscard]] bool has_point_above(std::span<const std::uint32_t> coefficients, std::uint32_t a,
                                     std::uint32_t b) const;

  const Family& family_;
  FastModulus p_;
  const std::vector<std::uint16_t>& counts_;
  Table inverses_;
  std::vector<bool> is_square_;
  /// The e-th power of n is at e * p + n.
  std::vector<std::uint16_t> powers_;
  ShortCurve<Terms> curve_;
  std::vector<Test> tests_;
  /// For each number of points, the part of an entry that it alone decides.
  Table by_count_;
  /// The same with the tests that it does not rule out.
  Table allowed_by_count_;

  mutable std::mutex mutex_;
  mutable std::map<std::pair<std::size_t, Residues>, Table> remembered_;
};

}  // namespace ectors::search
