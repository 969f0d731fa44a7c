#include "output/scope.hpp"

#include <cstddef>

#include "base/number_text.hpp"
#include "base/strings.hpp"

namespace ectors::output {
namespace {

std::string range_formula(const std::string& name, const Interval<Integer>& range) {
  if (range.lo == range.hi) return name + " = " + short_exact(to_string(range.lo));
  if (range.lo == -range.hi) return "|" + name + "| <= " + short_exact(to_string(range.hi));
  return short_exact(to_string(range.lo)) + " <= " + name +
         " <= " + short_exact(to_string(range.hi));
}

Scope of_layout(const Layout& layout, bool minimal) {
  const Models models = models_of(layout, minimal);
  return {models,
          {layout.space->equation()},
          layout.nagao ? "the members with the best Mestre-Nagao sums"
          : minimal    ? "isomorphism classes over Q"
                       : layout.space->counted()};
}

}  // namespace

Models models_of(const Layout& layout, bool minimal) {
  if (layout.space->has_minimal_models()) return minimal ? Models::minimal : Models::all;
  if (!minimal) return Models::as_given;
  throw InputError(
      "--minimal has no meaning for a family, whose members are counted as they are "
      "given; in SQL, minimal_model(ainvs) tells which are isomorphic");
}

std::string omitted_groups(Store store) {
  return store.min_order == 3 ? "curves with Z/2"
                              : "groups of order below " + std::to_string(store.min_order);
}

Scope Scope::of_region(const Region& region, bool minimal) {
  Scope scope = of_layout({}, minimal);
  scope.formulas.insert(scope.formulas.end(),
                        {range_formula("a", region.a), range_formula("b", region.b)});
  return scope;
}

Scope Scope::of_height(const Integer& height, bool minimal) {
  Scope scope = of_layout({}, minimal);
  scope.formulas.push_back("max(4|a|^3, 27b^2) <= " + short_exact(to_string(height)));
  return scope;
}

Scope Scope::of_boxes(const BoxSet& boxes, const Layout& layout, bool minimal) {
  Scope scope = of_layout(layout, minimal);
  const Box hull = boxes.hull();
  const auto add_range = [&](const std::string& name, std::size_t axis) {
    if (axis < hull.dimension())
      scope.formulas.push_back(range_formula(name, hull[axis].as<Integer>()));
  };
  for (const auto& [name, is_rational, axis] : layout.space->parameters()) {
    add_range(is_rational ? "num(" + name + ")" : name, axis);
    if (is_rational) add_range("den(" + name + ")", axis + 1);
  }
  if (boxes.size() != 1) scope.counted += ", in only the part that is swept";
  return scope;
}

std::string Scope::caption() const {
  return formulas.empty() ? counted : joined(formulas, ", ") + ": " + counted;
}

}  // namespace ectors::output
