#include "jobs/merge.hpp"

#include "input/curve_text.hpp"
#include "jobs/stored_tiles.hpp"
#include "store/writer.hpp"

namespace ectors {
namespace {

struct Source {
  Path path;
  Contents contents;
  /// The part of its coverage that no earlier source has.
  RectangleSet owned;
};

/// The output first, if it exists, and then each other file once. Only one or two are ever open.
std::vector<Source> read_sources(const Path& out, const std::vector<Path>& inputs) {
  std::vector<Source> sources;
  std::set<Path> seen;
  if (auto existing = Reader::contents_if_any(out)) {
    sources.push_back({out, std::move(*existing)});
    seen.insert(canonical(out));
  }
  for (const Path& path : inputs) {
    if (seen.insert(weakly_canonical(absolute(path))).second) {
      sources.push_back({path, Reader(path).contents()});
    }
  }
  RectangleSet covered;
  for (Source& source : sources) {
    check_same_store(source.path, source.contents.store, sources.front().contents.store);
    source.owned = source.contents.coverage - covered;
    covered = covered | source.owned;
  }
  check_size_limit(covered);
  return sources;
}

void check_counts(const Source& source, const Control& control) {
  Reader reader(source.path);
  const Contents& contents = reader.contents();
  Frequencies<Word> found;
  Word rows = 0;
  for_each_stored_tile(
      reader, contents.coverage, {contents.store}, control,
      [](Tile& tile) { return CountedTile(std::move(tile)); },
      [&](const CountedTile& counted) {
        found += counted.frequencies;
        rows += std::ssize(counted.tile.rows);
      });
  if (found == contents.frequencies && rows == contents.expected_rows()) return;
  throw std::runtime_error(
      source.path.string() +
      " is damaged: its rows disagree with its counts; `ectors verify` tells more");
}

void check_overlap(const Source& owner, const Source& other, const Control& control) {
  const RectangleSet common = owner.owned & other.contents.coverage;
  if (common.empty()) return;
  Reader first(owner.path);
  Reader second(other.path);
  const Store store = owner.contents.store;
  for_each_stored_tile(
      first, common, {store}, control, [](Tile& tile) { return std::move(tile); },
      [&](const Tile& tile) {
        if (const auto curve =
                first_difference(tile.rows, second.read_tile(tile.rectangle, store).rows)) {
          throw std::runtime_error(owner.path.string() + " and " + other.path.string() +
                                   " disagree about the curve " + to_string(*curve) +
                                   "; `ectors verify` tells which is wrong");
        }
      });
}

void check_sources(const std::vector<Source>& sources, const Control& control) {
  const double share = 1 / static_cast<double>(sources.size());
  for (std::size_t i = 0; i < sources.size(); ++i) {
    const double start = share * static_cast<double>(i);
    check_counts(sources[i], control.part(start, share));
    if (sources[i].owned == sources[i].contents.coverage) continue;
    for (std::size_t earlier = 0; earlier < i; ++earlier) {
      check_overlap(sources[earlier], sources[i], control.part(start + share, 0));
    }
  }
}

/// In order of a, so that rows are appended and the coverage stays in one piece.
void copy_rows(const std::vector<Source>& sources, Writer& writer, const Control& control) {
  const Store store = writer.contents().store;
  const CostModel model{store};
  std::vector<std::pair<Rectangle, const Path*>> pieces;
  double total = 0;
  for (const Source& source : sources) {
    for (const Rectangle& rectangle : source.owned - writer.contents().coverage) {
      pieces.emplace_back(rectangle, &source.path);
      total += model.seconds(workload_of(rectangle));
    }
  }
  std::ranges::sort(
      pieces, {}, [](const auto& piece) { return std::pair(piece.first.a.lo, piece.first.b.lo); });
  double done = 0;
  for (const auto& [rectangle, path] : pieces) {
    Reader reader(*path);
    reader.release_snapshot();
    const double share = model.seconds(workload_of(rectangle)) / total;
    for_each_stored_tile(
        reader, rectangle, model, control.part(done, share),
        [](Tile& tile) { return CountedTile(std::move(tile)); },
        [&](const CountedTile& counted) { writer.add(counted); });
    done += share;
  }
}

}  // namespace

Contents merge(const Path& out, const std::vector<Path>& inputs, const std::string& arguments,
               const Control& control) {
  // Checking reads each row, and copying also writes it.
  constexpr double checking_share = 0.3;
  check_no_writer(out);
  const std::vector<Source> sources = read_sources(out, inputs);
  check_sources(sources, control.part(0, checking_share));
  Run run{arguments};
  for (const Source& source : sources) {
    run.requested = run.requested | source.contents.requested;
    run.engines.insert(source.contents.engines.begin(), source.contents.engines.end());
  }
  Writer writer(out, sources.front().contents.store,
                is_on_local_disk(folder_of(out)) ? JournalMode::write_ahead : JournalMode::rollback,
                control);
  writer.perform(
      run, [&] { copy_rows(sources, writer, control.part(checking_share, 1 - checking_share)); });
  return writer.contents();
}

}  // namespace ectors
