// A read transaction sees one commit for as long as it lasts. SQLite may need to write beside a
// file even to read it, so this tries the ways that need fewer rights in turn. The last takes no
// lock, and fails if the file's time has changed.
#include "store/internal/snapshot.hpp"

#include <sys/stat.h>
#include <unistd.h>

#include "store/internal/format.hpp"

namespace ectors::store {
namespace {

/// Whether the files that SQLite would make beside this one could be written by its owner. SQLite
/// gives them the file's mode, and under root its owner too.
bool is_own(const Path& path) {
  struct stat status {};
  return stat(path.c_str(), &status) == 0 && (geteuid() == 0 || status.st_uid == geteuid()) &&
         (status.st_mode & S_IWUSR) != 0;
}

/// The options with which SQLite uses a log and its index if they are there, and makes neither.
std::string guest_options() {
  static sqlite3_vfs* const usual = sqlite3_vfs_find(nullptr);
  static sqlite3_vfs guest = [] {
    sqlite3_vfs vfs = *usual;
    vfs.zName = "ectors-guest";
    vfs.xOpen = [](sqlite3_vfs* /*self*/, const char* name, sqlite3_file* file, int flags,
                   int* out) {
      if ((flags & SQLITE_OPEN_WAL) != 0) flags = SQLITE_OPEN_WAL | SQLITE_OPEN_READONLY;
      return usual->xOpen(usual, name, file, flags, out);
    };
    return vfs;
  }();
  [[maybe_unused]] static const int registered = sqlite3_vfs_register(&guest, 0);
  return std::string("mode=ro&readonly_shm=1&vfs=") + guest.zName;
}

std::unique_ptr<Connection> begun(std::unique_ptr<Connection> connection) {
  constexpr int wait_milliseconds = 30'000;
  sqlite3_busy_timeout(connection->get(), wait_milliseconds);
  connection->execute("BEGIN");
  return is_blank(*connection) ? nullptr : std::move(connection);
}

bool has_content(Path path, const char* ending) {
  std::error_code missing;
  return file_size(path += ending, missing) > 0 && !missing;
}

}  // namespace

std::unique_ptr<Connection> open_snapshot(const Path& path) {
  check_file_header(path);
  const Path real = canonical(path);
  try {
    return begun(std::make_unique<Connection>(path, is_own(real) ? "mode=ro" : guest_options()));
  } catch (const SqliteError& error) {
    if (error.code() != SQLITE_READONLY && error.code() != SQLITE_CANTOPEN) throw;
  }
  const auto last_change = last_write_time(real);
  // A killed writer left a transaction, which only a writable connection can take back.
  if (has_content(real, "-journal") && is_writable(real) && is_writable(real.parent_path())) {
    return begun(std::make_unique<Connection>(path, "mode=rw"));
  }
  for (const char* const ending : {"-journal", "-wal"}) {
    if (!has_content(real, ending)) continue;
    throw std::runtime_error(
        path.string() + " has unfinished work in " + real.string() + ending +
        ", and you may not write where it lies to recover that. Ask its owner "
        "to run `ectors stats` on it, or copy both files to a folder of yours");
  }
  // It is in WAL mode with no log, so it is whole for as long as nobody writes it. The locks that
  // would keep a writer out are in the log's index, which we cannot make.
  auto unlocked = std::make_unique<Connection>(path, "mode=ro&immutable=1");
  unlocked->require_unchanged_since(last_change);
  return begun(std::move(unlocked));
}

}  // namespace ectors::store
