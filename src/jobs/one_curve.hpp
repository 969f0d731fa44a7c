// All that `curve` says of one curve.
#pragma once

#include <optional>
#include <string>

#include "output/table_writer.hpp"

namespace ectors {

struct CurveQuestion {
  /// Any CURVE, or the equation of any other cubic or quartic.
  std::string curve;
  /// The identity. By default it is O, or on those others a small point, of which `note` is told.
  std::optional<std::string> point;
  bool by_nagell_lutz = false;
  bool explain = false;
  bool invariants = false;
};

std::string describe_curve(const CurveQuestion& question, Format format, const Sink& note);

}  // namespace ectors
