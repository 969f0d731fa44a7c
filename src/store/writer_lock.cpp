#include "store/writer_lock.hpp"

#include <fcntl.h>

#include <cerrno>

namespace ectors::store {
namespace {

std::runtime_error locked_error(const Path& path) {
  return std::runtime_error(
      path.string() +
      " is locked: another ectors is writing to it; wait for that one, or use another file");
}

}  // namespace

WriterLock::WriterLock(const Path& path)
    : file_(open(writer_lock_file(path).c_str(), O_RDWR | O_CREAT | O_CLOEXEC, 0666)) {
  if (file_.get() < 0) fail_with_errno("cannot write " + path.string());
  if (try_writer_lock(file_.get())) return;
  if (errno == EAGAIN || errno == EACCES) throw locked_error(path);
  fail_with_errno("cannot lock " + path.string() + "; put it on a file system that has locks");
}

void check_no_writer(const Path& path) {
  const SharedFile file(open(writer_lock_file(path).c_str(), O_RDONLY | O_NONBLOCK | O_CLOEXEC));
  if (file.get() >= 0 && writer_lock_is_held(file.get())) throw locked_error(path);
}

}  // namespace ectors::store
