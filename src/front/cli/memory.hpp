// Running out of memory.
#pragma once

#include "base/namespaces.hpp"

namespace ectors::cli {

/// FLINT and GMP cannot report a failed allocation, and abort. From now on the program ends with a
/// message and status 1 instead. A database is then as after a kill: whole, and ready to resume.
void exit_when_arithmetic_lacks_memory();

}  // namespace ectors::cli
