#include "base/system.hpp"

#if defined(__linux__) && !defined(ECTORS_PORTABLE)

#include <fcntl.h>
#include <linux/magic.h>
#include <malloc.h>
#include <sys/vfs.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <fstream>
#include <string>

namespace ectors::base {
namespace {

/// A byte that SQLite never locks: its own start at 2^30.
struct flock writer_byte() {
  return {.l_type = F_WRLCK, .l_whence = SEEK_SET, .l_start = (1 << 30) - 1, .l_len = 1};
}

/// Of one control group, of either version. No limit is written "max" or -1.
std::optional<int> quota_of(const Path& group) {
  double quota = 0;
  double period = 0;
  if (!(std::ifstream(group / "cpu.max") >> quota >> period)) {
    std::ifstream(group / "cpu.cfs_quota_us") >> quota;
    std::ifstream(group / "cpu.cfs_period_us") >> period;
  }
  if (quota <= 0 || period <= 0) return std::nullopt;
  return static_cast<int>(std::min(std::ceil(quota / period), 1e6));
}

}  // namespace

Path writer_lock_file(const Path& database) { return database; }

bool try_writer_lock(int descriptor) {
  // A lock of the open file description, unlike one of the process, survives SQLite's unlocking.
  auto lock = writer_byte();
  return fcntl(descriptor, F_OFD_SETLK, &lock) == 0;
}

bool writer_lock_is_held(int descriptor) {
  auto lock = writer_byte();
  return fcntl(descriptor, F_OFD_GETLK, &lock) == 0 && lock.l_type != F_UNLCK;
}

void release_writer_lock(int descriptor) {
  auto lock = writer_byte();
  lock.l_type = F_UNLCK;
  fcntl(descriptor, F_OFD_SETLK, &lock);
}

bool may_have_record_locks(int descriptor) {
  struct flock lock {
    .l_type = F_WRLCK, .l_whence = SEEK_SET, .l_start = 1 << 30, .l_len = 0
  };
  return fcntl(descriptor, F_OFD_GETLK, &lock) == 0 && lock.l_type != F_UNLCK;
}

bool is_on_local_disk(const Path& folder) {
  constexpr std::uint32_t zfs = 0x2FC12FC1;
  constexpr auto local =
      std::to_array<std::uint32_t>({EXT4_SUPER_MAGIC, XFS_SUPER_MAGIC, BTRFS_SUPER_MAGIC,
                                    F2FS_SUPER_MAGIC, TMPFS_MAGIC, OVERLAYFS_SUPER_MAGIC, zfs});
  struct statfs status {};
  return statfs(folder.c_str(), &status) == 0 &&
         std::ranges::count(local, static_cast<std::uint32_t>(status.f_type)) > 0;
}

void keep_freed_memory() {
#ifdef __GLIBC__
  mallopt(M_MMAP_THRESHOLD, 16 << 20);
  mallopt(M_TRIM_THRESHOLD, 64 << 20);
#endif
}

std::optional<int> cpu_quota(const Path& root) {
  std::optional<int> least;
  std::ifstream groups(root / "proc/self/cgroup");
  // Each line is "id:controllers:path", with no controllers in version 2.
  for (std::string id, controllers, path; std::getline(groups, id, ':') &&
                                          std::getline(groups, controllers, ':') &&
                                          std::getline(groups, path);) {
    if (!controllers.empty() && ("," + controllers + ",").find(",cpu,") == std::string::npos) {
      continue;
    }
    // Every group above limits it too, and a container sees its own group as the top one.
    for (Path group = Path(path).relative_path();; group = group.parent_path()) {
      if (const auto quota = quota_of(root / "sys/fs/cgroup" / controllers / group)) {
        least = std::min(*quota, least.value_or(*quota));
      }
      if (group.empty()) break;
    }
  }
  return least;
}

}  // namespace ectors::base

#else

#include <sys/file.h>
#include <sys/stat.h>

namespace ectors::base {

// On the BSDs a whole-file lock conflicts with SQLite's own, so it goes on a file of its own.
Path writer_lock_file(const Path& database) {
  return std::filesystem::weakly_canonical(database) += "-lock";
}

bool try_writer_lock(int descriptor) { return flock(descriptor, LOCK_EX | LOCK_NB) == 0; }

bool writer_lock_is_held(int descriptor) {
  return flock(descriptor, LOCK_SH | LOCK_NB) != 0 || flock(descriptor, LOCK_UN) != 0;
}

void release_writer_lock(int descriptor) { flock(descriptor, LOCK_UN); }

/// POSIX shows a process only the locks of others, so a file stays open until it is deleted.
bool may_have_record_locks(int descriptor) {
  struct stat status {};
  return fstat(descriptor, &status) == 0 && status.st_nlink > 0;
}

bool is_on_local_disk(const Path& /*folder*/) { return false; }

void keep_freed_memory() {}

std::optional<int> cpu_quota(const Path& /*root*/) { return std::nullopt; }

}  // namespace ectors::base

#endif
