// One writer at a time.
#pragma once

#include "base/files.hpp"
#include "base/namespaces.hpp"

namespace ectors::store {

/// Held by the one process that may write a database. The kernel releases it when that process
/// dies, so it is never stale. It must outlive the connection.
class WriterLock {
 public:
  /// Creates the file if it is missing. Throws at once if another writer has it.
  explicit WriterLock(const Path& path);

 private:
  SharedFile file_;
};

/// Throws as WriterLock would, but takes no lock and creates nothing.
void check_no_writer(const Path& path);

}  // namespace ectors::store
