#include "jobs/selection.hpp"

#include "jobs/regions.hpp"
#include "search/census/census.hpp"
#include "search/scan/scan.hpp"

namespace ectors::jobs {
namespace {

/// Pieces that lie inside give their counts. What is wanted of the others is scanned again, since
/// no rows could divide theirs.
Frequencies<Integer> counts_from_pieces(const std::vector<store::Piece>& pieces,
                                        const Scanner& scanner, const Box& part,
                                        const Control& control) {
  Frequencies<Integer> counts;
  std::vector<Box> cut;
  for (const store::Piece& piece : pieces) {
    if ((piece.box & part) == piece.box) {
      counts += piece.frequencies;
    } else {
      cut.push_back(piece.box & part);
    }
  }
  scan(BoxSet(cut), scanner, Engine::sieve, control,
       [&](const Tile& tile) { counts += tile.frequencies; });
  return counts;
}

}  // namespace

Selection::Selection(const Path& path, const RegionText& region, bool minimal)
    : reader_(path),
      wanted_(reader_.contents().requested | reader_.contents().coverage),
      covered_(reader_.contents().coverage) {
  if (!region.empty()) {
    const Box part = part_named(region, layout(), wanted_.hull());
    passes_limits_ = layout().is_plane() && part.region() != plane_region(region);
    wanted_ = part;
    covered_ = covered_ & part;
    if (covered_.empty()) {
      const BoxSet& coverage = reader_.contents().coverage;
      throw InputError(path.string() + " does not cover any of " + as_options(region) +
                       (coverage.empty() ? ""
                                         : "; its coverage lies within " +
                                               as_options(coverage.hull(), layout())));
    }
  }
  const bool is_whole_height = region.height && covered_ == wanted_ && !passes_limits_;
  scope_ = is_whole_height ? scope_of(region, minimal)
                           : output::Scope::of_boxes(covered_, layout(), minimal);
}

Frequencies<Integer> Selection::frequencies(const Control& control) const {
  const bool is_all = covered_ == reader_.contents().coverage;
  const std::vector<store::Piece> pieces =
      is_all || layout().is_plane() ? std::vector<store::Piece>() : reader_.pieces();
  reader_.release_snapshot();
  if (is_all) return reader_.contents().frequencies;
  if (!layout().is_plane())
    return counts_from_pieces(pieces, *scanner_for(layout()), wanted_.hull(), control);
  // The census is faster than reading the rows, and knows the groups that have none.
  return census(covered_, control);
}

Growth Selection::growth_of_members(const Control& control) const {
  const Box whole = wanted_.hull();
  Growth growth = growth_steps_of_family(whole, covered_);
  if (growth.steps.empty())
    throw InputError(
        "the database has no complete cut-off by bound: the least values of its ranges are not all "
        "covered");
  const std::vector<store::Piece> pieces = reader_.pieces();
  reader_.release_snapshot();
  const auto scanner = scanner_for(layout());
  const double share = 1 / static_cast<double>(growth.steps.size());
  double done = 0;
  for (auto& [cutoff, frequencies] : growth.steps) {
    frequencies = counts_from_pieces(pieces, *scanner, within_bound(whole, cutoff),
                                     control.part(done, share));
    done += share;
  }
  return growth;
}

Growth Selection::growth(Measure measure, const Control& control) const {
  if (!layout().is_plane()) {
    if (measure == Measure::bound) return growth_of_members(control);
    throw InputError(
        "--by height has no meaning for a curve with parameters; --by bound goes by the largest "
        "|parameter|");
  }
  Growth growth = growth_steps_within(measure, covered_);
  if (growth.steps.empty()) {
    throw InputError("the database has no complete cut-off by " + std::string(name(measure)) +
                     ": its coverage does not surround a = b = 0");
  }
  reader_.release_snapshot();
  take_censuses(growth, control);
  return growth;
}

Integer Selection::row_count(std::optional<Group> group) const {
  const store::Contents& contents = reader_.contents();
  const Frequencies<Integer> counts =
      covered_ == contents.coverage ? contents.frequencies : reader_.tally(covered_.hull());
  Integer rows;
  for (const Group each : all_groups) {
    if (group ? each == group : each != Group::trivial && layout().store.keeps(each))
      rows += counts[each].of(scope_.is_minimal());
  }
  return rows;
}

void Selection::for_each_row(std::optional<Group> group,
                             const std::function<void(const Row&)>& visit) const {
  reader_.for_each_row(covered_.hull(), group, [&](const Row& row) {
    if (row.minimal || !scope_.is_minimal()) visit(row);
  });
}

void Selection::check_stored(Group group) const {
  if (layout().store.keeps(group)) return;
  const std::string reason =
      group == Group::trivial ? "trivial curves have rows only in a database made with --store all"
                              : std::string(name(group)) + " has no rows in a database made with " +
                                    as_option(layout().store);
  throw InputError(reason +
                   (layout().is_plane() ? "; `ectors list` lists them for any region" : ""));
}

}  // namespace ectors::jobs
