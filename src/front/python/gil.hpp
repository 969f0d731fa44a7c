// Letting other Python threads run.
#pragma once

#include <pybind11/pybind11.h>
#include <unistd.h>

#include "base/namespaces.hpp"

namespace ectors::python {

/// For a daemon thread whose interpreter is ending.
[[noreturn]] inline void sleep_until_exit() {
  while (true) pause();
}

/// An interpreter that is ending unwinds a daemon thread that asks for the GIL, and in pybind11's
/// own guard that aborts the process. This one stops the thread instead.
class GilRelease {
 public:
  GilRelease() = default;
  GilRelease(const GilRelease&) = delete;
  GilRelease& operator=(const GilRelease&) = delete;
  ~GilRelease() {
    try {
      PyEval_RestoreThread(state_);
    } catch (...) {
      sleep_until_exit();
    }
  }

 private:
  PyThreadState* state_ = PyEval_SaveThread();
};

template <class Work>
auto without_gil(const Work& work) {
  const GilRelease release;
  return work();
}

}  // namespace ectors::python
