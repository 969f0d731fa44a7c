// The one writer of a database.
#pragma once

#include <chrono>

#include "store/contents.hpp"
#include "store/internal/journal.hpp"
#include "store/internal/row_inserter.hpp"
#include "store/writer_lock.hpp"

namespace ectors {

/// What the table `runs` records, and what the run is asked to cover.
struct Run {
  std::string arguments;
  std::set<Engine> engines;
  RectangleSet requested;
};

/// A tile's rows, counts and coverage always commit together, so the database is whole at every
/// moment, and at most about a second behind.
class Writer {
 public:
  /// Creates the database if there is none. Throws if another writer has it, or if it stores
  /// other rows than `store`.
  Writer(const Path& path, Store store, JournalMode mode, const Control& control);

  /// As of the last commit.
  [[nodiscard]] const Contents& contents() const { return contents_; }

  /// Records the run, and calls `work`, which adds tiles. However that ends, commits the tiles that
  /// are whole and leaves one self-contained file, as far as the disk allows.
  void perform(const Run& run, const std::function<void()>& work);

  /// Assumes that the tile lies outside the coverage.
  void add(const CountedTile& counted);

 private:
  /// What the open transaction adds.
  struct Pending {
    RectangleSet coverage;
    Frequencies<Word> frequencies;
    std::size_t rows = 0;
    std::chrono::steady_clock::time_point start = std::chrono::steady_clock::now();
  };

  void commit();
  void end_run(Word id, std::string_view outcome);

  WriterLock lock_;
  Connection connection_;
  Journal journal_;
  JournalMode mode_;
  Contents contents_;
  std::optional<RowInserter> inserter_;
  std::optional<Pending> pending_;
};

/// Throws InputError if a database that stores `existing` is asked to store `wanted`.
void check_same_store(const Path& path, Store existing, Store wanted);

}  // namespace ectors
