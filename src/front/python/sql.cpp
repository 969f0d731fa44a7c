// The SQL functions as Python callables. Those suit any build of sqlite3, whichever SQLite it has
// and whether or not it can load an extension.
#include <pybind11/stl.h>

#include <memory>
#include <mutex>

#include "front/python/background.hpp"
#include "front/python/bindings.hpp"
#include "front/python/gil.hpp"
#include "front/python/numbers.hpp"
#include "sql/functions.hpp"

namespace ectors::python {
namespace {

/// Each with its name, and its number of arguments.
py::list python_sql_functions(bool strict) {
  // One connection calls one function at a time, but these may be called without one.
  const auto mutex = std::make_shared<std::mutex>();
  const auto warnings = std::make_shared<std::vector<std::string>>();
  py::list all;
  for (const sql::Function& function : sql::all_functions(
           [warnings](const std::string& message) { warnings->push_back(message); }, strict)) {
    const auto call = [mutex, warnings, function](const py::args& given) {
      const auto arguments = given.cast<std::vector<sql::Datum>>();
      if (std::ssize(arguments) != function.arity) throw InputError("wrong number of arguments");
      auto [result, messages] = without_gil([&] {
        const std::scoped_lock lock(*mutex);
        sql::Datum value = function.call(arguments);
        return std::pair(std::move(value), std::exchange(*warnings, {}));
      });
      for (const std::string& message : messages) warn_in_python(message);
      return result;
    };
    all.append(py::make_tuple(function.name, function.arity, py::cpp_function(call)));
  }
  return all;
}

}  // namespace

void bind_sql(py::module_& module) { module.def("sql_functions", python_sql_functions); }

}  // namespace ectors::python
