#include "store/file_system.hpp"

#include <fcntl.h>
#include <linux/magic.h>
#include <sys/vfs.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <system_error>

namespace ectors {
namespace {

/// A byte that SQLite never locks: its own start at 2^30.
struct flock writer_byte() {
  return {.l_type = F_WRLCK, .l_whence = SEEK_SET, .l_start = (1 << 30) - 1, .l_len = 1};
}

std::runtime_error locked_error(const Path& path) {
  return std::runtime_error(
      path.string() +
      " is locked: another ectors is writing to it; wait for that one, or use another file");
}

Path folder_of(const Path& path) {
  return std::filesystem::weakly_canonical(std::filesystem::absolute(path)).parent_path();
}

}  // namespace

WriterLock::WriterLock(const Path& path)
    : descriptor_(open(path.c_str(), O_RDWR | O_CREAT | O_CLOEXEC, 0666)) {
  if (descriptor_ < 0) {
    throw std::system_error(errno, std::generic_category(), "cannot write " + path.string());
  }
  // A lock of the open file description, unlike one of the process, survives SQLite's unlocking.
  auto lock = writer_byte();
  if (fcntl(descriptor_, F_OFD_SETLK, &lock) == 0) return;
  const int cause = errno;
  close(descriptor_);
  if (cause == EAGAIN || cause == EACCES) throw locked_error(path);
  throw std::system_error(
      cause, std::generic_category(),
      "cannot lock " + path.string() + "; put it on a file system that has locks");
}

WriterLock::~WriterLock() { close(descriptor_); }

void check_no_writer(const Path& path) {
  const int descriptor = open(path.c_str(), O_RDONLY | O_NONBLOCK | O_CLOEXEC);
  if (descriptor < 0) return;
  auto lock = writer_byte();
  const bool held = fcntl(descriptor, F_OFD_GETLK, &lock) == 0 && lock.l_type != F_UNLCK;
  close(descriptor);
  if (held) throw locked_error(path);
}

double free_bytes_for(const Path& path) {
  std::error_code error;
  const auto space = std::filesystem::space(folder_of(path), error);
  if (error) throw std::system_error(error, "cannot write " + path.string());
  return static_cast<double>(space.available);
}

bool is_on_local_disk(const Path& path) {
  constexpr std::uint32_t zfs = 0x2FC12FC1;
  constexpr auto local =
      std::to_array<std::uint32_t>({EXT4_SUPER_MAGIC, XFS_SUPER_MAGIC, BTRFS_SUPER_MAGIC,
                                    F2FS_SUPER_MAGIC, TMPFS_MAGIC, OVERLAYFS_SUPER_MAGIC, zfs});
  struct statfs status {};
  return statfs(folder_of(path).c_str(), &status) == 0 &&
         std::ranges::count(local, static_cast<std::uint32_t>(status.f_type)) > 0;
}

}  // namespace ectors
