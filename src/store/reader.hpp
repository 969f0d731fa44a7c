// A database opened for reading.
#pragma once

#include "store/contents.hpp"

namespace ectors {

/// Sees the state of the database at the moment of opening, whatever a sweep then adds.
/// Use it from one thread at a time.
class Reader {
 public:
  /// Throws if the file is missing, foreign, empty or of a newer format.
  explicit Reader(const Path& path);

  /// The contents of a database, or nothing if there is no database there yet.
  static std::optional<Contents> contents_if_any(const Path& path);

  [[nodiscard]] const Connection& connection() const { return *connection_; }
  [[nodiscard]] const Contents& contents() const { return contents_; }

  /// The stored rows of a rectangle; trivial ones only if both `store` and the file have them.
  Tile read_tile(const Rectangle& rectangle, Store store);

  /// Visits the rows with torsion, or with just one group, in order of (a, b).
  void for_each_row(std::optional<Group> group, const std::function<void(const Row&)>& visit) const;

  [[nodiscard]] Word row_count() const;
  /// The first stored curves that lie outside `coverage`.
  [[nodiscard]] std::vector<ShortCurve<Word>> rows_outside_coverage(std::size_t limit) const;
  /// What SQLite's integrity check finds wrong.
  [[nodiscard]] std::vector<std::string> integrity_problems() const;

  /// Ends the read transaction, which would hold up a sweep. Finished tiles never change, so
  /// `contents` and `read_tile` still agree.
  void release_snapshot() const { connection_->execute("COMMIT"); }

 private:
  std::unique_ptr<Connection> connection_;
  Contents contents_;
  /// One for each table of curves.
  std::vector<Statement> tile_selects_;
};

}  // namespace ectors
