// The SQL functions as Python callables. Those suit any build of sqlite3, whichever SQLite it has
// and whether or not it can load an extension.
#include <pybind11/stl.h>

#include <mutex>

#include "front/python/background.hpp"
#include "front/python/bindings.hpp"
#include "front/python/numbers.hpp"
#include "store/curve_functions.hpp"

namespace ectors::python {
namespace {

struct Shared {
  /// One connection calls one function at a time, but these may be called without one.
  std::mutex mutex;
  CurveFunctions functions{[](const std::string& message) {
    const py::gil_scoped_acquire acquire;
    warn_in_python(message);
  }};
};

/// Each with its name, and its number of arguments after the curve.
py::list sql_functions() {
  const auto shared = std::make_shared<Shared>();
  py::list all;
  for (const auto& function : CurveFunctions::all()) {
    const auto call = [shared, &function](const py::args& given) {
      const auto arguments = given.cast<std::vector<SqlDatum>>();
      if (const auto size = std::ssize(arguments) - function.more_arguments; size != 1 && size != 2)
        throw InputError("wrong number of arguments");
      const py::gil_scoped_release release;
      const std::scoped_lock lock(shared->mutex);
      return shared->functions.call(function, arguments);
    };
    all.append(py::make_tuple(function.name, function.more_arguments, py::cpp_function(call)));
  }
  return all;
}

}  // namespace

void bind_sql(py::module_& module) { module.def("sql_functions", sql_functions); }

}  // namespace ectors::python
