// All that `curve`, `point` and `reduce` say of one curve.
#pragma once

#include <optional>
#include <string>

#include "base/control.hpp"
#include "base/namespaces.hpp"
#include "input/text/remarks.hpp"
#include "jobs/columns/added_columns.hpp"
#include "math/genus_one/given_curve.hpp"
#include "output/table_writer.hpp"

namespace ectors::jobs {

/// Any CURVE. The identity is by default O, or on another shape of curve a small point, of which
/// `note` is told.
GivenCurve read_curve(const std::string& text, const std::optional<std::string>& identity,
                      input::Listener listener, const output::Sink& note);

struct CurveQuestion {
  bool by_nagell_lutz = false;
  bool explain = false;
  bool invariants = false;
  bool growth = false;
  /// The d of a quadratic field.
  std::optional<std::string> over;
};

std::string describe_curve(const GivenCurve& curve, const CurveQuestion& question,
                           AddedColumns& added, output::Format format, const output::Sink& note);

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
                               output::Format format, const output::Sink& note);

}  // namespace ectors::jobs
