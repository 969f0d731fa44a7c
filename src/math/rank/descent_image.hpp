// The descent on one of the two curves of a 2-isogeny. The classes of the x of its rational points
// form a group, which lies between what has been found and what has not been ruled out.
#pragma once

#include "ectors/torsion.hpp"
#include "math/rank/quartic_search.hpp"
#include "math/rank/second_descent.hpp"

namespace ectors::math {

/// What became of the quartic of one class.
struct QuarticFate {
  enum class Kind { torsion, solved, product, not_locally_soluble, fails_second_descent, open };

  Integer d;
  Kind kind;
  /// Where it is not soluble.
  Integer place;
  /// The point of this curve that solves it.
  std::optional<Point<Rational>> point;
};

class DescentImage {
 public:
  using Progress = std::function<void(double)>;

  /// The two groups must outlive it.
  DescentImage(const Selmer& own, const Selmer& other);

  [[nodiscard]] const Selmer& selmer() const { return descent_.own(); }
  [[nodiscard]] int upper_dimension() const { return static_cast<int>(possible_.size()); }
  [[nodiscard]] int lower_dimension() const { return found_.dimension(); }
  [[nodiscard]] bool is_settled() const { return lower_dimension() == upper_dimension(); }
  /// Each doubles the group that the torsion and those before it give.
  [[nodiscard]] const std::vector<Point<Rational>>& points() const { return points_; }

  /// Does nothing if that needs a number that is too hard to factor.
  void descend_again();
  /// The same for the bound on the rank that the Cassels-Tate pairing gives.
  std::optional<int> bound_by_pairing();

  /// Searches the quartics of the last descent, up to `bound` if they are few, and less far if not.
  void search(Word bound, const DescentImage& other, const Progress& progress);

  /// Of the first few squarefree divisors of B.
  [[nodiscard]] std::vector<QuarticFate> fates(std::size_t limit) const;

 private:
  /// Those of the classes that are independent, modulo the span.
  [[nodiscard]] std::vector<Integer> independent(const std::vector<Integer>& classes,
                                                 Span span) const;
  /// Classes that may yet have a point, modulo the torsion.
  [[nodiscard]] std::vector<Integer> open_classes(std::size_t limit) const;
  Covering covering(const Integer& d, const Integer& twist);
  void add_point(const Integer& d, const Covering& covering, const Ratio& solution);

  SecondDescent descent_;
  bool has_descended_again_ = false;
  std::vector<Integer> possible_;
  Span torsion_;
  Span found_;
  /// The classes of the torsion points, and then of `points_`.
  std::vector<Integer> known_;
  std::vector<Point<Rational>> points_;
};

}  // namespace ectors::math
