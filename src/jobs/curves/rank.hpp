// The rank of any curve: by our descent, by PARI's, or by both.
#pragma once

#include <string>

#include "base/control.hpp"
#include "base/namespaces.hpp"
#include "ectors/search.hpp"
#include "math/genus_one/given_curve.hpp"

namespace ectors::jobs {

struct RankAnswer {
  Rank<Rational> rank;
  /// Of the descent, if it is to be explained.
  std::string steps;
  /// What the bounds leave open, or nothing.
  std::string remark;
};

/// Throws InputError for bad options.
RankAnswer find_rank(const GivenCurve& curve, const RankOptions& options, bool explain,
                     const Control& control);

}  // namespace ectors::jobs
