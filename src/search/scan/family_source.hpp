// Candidates from the families: a curve with torsion has a point of order 2, 3, 5 or 7.
#pragma once

#include "search/scan/subject.hpp"

namespace ectors {

class FamilySource final : public CandidateSource {
 public:
  /// Lists the curves of the rectangle with a point of order 5 or 7, which are few, at once.
  FamilySource(const Rectangle& rectangle, const Control& control);

  [[nodiscard]] Candidates candidates(const Rectangle& tile) const override;

  /// Roughly what the constructor takes on one thread.
  static double set_up_seconds(const Rectangle& rectangle);

 private:
  Candidates orders_five_and_seven_;
};

}  // namespace ectors
