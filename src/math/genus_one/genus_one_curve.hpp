// A curve of genus 1 that need not be in Weierstrass form.
#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "math/arith/multivariate.hpp"

namespace ectors::math {

using Triple = std::array<Rational, 3>;

struct ProjectivePoint {
  /// The last is 1 or 0. On y^2 = quartic, y has weight 2, which tells its two points at infinity
  /// apart.
  Triple coordinates;
  /// Where two branches meet at infinity, the value that the other coordinate tends to.
  std::optional<Rational> branch;

  static ProjectivePoint of(const Triple& coordinates);
  [[nodiscard]] bool is_affine() const { return coordinates[2] != 0; }
  friend bool operator==(const ProjectivePoint&, const ProjectivePoint&) = default;
};

/// A z^2 + Bz + C = 0 over the line of (s : t), which are the variables 0 and 1 of the three forms.
/// With w = 2Az + B it is w^2 = B^2 - 4AC, a quartic.
struct DoubleCover {
  Multivariate a;
  Multivariate b;
  Multivariate c;

  [[nodiscard]] Multivariate quartic() const { return b * b - 4 * a * c; }
};

/// The coefficients of s^0 to s^4 in a quartic form.
std::array<Rational, 5> coefficients_of(const Multivariate& quartic);

class GenusOneCurve {
 public:
  enum class Shape {
    cubic,
    /// y^2 + h(x) y = quartic, or the same with x and y exchanged.
    quartic,
    /// Of degree 2 in each variable, as Edwards curves are.
    biquadratic
  };

  /// `f` is in the variables 0 and 1, and 2 if it is homogeneous; `names` has their letters. Throws
  /// InputError if it has none of the shapes, or is reducible or singular.
  GenusOneCurve(const Multivariate& f, std::vector<std::string> names);

  [[nodiscard]] Shape shape() const { return shape_; }
  [[nodiscard]] const std::vector<std::string>& names() const { return names_; }
  [[nodiscard]] const std::string& equation() const { return equation_; }
  /// The homogeneous polynomial.
  [[nodiscard]] const Multivariate& form() const { return form_; }

  /// Unless it is a cubic: which variable is z, and the cover of the other's line.
  [[nodiscard]] std::size_t fibre_variable() const { return fibre_variable_; }
  [[nodiscard]] const DoubleCover& cover() const { return cover_; }

 private:
  void find_cover(const Multivariate& affine);

  std::vector<std::string> names_;
  std::string equation_;
  Multivariate form_;
  Shape shape_ = Shape::cubic;
  std::size_t fibre_variable_ = 1;
  DoubleCover cover_;
};

/// The rational roots (s, t) of a binary form in the variables 0 and 1, which is not 0.
std::vector<std::array<Rational, 2>> rational_roots(const Multivariate& form);

}  // namespace ectors::math
