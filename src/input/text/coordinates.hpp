// Which names of an equation are its coordinates, for one curve and for a family alike.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "input/text/remarks.hpp"
#include "math/arith/rational_function.hpp"

namespace ectors::input {

/// Indices of variables.
using Letters = std::vector<std::size_t>;

/// The equation f = 0, in which variable i has the i-th name. The first two are x and y.
class Roles {
 public:
  /// The function must outlive it.
  Roles(const RationalFunction& f, std::vector<std::string> names);

  [[nodiscard]] const std::vector<std::string>& names() const { return names_; }
  [[nodiscard]] const std::vector<Multivariate::Term>& terms() const { return terms_; }
  /// Those that occur, in order of name.
  [[nodiscard]] const Letters& letters() const { return letters_; }

  /// Whether there are two, or three in which the equation is homogeneous.
  [[nodiscard]] bool can_be_coordinates(const Letters& letters) const;
  [[nodiscard]] bool is_weierstrass(const Letters& coordinates) const;

  /// The coordinates of a family. They are the names that are not among the parameters, if those
  /// are given. Otherwise they are x and y, or the only two names in which the equation has genus
  /// 1. Throws InputError.
  [[nodiscard]] Letters coordinates(
      const std::optional<std::vector<std::string>>& parameters) const;

  /// How far coordinates may leave their usual order, which is x, y, and then others by name.
  enum class Freedom { none, other_letters, all_letters };

  /// In the first order that makes a Weierstrass cubic, or else in the usual one. It adds a note if
  /// they do not start with x and y, or if they occur in the denominator.
  [[nodiscard]] Letters in_order(Letters coordinates, Freedom freedom, Remarks& remarks) const;

  /// With the other letters as the first variables, and the coordinates as `x_variable` and
  /// `y_variable`. A third coordinate becomes 1.
  [[nodiscard]] Multivariate as_family(const Multivariate& g, const Letters& coordinates) const;
  [[nodiscard]] std::vector<std::string> parameters(const Letters& coordinates) const;

 private:
  [[nodiscard]] bool has_x_and_y() const;
  [[nodiscard]] Letters only_pair_of_genus_one() const;
  [[nodiscard]] std::string listed(const Letters& letters) const;

  const RationalFunction* f_;
  std::vector<std::string> names_;
  /// Of the numerator.
  std::vector<Multivariate::Term> terms_;
  Letters letters_;
};

}  // namespace ectors::input
