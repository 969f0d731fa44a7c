// What POSIX cannot tell. system.cpp is the only file with calls that Linux alone has, and each has
// a safe fallback elsewhere.
#pragma once

#include <filesystem>
#include <optional>

namespace ectors::base {

using Path = std::filesystem::path;

/// The file that carries the writer's lock of a database: on Linux, the database itself.
Path writer_lock_file(const Path& database);

/// Takes the writer's lock, which lasts as long as the descriptor is open, whatever SQLite locks
/// and unlocks. Returns false, and sets errno, if it cannot.
bool try_writer_lock(int descriptor);
bool writer_lock_is_held(int descriptor);
void release_writer_lock(int descriptor);

/// Whether any process, this one included, may hold one of SQLite's locks on the file.
bool may_have_record_locks(int descriptor);

/// False for network and unknown file systems, where processes may not share memory.
bool is_on_local_disk(const Path& folder);

/// Has the allocator keep what one tile frees for the next, which would otherwise fault it all in
/// again. It holds for the whole process, and so is only for a program of our own.
void keep_freed_memory();

/// The cores' worth of time that this process's control groups allow it, rounded up.
std::optional<int> cpu_quota(const Path& root = "/");

}  // namespace ectors::base
