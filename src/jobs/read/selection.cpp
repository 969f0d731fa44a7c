#include "jobs/read/selection.hpp"

#include <algorithm>
#include <string>

#include "base/strings.hpp"
#include "jobs/region/regions.hpp"

namespace ectors::jobs {

Selection::Selection(const RowChoice& choice)
    : reader_(choice.database),
      has_chosen_groups_(!choice.groups.empty()),
      wanted_(reader_.contents().requested | reader_.contents().coverage),
      covered_(reader_.contents().coverage) {
  const RegionText& region = choice.region;
  if (!region.empty()) {
    const Box part = part_named(region, layout(), wanted_.hull());
    passes_limits_ = passes_limits_of_sweep(region, layout());
    wanted_ = part;
    covered_ = covered_ & part;
    if (covered_.empty()) {
      const BoxSet& coverage = reader_.contents().coverage;
      throw InputError(choice.database.string() + " does not cover any of " + as_options(region) +
                       (coverage.empty() ? ""
                                         : "; its coverage lies within " +
                                               as_options(coverage.hull(), layout())));
    }
  }
  const bool is_whole_height = region.height && covered_ == wanted_ && !passes_limits_;
  scope_ = is_whole_height ? scope_of(choice) : scope_of(choice, kind(), covered_);
}

Frequencies<Integer> Selection::frequencies(const Control& control) const {
  kind().check_has_frequencies();
  if (covered_ == reader_.contents().coverage) {
    reader_.release_snapshot();
    return reader_.contents().frequencies;
  }
  const auto ledger = reader_.ledger();
  reader_.release_snapshot();
  return ledger->count(covered_, control);
}

CumulativeCounts Selection::cumulative(Measure measure, const Control& control) const {
  kind().check_has_frequencies();
  const Box whole = wanted_.hull();
  CumulativeCounts cumulative = layout().space->cutoffs(measure, whole, covered_);
  const auto ledger = reader_.ledger();
  reader_.release_snapshot();
  Subtasks subtasks(control, static_cast<double>(cumulative.steps.size()));
  for (auto& [cutoff, frequencies] : cumulative.steps)
    frequencies = ledger->count(layout().space->up_to(measure, cutoff, whole), subtasks.next());
  return cumulative;
}

Split Selection::split(const std::string& name, std::size_t max_values,
                       const Control& control) const {
  const store::StoredColumn& column = store::existing_column(reader_.contents().columns, name);
  // As in a table of frequencies, any group may be chosen. One with no rows is left out.
  std::vector<Group> groups = scope_.groups;
  std::erase_if(groups, [&](Group group) { return !layout().keeps(group); });
  if (has_chosen_groups_ && groups.empty()) throw InputError(why_no_rows(scope_.groups.front()));
  const auto rows = static_cast<double>(row_count(groups));
  Split split{column.name};
  for (RowPages pages(*this, groups); pages.next();) {
    control.check_interrupt();
    auto row = pages.rows().begin();
    for (const Annotation& cell : pages.cells(column)) split.add((row++)->torsion.group, cell);
    if (split.by_value.size() - split.by_value.count({}) > max_values) {
      throw InputError(column.name + " has more than " + std::to_string(max_values) +
                       " different values, which is too many to show. Use `ectors query` with "
                       "GROUP BY on `annotated`");
    }
    control.progress(static_cast<double>(split.total.total().count) / rows);
  }
  return split;
}

Integer Selection::row_count(std::span<const Group> groups) const {
  const store::Contents& contents = reader_.contents();
  const Frequencies<Integer> counts =
      covered_ == contents.coverage ? contents.frequencies : reader_.tally(covered_.hull());
  Integer rows;
  for (const Group group : groups) rows += counts[group].of(scope_.is_minimal());
  return rows;
}

std::string Selection::why_no_rows(Group group) const {
  return (group == Group::trivial
              ? "trivial curves have rows only in a database made with --store all"
              : std::string(name(group)) + " has no rows in a database made with " +
                    kind().options()) +
         (kind().scanner()->has_census() ? "; `ectors list` lists them for any region" : "");
}

std::vector<Group> Selection::stored_groups() const {
  std::vector<Group> groups;
  for (const Group group : scope_.groups) {
    if (has_chosen_groups_ && !layout().keeps(group)) throw InputError(why_no_rows(group));
    if (layout().keeps(group)) groups.push_back(group);
  }
  return groups;
}

std::vector<Group> Selection::shown_groups() const {
  std::vector<Group> groups = stored_groups();
  if (!has_chosen_groups_ && !kind().shows_trivial_rows()) std::erase(groups, Group::trivial);
  return groups;
}

bool RowPages::next() {
  constexpr std::size_t page_size = 1 << 13;
  for (rows_.clear(); rows_.empty() && !pending_.empty();) {
    Box box = pending_.back();
    pending_.pop_back();
    if (box.empty()) continue;
    rows_ = selection_.reader().first_rows(box, groups_, page_size);
    // What follows the last row is a box for each axis, on which it is the first to be greater.
    for (std::size_t axis = 0; axis < box.dimension() && rows_.size() == page_size; ++axis) {
      const Word last = rows_.back().position[axis];
      box[axis].lo = last + 1;
      pending_.push_back(box);
      box[axis] = {last, last};
    }
    if (selection_.scope().is_minimal())
      std::erase_if(rows_, [](const Row& row) { return !row.minimal; });
  }
  return !rows_.empty();
}

std::vector<Annotation> RowPages::cells(const store::StoredColumn& column) const {
  std::vector<Position> positions(rows_.size());
  std::ranges::transform(rows_, positions.begin(), &Row::position);
  return selection_.reader().cells_at(column, positions);
}

}  // namespace ectors::jobs
