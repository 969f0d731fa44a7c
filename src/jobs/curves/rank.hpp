// The rank of any curve: by our descent, by PARI's, or by both.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "base/control.hpp"
#include "base/namespaces.hpp"
#include "ectors/rank.hpp"
#include "gp/limits.hpp"
#include "math/genus_one/given_curve.hpp"

namespace ectors::jobs {

struct RankQuestion {
  /// "descent" or "gp". By default, the descent if there is a point of order 2.
  std::optional<std::string> method;
  Word effort = default_effort;
  gp::Limits limits;
  bool explain = false;
};

struct RankAnswer {
  Rank<Rational> rank;
  /// Of the descent, if the question asks for them.
  std::string steps;
  /// What the bounds leave open, or nothing.
  std::string remark;
};

/// Throws InputError for a bad question.
RankAnswer find_rank(const GivenCurve& curve, const RankQuestion& question, const Control& control);

}  // namespace ectors::jobs
