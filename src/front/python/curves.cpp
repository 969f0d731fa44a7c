// One curve.
#include <pybind11/stl.h>

#include <tuple>
#include <variant>

#include "ectors/invariants.hpp"
#include "ectors/isogeny.hpp"
#include "ectors/quadratic.hpp"
#include "ectors/search.hpp"
#include "ectors/torsion.hpp"
#include "front/python/background.hpp"
#include "front/python/bindings.hpp"
#include "front/python/gil.hpp"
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

/// All that tells one answer from another: the place of the group among the fifteen, and the
/// coordinates.
using AnswerState = std::pair<std::size_t, std::vector<std::string>>;

AnswerState state_of(const Answer& answer) {
  AnswerState state{index(answer.group()), {}};
  for (const py::handle point : generators_of(answer)) {
    for (const py::handle coordinate : point) state.second.push_back(number_text(coordinate));
  }
  return state;
}

Answer answer_from(const AnswerState& state) {
  Torsion<std::string> torsion{all_groups.at(state.first)};
  for (std::size_t i = 0; i < generator_count(torsion.group); ++i)
    torsion.generators.at(i) = {state.second.at(2 * i), state.second.at(2 * i + 1)};
  return {torsion};
}

std::optional<std::int64_t> word_from(py::handle number) {
  if (PyLong_CheckExact(number.ptr()) == 0) return std::nullopt;
  int overflow = 0;
  const std::int64_t value = PyLong_AsLongLongAndOverflow(number.ptr(), &overflow);
  return overflow == 0 ? std::optional(value) : std::nullopt;
}

/// Never released, like the module that they belong to.
py::handle trivial_answer;
py::handle torsion_of_any_curve;

/// A plain function of the module, which pickle can name, and so `multiprocessing` can send.
PyObject* torsion_function(PyObject* /*module*/, PyObject* curve, PyObject* options) {
  const bool is_pair = options == nullptr && PyTuple_GET_SIZE(curve) == 2;
  const auto a = is_pair ? word_from(PyTuple_GET_ITEM(curve, 0)) : std::nullopt;
  const auto b = a ? word_from(PyTuple_GET_ITEM(curve, 1)) : std::nullopt;
  try {
    if (b) {
      // Nearly every answer is the trivial group, and making an object takes longer than finding
      // that.
      const Torsion<std::int64_t> found = torsion(*a, *b);
      return found.group == Group::trivial ? trivial_answer.inc_ref().ptr()
                                           : py::cast(Answer{found}).release().ptr();
    }
  } catch (const std::exception&) {
    // The general path raises it.
  }
  return PyObject_Call(torsion_of_any_curve.ptr(), curve, options);
}

Answer torsion_of(const py::args& curve, bool strict) {
  const std::string text = curve_text(curve, strict);
  const GilRelease release;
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

py::tuple rank_of(const std::string& curve, const RankOptions& options,
                  const py::object& progress) {
  Rank<std::string> bounds;
  run_in_background(1, progress,
                    [&](const JobOptions& job) { bounds = rank(curve, options, job); });
  py::list points;
  for (const auto& point : bounds.points) points.append(point_of(point));
  return py::make_tuple(bounds.lower, bounds.upper, points, bounds.method, bounds.assumes);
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
      .def(py::init(&answer_from))
      .def("__reduce__",
           [](const Answer& answer) {
             return py::make_tuple(py::type::of<Answer>(), py::make_tuple(state_of(answer)));
           })
      .def(
          "__eq__",
          [](const Answer& first, const Answer& second) {
            return state_of(first) == state_of(second);
          },
          py::is_operator())
      .def("__hash__",
           [](const Answer& answer) { return py::hash(py::tuple(generators_of(answer))); })
      .def("__repr__", [](const Answer& answer) {
        return py::str("Torsion(structure={}, generators={})")
            .format(
                structure_of(answer.group()),
                py::module_::import("ectors._values").attr("exact_repr")(generators_of(answer)));
      });
  trivial_answer = py::cast(Answer{}).release();
  torsion_of_any_curve = py::cpp_function(torsion_of, py::arg("strict") = false).release();
  static std::array<PyMethodDef, 2> methods{
      {{"torsion", reinterpret_cast<PyCFunction>(reinterpret_cast<void (*)()>(torsion_function)),
        METH_VARARGS | METH_KEYWORDS,
        "The torsion subgroup of a curve: a and b, five coefficients, a list of either, or an "
        "equation.\n\n"
        "Raises ValueError if it is singular or malformed, or if a number is not exact."}}};
  if (PyModule_AddFunctions(module.ptr(), methods.data()) != 0) throw py::error_already_set();

  module.def("invariants", invariants_of, py::call_guard<GilRelease>());
  module.def("rank_bounds", rank_of);
  module.def("isogenies", [](const std::string& curve) {
    const Isogenies found = without_gil([&] { return isogenies(curve); });
    py::list curves;
    for (const auto& [model, group] : found.curves)
      curves.append(py::make_tuple(model, structure_of(group)));
    return py::make_tuple(curves, found.degrees);
  });
  module.def("generators_over", [](const std::string& curve, const std::string& d) {
    const TorsionOver found = without_gil([&] { return ectors::torsion_over(curve, d); });
    py::list points;
    for (const auto& [x, y] : found.generators) points.append(py::make_tuple(x, y));
    return py::make_tuple(number_of(found.d), found.structure, points);
  });
  module.attr("default_effort") = default_effort;
  module.attr("default_gp_seconds") = default_gp_seconds;
}

}  // namespace ectors::python
