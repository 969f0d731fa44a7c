// Ctrl-C, SIGTERM and SIGHUP.
#pragma once

#include "base/namespaces.hpp"

namespace ectors::cli {

/// From now on a signal ends the program at once, with the status 128 + N.
void exit_on_signals();

/// From now on a signal only makes `check_signals` throw, so that work can be saved. Nor
/// does a closed pipe end the program.
void defer_signals();

/// Throws Interrupted if a signal has come.
void check_signals();

}  // namespace ectors::cli
