// The steps of a torsion computation in words, for someone who checks it by hand.
#pragma once

#include <string>
#include <vector>

#include "base/namespaces.hpp"
#include "math/curve/rational_curve.hpp"
#include "math/torsion/nagell_lutz.hpp"
#include "math/torsion/steps.hpp"

namespace ectors::output {

class HenselExplanation final : public Steps {
 public:
  explicit HenselExplanation(const RationalCurve& curve);

  void counted(const Reduction& reduction) override;
  void seeking(int order, const Reduction& reduction, Word bound_bits) override;
  void lifted(const Integer& x, Word p, Word precision) override;
  void judged(const Point<Integer>& candidate, Verdict verdict) override;

  /// Ends the account, and gives its lines.
  std::vector<std::string> conclude(Group group);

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

class NagellLutzExplanation final : public NagellLutzSteps {
 public:
  explicit NagellLutzExplanation(const RationalCurve& curve);

  void factored(const Factorization& discriminant, Word count,
                const std::vector<Integer>& values) override;
  void tested(const Point<Integer>& point, const Multiples& multiples) override;

  std::vector<std::string> conclude(Group group);

 private:
  std::vector<std::string> lines_;
  Integer discriminant_;
  bool any_point_ = false;
};

}  // namespace ectors::output
