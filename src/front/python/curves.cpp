// One curve.
#include <pybind11/stl.h>

#include <variant>

#include "ectors/invariants.hpp"
#include "ectors/rank.hpp"
#include "ectors/torsion.hpp"
#include "front/python/background.hpp"
#include "front/python/bindings.hpp"
#include "front/python/numbers.hpp"

namespace ectors::python {
namespace {

/// Its Python values are made only when asked for, which keeps a call on a small curve short.
struct Answer {
  std::variant<Torsion<std::int64_t>, Torsion<std::string>> torsion;

  [[nodiscard]] Group group() const {
    return std::visit([](const auto& found) { return found.group; }, torsion);
  }
};

py::tuple point_of(const Point<std::int64_t>& point) { return py::make_tuple(point.x, point.y); }
py::tuple point_of(const Point<std::string>& point) {
  return py::make_tuple(number_of(point.x), number_of(point.y));
}

py::list generators_of(const Answer& answer) {
  py::list points;
  for (std::size_t i = 0; i < generator_count(answer.group()); ++i) {
    points.append(std::visit([&](const auto& found) { return point_of(found.generators.at(i)); },
                             answer.torsion));
  }
  return points;
}

std::optional<std::int64_t> word_from(py::handle number) {
  if (PyLong_CheckExact(number.ptr()) == 0) return std::nullopt;
  int overflow = 0;
  const std::int64_t value = PyLong_AsLongLongAndOverflow(number.ptr(), &overflow);
  return overflow == 0 ? std::optional(value) : std::nullopt;
}

Answer torsion_of(const py::args& curve) {
  if (curve.size() == 2) {
    const auto a = word_from(curve[0]);
    const auto b = word_from(curve[1]);
    if (a && b) return {torsion(*a, *b)};
  }
  const std::string text = curve_text(curve);
  const py::gil_scoped_release release;
  return {torsion(text)};
}

auto invariants_of(const std::string& curve) {
  const Invariants<std::string> found = invariants(curve);
  std::vector<std::tuple<std::string, std::string, std::int64_t, std::int64_t, std::string_view>>
      local;
  for (const auto& [p, kodaira, exponent, tamagawa, reduction] : found.local)
    local.emplace_back(p, kodaira, exponent, tamagawa, name(reduction));
  return std::tuple(found.minimal_model, found.conductor, found.tamagawa_product, local,
                    discriminant(curve), j_invariant(curve));
}

py::tuple rank_of(const std::string& curve, std::int64_t effort, const py::object& progress) {
  RankBounds<std::string> bounds;
  run_in_background(1, progress,
                    [&](const JobOptions& job) { bounds = rank_bounds(curve, effort, job); });
  py::list points;
  for (const auto& point : bounds.points) points.append(point_of(point));
  return py::make_tuple(bounds.lower, bounds.upper, points);
}

}  // namespace

py::list structure_of(Group group) {
  py::list invariants;
  if (!is_cyclic(group)) invariants.append(2);
  if (group != Group::trivial) invariants.append(exponent(group));
  return invariants;
}

void bind_curves(py::module_& module) {
  py::class_<Answer>(module, "Torsion", "The rational torsion subgroup of an elliptic curve.",
                     py::module_local())
      .def_property_readonly(
          "structure", [](const Answer& answer) { return structure_of(answer.group()); },
          "The invariants, such as [], [7] or [2, 4].")
      .def_property_readonly(
          "name", [](const Answer& answer) { return name(answer.group()); }, "Such as 'Z/2 x Z/4'.")
      .def_property_readonly(
          "order", [](const Answer& answer) { return order(answer.group()); },
          "The number of points.")
      .def_property_readonly("generators", generators_of,
                             "A point (x, y) of the curve as given for each invariant.")
      .def("__repr__", [](const Answer& answer) {
        return py::str("Torsion(structure={}, generators={})")
            .format(structure_of(answer.group()), generators_of(answer));
      });
  // Nearly every answer is the trivial group, and making an object takes longer than finding that.
  const auto torsion_object = [trivial = py::cast(Answer{})](const py::args& curve) {
    Answer answer = torsion_of(curve);
    return answer.group() == Group::trivial ? trivial : py::cast(std::move(answer));
  };
  module.def("torsion", torsion_object,
             "The torsion subgroup of a curve: a and b, five coefficients, a list of either, or an "
             "equation.\n\n"
             "Raises ValueError if it is singular or malformed, or if a number is a float.");
  module.def("invariants", invariants_of, py::call_guard<py::gil_scoped_release>());
  module.def("rank_bounds", rank_of);
  module.attr("default_effort") = default_effort;
}

}  // namespace ectors::python
