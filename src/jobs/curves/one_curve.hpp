// All that `curve`, `point` and `reduce` say of one curve.
#pragma once

#include <optional>
#include <string>

#include "base/control.hpp"
#include "base/namespaces.hpp"
#include "jobs/columns/added_columns.hpp"
#include "math/genus_one/given_curve.hpp"
#include "output/table_writer.hpp"

namespace ectors::jobs {

/// Any CURVE. The identity is by default O, or on another shape of curve a small point, which gets
/// a note.
GivenCurve read_curve(const std::string& text, const std::optional<std::string>& identity,
                      bool is_strict, const Control& control);

struct CurveQuestion {
  bool by_nagell_lutz = false;
  bool explain = false;
  bool invariants = false;
  bool growth = false;
  /// The d of a quadratic field.
  std::optional<std::string> over;
};

std::string describe_curve(const GivenCurve& curve, const CurveQuestion& question,
                           AddedColumns& added, output::Format format, const Control& control);

/// The point N P + Q, and its order.
struct PointQuestion {
  std::string point;
  std::optional<std::string> times;
  std::optional<std::string> addend;
  std::optional<std::string> prime;
};

std::string describe_point(const GivenCurve& curve, const PointQuestion& question,
                           output::Format format);

std::string describe_reduction(const GivenCurve& curve, const Integer& q, bool lists_points,
                               output::Format format, const Control& control);

}  // namespace ectors::jobs
