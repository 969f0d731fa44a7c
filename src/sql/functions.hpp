// The functions that SQL can call, apart from any one SQLite.
#pragma once

#include <functional>
#include <span>
#include <string>
#include <vector>

#include "base/control.hpp"
#include "cells/annotation.hpp"
#include "math/arith/rational.hpp"
#include "math/quantity/table.hpp"

namespace ectors::sql {

struct Function {
  std::string name;
  int arity;
  /// NULL for a NULL argument or a singular curve. Throws InputError for a bad argument.
  std::function<Datum(std::span<const Datum>)> call;
  /// Whether its text only serves to sort by. Any other text is a number, or JSON.
  bool gives_keys = false;
};

/// An integer if it fits, and otherwise text.
Datum exact(const Rational& q);

/// What the function of a quantity gives for its value.
Datum sql_value_of(const Quantity& quantity, const Value& value);

/// Those of one connection, and so of one thread at a time. They warn of the first
/// number that is too hard to factor, and of the first guess of each kind in reading a curve, which
/// is an error if they are strict.
std::vector<Function> all_functions(const Tell& warn, bool is_strict = false);

/// Text may be in quotes, as `->` leaves a fraction. Throws InputError for a floating-point value
/// that may have been rounded.
Rational rational_from(const Datum& value);

/// For the first value that is left out because of TooHardToFactor.
std::string too_hard_warning(const Quantity& quantity, const RationalCurve& curve);

}  // namespace ectors::sql
