// How a writer's commits reach the disk. docs/database.md gives the reasons.
#pragma once

#include "base/control.hpp"
#include "store/internal/sqlite.hpp"

namespace ectors::store {

/// The write-ahead log lets readers work beside the writer, but needs shared memory, which a
/// network file system does not give. The rollback journal needs only locks.
enum class JournalMode { write_ahead, rollback };

class Journal {
 public:
  Journal(const Connection& connection, const Control& control);

  void switch_to(JournalMode mode);
  void begin();
  /// Commits, and keeps the log bounded. Waits for readers where it must.
  void commit();
  /// Makes the database one self-contained file, unless a reader keeps it from that.
  void close();

 private:
  /// Repeats the SQL until no reader is in its way.
  void when_free(const std::string& sql) const;
  [[nodiscard]] bool try_now(const std::string& sql) const;

  const Connection& connection_;
  const Control& control_;
};

}  // namespace ectors::store
