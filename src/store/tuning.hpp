// Settings of SQLite that hold for a whole process, and so only for a program of our own.
#pragma once

#include "base/namespaces.hpp"

namespace ectors::store {

/// Before any database is opened.
void tune_sqlite_for_this_process();

}  // namespace ectors::store
