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

Scope of_space(const ParameterSpace& space, const std::string& counted, bool minimal) {
  if (!minimal)
    return {
        space.has_minimal_models() ? Models::all : Models::as_given, {space.equation()}, counted};
  if (space.has_minimal_models())
    return {Models::minimal, {space.equation()}, "isomorphism classes over Q"};
  throw InputError(
      "--minimal has no meaning for a family, whose members are counted as they are "
      "given; in SQL, minimal_model(ainvs) tells which are isomorphic");
}

Scope of_plane(bool minimal) { return of_space(*plane_space(), plane_space()->counted(), minimal); }

}  // namespace

std::string omitted_groups(const Layout& layout) {
  return layout.min_order == 3 ? "curves with Z/2"
                               : "groups of order below " + std::to_string(layout.min_order);
}

Scope Scope::of_region(const Region& region, bool minimal) {
  Scope scope = of_plane(minimal);
  scope.formulas.insert(scope.formulas.end(),
                        {range_formula("a", region.a), range_formula("b", region.b)});
  return scope;
}

Scope Scope::of_height(const Integer& height, bool minimal) {
  Scope scope = of_plane(minimal);
  scope.formulas.push_back("max(4|a|^3, 27b^2) <= " + short_exact(to_string(height)));
  return scope;
}

Scope Scope::of_boxes(const BoxSet& boxes, const ParameterSpace& space, const std::string& counted,
                      bool minimal) {
  Scope scope = of_space(space, counted, minimal);
  const Box hull = boxes.hull();
  const auto add_range = [&](const std::string& name, std::size_t axis) {
    if (axis < hull.dimension())
      scope.formulas.push_back(range_formula(name, hull[axis].as<Integer>()));
  };
  for (const auto& [name, is_rational, axis] : space.parameters()) {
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
