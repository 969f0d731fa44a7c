// All that `curve`, `point`, `reduce` and `rank` say of one curve.
#pragma once

#include <optional>
#include <string>

#include "base/control.hpp"
#include "math/genus_one/given_curve.hpp"
#include "output/table_writer.hpp"

namespace ectors {

/// Any CURVE. The identity is by default O, or on another shape of curve a small point, of which
/// `note` is told.
GivenCurve read_curve(const std::string& text, const std::optional<std::string>& identity,
                      const Sink& note);

struct CurveQuestion {
  bool by_nagell_lutz = false;
  bool explain = false;
  bool invariants = false;
};

std::string describe_curve(const GivenCurve& curve, const CurveQuestion& question, Format format);

/// The point N P + Q, and its order.
struct PointQuestion {
  std::string point;
  std::optional<std::string> times;
  std::optional<std::string> addend;
  std::optional<std::string> prime;
};

std::string describe_point(const GivenCurve& curve, const PointQuestion& question, Format format);

std::string describe_reduction(const GivenCurve& curve, const Integer& q, bool lists_points,
                               Format format, const Sink& note);

std::string describe_rank(const GivenCurve& curve, Word effort, bool explain, Format format,
                          const Control& control, const Sink& note);

}  // namespace ectors
