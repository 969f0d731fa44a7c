// The functions that SQL can call, apart from any one SQLite.
#pragma once

#include <functional>
#include <span>
#include <string>
#include <variant>

#include "ectors/rank.hpp"
#include "math/curve/rational_curve.hpp"

namespace ectors {

/// NULL, an integer, a real number, or text. No result is a real number.
using SqlDatum = std::variant<std::monostate, Word, double, std::string>;

/// Those of one connection, and so of one thread at a time.
class CurveFunctions {
 public:
  struct Function {
    const char* name;
    /// How many follow the curve, which is a and b, or one text.
    int more_arguments;
    SqlDatum (*evaluate)(CurveFunctions& state, const RationalCurve& curve, const Integer& more);
  };

  using Warn = std::function<void(const std::string&)>;

  static std::span<const Function> all();

  /// It warns only once, of the first number that is too hard to factor.
  explicit CurveFunctions(Warn warn) : warn_(std::move(warn)) {}

  /// NULL for a NULL argument or a singular curve. Throws InputError for a bad argument.
  SqlDatum call(const Function& function, std::span<const SqlDatum> arguments);

  /// Nothing if there is no point of order 2. The last answer is kept, so that both bounds of a row
  /// come from one descent.
  const std::optional<RankBounds<Rational>>& rank_of(const RationalCurve& curve);

 private:
  Warn warn_;
  std::optional<ShortCurve<Integer>> ranked_;
  std::optional<RankBounds<Rational>> rank_;
};

}  // namespace ectors
