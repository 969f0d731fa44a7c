#include "jobs/read/row_choice.hpp"

#include <algorithm>

#include "base/number_text.hpp"
#include "input/text/number.hpp"
#include "jobs/region/regions.hpp"

namespace ectors::jobs {
namespace {

std::string range_formula(const std::string& name, const Interval<Integer>& range) {
  const std::string hi = short_exact(to_string(range.hi));
  if (range.lo == range.hi) return name + " = " + hi;
  if (range.lo == -range.hi) return "|" + name + "| <= " + hi;
  return short_exact(to_string(range.lo)) + " <= " + name + " <= " + hi;
}

/// With no formulas for the region yet.
output::Scope scope_in(const ParameterSpace& space, const RowChoice& choice,
                       const std::string& counted) {
  using enum output::Models;
  if (choice.minimal_only && !space.has_minimal_models()) {
    throw InputError(
        "--minimal has no meaning for a family, whose members are counted as they are "
        "given; in SQL, minimal_model(ainvs) tells which are isomorphic");
  }
  output::Scope scope{space.has_minimal_models() ? all : as_given, {space.equation()}, counted};
  if (choice.minimal_only) scope = {minimal, scope.formulas, "isomorphism classes over Q"};
  if (choice.groups.empty()) return scope;
  std::erase_if(scope.groups,
                [&](Group group) { return std::ranges::count(choice.groups, group) == 0; });
  for (const Group group : scope.groups) {
    scope.counted += group == scope.groups.front()  ? ", showing only "
                     : group == scope.groups.back() ? " and "
                                                    : ", ";
    scope.counted += group == Group::trivial ? "the trivial group" : name(group);
  }
  return scope;
}

}  // namespace

std::string as_options(const RowChoice& choice) {
  std::string options = shell_quoted(choice.database.string());
  if (!choice.region.empty()) options += " " + as_options(choice.region);
  for (const Group group : choice.groups)
    options += " --group " + shell_quoted(std::string(name(group)));
  return options + (choice.minimal_only ? " --minimal" : "");
}

output::Scope scope_of(const RowChoice& choice) {
  const Region region = plane_region(choice.region);
  output::Scope scope = scope_in(*plane_space(), choice, plane_space()->counted());
  if (const auto& height = choice.region.height) {
    scope.formulas.push_back("max(4|a|^3, 27b^2) <= " +
                             short_exact(to_string(input::parse_integer(*height))));
  } else {
    scope.formulas.insert(scope.formulas.end(),
                          {range_formula("a", region.a), range_formula("b", region.b)});
  }
  return scope;
}

output::Scope scope_of(const RowChoice& choice, const store::Kind& kind, const BoxSet& covered) {
  const ParameterSpace& space = *kind.layout().space;
  output::Scope scope = scope_in(space, choice, kind.counted());
  const Box hull = covered.hull();
  const auto add_range = [&](const std::string& name, std::size_t axis) {
    if (axis < hull.dimension())
      scope.formulas.push_back(range_formula(name, hull[axis].as<Integer>()));
  };
  for (const auto& [name, is_rational, axis] : space.parameters()) {
    add_range(is_rational ? "num(" + name + ")" : name, axis);
    if (is_rational) add_range("den(" + name + ")", axis + 1);
  }
  if (covered.size() != 1) scope.counted += ", in only the part that is swept";
  return scope;
}

}  // namespace ectors::jobs
