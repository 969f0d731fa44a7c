#include "jobs/stats.hpp"

#include "ectors/error.hpp"
#include "search/census/census.hpp"
#include "search/scan/scan.hpp"

namespace ectors {
namespace {

/// Pieces that lie inside give their counts. What is wanted of the others is scanned again, since
/// no rows could divide theirs.
Frequencies<Integer> counts_from_pieces(const std::vector<Piece>& pieces, const Subject& subject,
                                        const Box& part, const Control& control) {
  Frequencies<Integer> counts;
  std::vector<Box> cut;
  for (const Piece& piece : pieces) {
    if ((piece.box & part) == piece.box) {
      counts += piece.frequencies;
    } else {
      cut.push_back(piece.box & part);
    }
  }
  scan(BoxSet(cut), subject, Engine::sieve, control,
       [&](const Tile& tile) { counts += tile.frequencies; });
  return counts;
}

Growth growth_of_members(Reader& reader, const Control& control) {
  const Contents& contents = reader.contents();
  const Box whole = (contents.requested | contents.coverage).hull();
  Growth growth = growth_steps_of_members(whole, contents.coverage);
  if (growth.steps.empty())
    throw InputError(
        "the database has no complete cut-off by bound: the least values of its ranges are not all "
        "covered");
  const std::vector<Piece> pieces = reader.pieces();
  reader.release_snapshot();
  const auto subject = subject_of(contents.layout);
  const double share = 1 / static_cast<double>(growth.steps.size());
  double done = 0;
  for (auto& [cutoff, frequencies] : growth.steps) {
    frequencies = counts_from_pieces(pieces, *subject, within_bound(whole, cutoff),
                                     control.part(done, share));
    done += share;
  }
  return growth;
}

}  // namespace

Growth stored_growth(Reader& reader, Measure measure, const Control& control) {
  if (!reader.contents().layout.is_plane()) {
    if (measure == Measure::bound) return growth_of_members(reader, control);
    throw InputError(
        "--by height has no meaning for a curve with parameters; --by bound goes by the largest "
        "|parameter|");
  }
  Growth growth = growth_steps_within(measure, reader.contents().coverage);
  if (growth.steps.empty()) {
    throw InputError("the database has no complete cut-off by " + std::string(name(measure)) +
                     ": its coverage does not surround a = b = 0");
  }
  reader.release_snapshot();
  // The census is faster than reading the rows, and knows the groups that have none.
  take_censuses(growth, control);
  return growth;
}

}  // namespace ectors
