// Ctrl-C, SIGTERM and SIGHUP.
#pragma once

#include <string>

#include "base/namespaces.hpp"

namespace ectors::cli {

/// From now on a signal ends the program at once, with the status 128 + N.
void exit_on_signals();

/// From now on a signal only makes `check_signals` throw, so that work can be saved. Nor
/// does a closed pipe end the program. The warning is for `exit_if_signal_is_overdue`.
void defer_signals(std::string warning);
/// A signal ends the program at once again.
void stop_deferring_signals();

/// Ends the program, as a kill would, if a signal has waited for nearly two seconds. One thread
/// calls it, often.
void exit_if_signal_is_overdue();

/// Throws Interrupted if a signal has come.
void check_signals();

}  // namespace ectors::cli
