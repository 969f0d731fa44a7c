#include "front/python/numbers.hpp"

#include "base/strings.hpp"
#include "ectors/reading.hpp"
#include "front/python/background.hpp"
#include "input/text/number.hpp"
#include "input/text/remarks.hpp"
#include "math/arith/thread_caches.hpp"

namespace ectors::python {
namespace {

// Python refuses to write a long int in decimal, so these go through hexadecimal.
constexpr int base = 16;

std::optional<Integer> integer_from(py::handle number) {
  const auto hexadecimal = py::reinterpret_steal<py::object>(PyNumber_ToBase(number.ptr(), base));
  if (hexadecimal)
    return Integer::from(fmpz_set_str, replaced(hexadecimal.cast<std::string>(), "0x", "").c_str(),
                         base);
  if (PyErr_ExceptionMatches(PyExc_Exception) == 0) throw py::error_already_set();
  PyErr_Clear();
  return std::nullopt;
}

py::object int_of(const Integer& n) {
  std::string digits(fmpz_sizeinbase(n.get(), base) + 2, '\0');
  auto number = py::reinterpret_steal<py::object>(
      PyLong_FromString(fmpz_get_str(digits.data(), base, n.get()), nullptr, base));
  if (!number) throw py::error_already_set();
  return number;
}

/// An attribute in Python's own numbers, and a method in Sage's and PARI's.
std::optional<Integer> part_of(py::handle number, const char* name) {
  try {
    const py::object part = number.attr(name);
    const auto value = integer_from(part);
    return value ? value : integer_from(part());
  } catch (const py::error_already_set& error) {
    if (!error.matches(PyExc_Exception)) throw;
    return std::nullopt;
  }
}

}  // namespace

std::string number_text(py::handle number) {
  free_caches_with_this_thread();
  if (py::isinstance<py::str>(number))
    return to_string(input::parse_rational(number.cast<std::string>()));
  if (PyLong_CheckExact(number.ptr()) == 0)
    py::module_::import("ectors._hosts").attr("check_rational")(number);
  const auto numerator = part_of(number, "numerator");
  const auto denominator = numerator ? part_of(number, "denominator") : std::nullopt;
  if (denominator && *denominator != 0) return to_string(Rational(*numerator, *denominator));
  if (const auto whole = integer_from(number)) return to_string(*whole);
  throw NotExact("a " + py::type::handle_of(number).attr("__name__").cast<std::string>() +
                 " is not an exact number: give an int, such as 10**6, or a Fraction");
}

py::object number_of(const std::string& text) {
  free_caches_with_this_thread();
  const auto number = Rational::from_text(text);
  if (!number) throw InputError(excerpt(text) + " is not a number");
  if (number->is_integer()) return int_of(number->numerator());
  return py::module_::import("fractions")
      .attr("Fraction")(int_of(number->numerator()), int_of(number->denominator()));
}

void heed(const std::vector<std::string>& guesses, bool strict) {
  if (strict && !guesses.empty()) throw InputError(input::strict_refusal(guesses[0]));
  std::ranges::for_each(guesses, warn_in_python);
}

std::string curve_text(const py::args& curve, bool strict) {
  py::object given = curve.size() == 1 ? py::object(curve[0]) : py::object(curve);
  if (py::isinstance<py::str>(given)) {
    auto text = given.cast<std::string>();
    heed(guesses(text), strict);
    return text;
  }
  if (!py::isinstance<py::list>(given) && !py::isinstance<py::tuple>(given))
    given = py::module_::import("ectors._hosts").attr("coefficients_of")(given);
  const Py_ssize_t size = py::isinstance<py::bytes>(given) || PySequence_Check(given.ptr()) == 0
                              ? 0
                              : PySequence_Size(given.ptr());
  PyErr_Clear();
  if (size != 2 && size != 5)
    throw InputError("a curve is an equation, or two or five numbers, or a list of them");
  std::vector<std::string> coefficients;
  for (const py::handle number : given) coefficients.push_back(number_text(number));
  // With spaces, no comma can be taken to group digits.
  return "[" + joined(coefficients, ", ") + "]";
}

}  // namespace ectors::python
