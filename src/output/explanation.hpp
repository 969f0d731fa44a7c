// The steps of a torsion computation in words, for someone who checks it by hand.
#pragma once

#include "math/curve/rational_curve.hpp"
#include "math/torsion/nagell_lutz.hpp"
#include "math/torsion/steps.hpp"

namespace ectors {

/// Observes either method at work on the short model of a curve.
class Explanation final : public Steps, public NagellLutzSteps {
 public:
  explicit Explanation(const RationalCurve& curve);

  [[nodiscard]] const std::vector<std::string>& lines() const { return lines_; }

  void counted(const Reduction& reduction) override;
  void seeking(int order, const Reduction& reduction, Word bound_bits) override;
  void lifted(const Integer& x, Word p, Word precision) override;
  void judged(const Point<Integer>& candidate, Verdict verdict) override;

  void factored(const Factorization& discriminant, Word candidates) override;
  void tested(const Point<Integer>& point, std::optional<int> order) override;

  /// Ends the account.
  void conclude(Group group);

 private:
  void state_bound();
  void close_search();

  std::vector<std::string> lines_;
  std::vector<Reduction> reductions_;
  Word bound_ = 0;
  bool bound_stated_ = false;
  int order_sought_ = 0;
  bool any_root_ = false;
};

}  // namespace ectors
