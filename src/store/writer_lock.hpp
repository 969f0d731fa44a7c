// What a writer needs to know of the place where a database lives.
#pragma once

#include "store/sqlite.hpp"

namespace ectors {

/// Held by the one process that may write a database. The kernel releases it when that process
/// dies, so it is never stale, and it leaves no file behind. It must outlive the connection.
class WriterLock {
 public:
  /// Creates the file if it is missing. Throws at once if another writer has it.
  explicit WriterLock(const Path& path);
  WriterLock(const WriterLock&) = delete;
  WriterLock& operator=(const WriterLock&) = delete;
  ~WriterLock();

 private:
  int descriptor_;
};

/// Throws as WriterLock would, but takes no lock and creates nothing.
void check_no_writer(const Path& path);

/// The bytes that the file, which need not exist yet, can grow by.
double free_bytes_for(const Path& path);

/// False for network and unknown file systems, where processes may not share memory.
bool is_on_local_disk(const Path& path);

}  // namespace ectors
