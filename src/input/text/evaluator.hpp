// From a tree to its value, which is a quotient of polynomials in its names.
#pragma once

#include <map>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "input/text/curve_tree.hpp"
#include "input/text/limited_arithmetic.hpp"

namespace ectors::input {

/// Each function throws InputError, at once and in little memory, if a limit is passed.
class Evaluator {
 public:
  /// The source and the tree must outlive it.
  explicit Evaluator(const Source& source, Context context = Context::text,
                     const CurveTree* tree = nullptr, bool is_limited = true)
      : source_(&source), context_(context), tree_(tree), is_limited_(is_limited) {}

  /// The left side less the right of the tree's curve, where a list stands for its equation.
  RationalFunction equation();

  /// Refuses a name that has no definition.
  Rational number(const Node& node);

  /// Of the variables of the values so far. The first two are x and y, whether they occur or not.
  [[nodiscard]] std::vector<std::string> names() const;

  /// Refuses a definition that nothing has used, which may have been meant as something else.
  void check_definitions_are_used() const;

  /// At the place where variable i first occurs. Assumes that it is not x or y.
  [[noreturn]] void refuse_variable(std::size_t i, const std::string& reason) const;

 private:
  using Values = std::map<std::string, RationalFunction>;

  RationalFunction value(const Node& node);
  RationalFunction evaluate(const Node& node, LimitedArithmetic& arithmetic);
  RationalFunction operate(const Node& node, LimitedArithmetic& arithmetic);
  RationalFunction written_number(std::string_view text, LimitedArithmetic& arithmetic) const;
  RationalFunction named(std::string_view place);
  RationalFunction applied(const Node& application, LimitedArithmetic& arithmetic);
  RationalFunction defined(std::string_view place, Values arguments, LimitedArithmetic& arithmetic);
  std::size_t index_of(std::string_view place);

  const Source* source_;
  Context context_;
  const CurveTree* tree_;
  bool is_limited_;
  int depth_ = 0;
  /// Where each variable after x and y first occurs.
  std::vector<std::string_view> others_;
  /// Of the definitions with no parameters.
  Values known_;
  /// Those of the function that is being evaluated.
  Values arguments_;
  std::set<std::string> used_;
  std::set<std::string> unfinished_;
};

}  // namespace ectors::input
