// Exact numbers, between Python and the library's text.
#pragma once

#include <pybind11/pybind11.h>

#include <string>
#include <vector>

#include "base/namespaces.hpp"
#include "ectors/error.hpp"

namespace ectors::python {

namespace py = pybind11;

/// In Python it is a TypeError too.
struct NotExact : InputError {
  using InputError::InputError;
};

/// From anything with __index__, or with a numerator and a denominator, or from a string.
std::string number_text(py::handle number);

/// An int, or a Fraction if it is not whole.
py::object number_of(const std::string& text);

/// Gives each guess as a warning of Python, or if it is strict throws InputError for the first.
void heed(const std::vector<std::string>& guesses, bool strict);

/// From an equation, whose guesses it heeds, or from two or five numbers, or a sequence of them.
std::string curve_text(const py::args& curve, bool strict);

}  // namespace ectors::python
