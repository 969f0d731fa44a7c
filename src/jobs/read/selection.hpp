// A database, or the part of it that a user asks about.
#pragma once

#include <span>
#include <utility>
#include <vector>

#include "base/control.hpp"
#include "jobs/read/row_choice.hpp"
#include "search/rows/cumulative_counts.hpp"
#include "search/rows/split.hpp"

namespace ectors::jobs {

class Selection {
 public:
  /// Throws InputError if none of its region is covered.
  explicit Selection(const RowChoice& choice);

  [[nodiscard]] const store::Reader& reader() const { return reader_; }
  [[nodiscard]] const store::Kind& kind() const { return *reader_.contents().kind; }
  [[nodiscard]] const Layout& layout() const { return reader_.contents().layout; }
  [[nodiscard]] const output::Scope& scope() const { return scope_; }
  /// The region, or what the sweeps were asked for.
  [[nodiscard]] const BoxSet& wanted() const { return wanted_; }
  [[nodiscard]] const BoxSet& covered() const { return covered_; }
  /// Whether the region goes on where no sweep can.
  [[nodiscard]] bool passes_limits() const { return passes_limits_; }

  // These two end the reader's transaction, which would hold up a sweep.
  [[nodiscard]] Frequencies<Integer> frequencies(const Control& control) const;
  /// At growing cut-offs, as far as the coverage is complete. Throws InputError if it is complete
  /// up to none.
  [[nodiscard]] CumulativeCounts cumulative(Measure measure, const Control& control) const;

  /// The rows by the stored column of that name. Throws InputError if there is none, or if it has
  /// more than so many different values.
  [[nodiscard]] Split split(const std::string& name, std::size_t max_values,
                            const Control& control) const;

  /// The chosen groups, or else all that have rows. Throws InputError if a chosen one has none.
  [[nodiscard]] std::vector<Group> stored_groups() const;
  /// For an export or a map: the same less the trivial group, unless that is chosen or the kind of
  /// file shows it.
  [[nodiscard]] std::vector<Group> shown_groups() const;
  [[nodiscard]] Integer row_count(std::span<const Group> groups) const;

 private:
  [[nodiscard]] std::string why_no_rows(Group group) const;

  store::Reader reader_;
  bool has_chosen_groups_;
  BoxSet wanted_;
  BoxSet covered_;
  bool passes_limits_ = false;
  output::Scope scope_;
};

/// The selected rows with some groups, in order, a page at a time. No statement stays open between
/// pages, so it never holds up a writer once the reader's transaction has ended.
class RowPages {
 public:
  /// The selection must outlive it.
  RowPages(const Selection& selection, std::vector<Group> groups)
      : selection_(selection), groups_(std::move(groups)), pending_{selection.covered().hull()} {}

  /// Moves to the next page, which is not empty, if there is one.
  bool next();

  [[nodiscard]] const std::vector<Row>& rows() const { return rows_; }
  /// One for each of those rows.
  [[nodiscard]] std::vector<Annotation> cells(const store::StoredColumn& column) const;

 private:
  const Selection& selection_;
  std::vector<Group> groups_;
  /// The last is read first.
  std::vector<Box> pending_;
  std::vector<Row> rows_;
};

}  // namespace ectors::jobs
