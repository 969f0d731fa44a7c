// Work that several threads need at once.
#pragma once

#include <atomic>
#include <cstddef>
#include <mutex>
#include <vector>

namespace ectors::search {

/// Pieces that are each done once. The threads that come before all are done share them out.
class SharedWork {
 public:
  explicit SharedWork(std::size_t pieces) : pieces_(pieces) {}

  /// Returns when all are done. The last pieces go first, since they take longest. A piece that
  /// throws is left for the next caller.
  template <class Work>
  void complete(const Work& work) const {
    const auto do_once = [&](std::size_t i) {
      const std::scoped_lock lock(pieces_[i].mutex);
      if (!pieces_[i].is_done) work(i);
      pieces_[i].is_done = true;
    };
    for (std::size_t taken = taken_++; taken < pieces_.size(); taken = taken_++)
      do_once(pieces_.size() - 1 - taken);
    for (std::size_t i = 0; i < pieces_.size(); ++i) do_once(i);
  }

 private:
  /// With older C libraries, std::call_once hangs after an exception.
  struct Piece {
    std::mutex mutex;
    bool is_done = false;
  };

  mutable std::vector<Piece> pieces_;
  mutable std::atomic<std::size_t> taken_ = 0;
};

}  // namespace ectors::search
