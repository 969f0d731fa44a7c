#include "store/tuning.hpp"

#include <sqlite3.h>

namespace ectors::store {

void tune_sqlite_for_this_process() {
  // The statistics cost a lock for each allocation.
  sqlite3_config(SQLITE_CONFIG_MEMSTATUS, 0);
}

}  // namespace ectors::store
