#include "jobs/merge.hpp"

#include <set>

#include "jobs/stored_tiles.hpp"
#include "search/scan/scan.hpp"
#include "store/writer.hpp"

namespace ectors::jobs {
namespace {

struct Source {
  Path path;
  store::Contents contents;
  /// None in format 1.
  std::vector<store::Piece> pieces;
  /// The part of its coverage that no earlier source has.
  BoxSet owned;
};

Source read_source(const Path& path) {
  const store::Reader reader(path);
  return {path, reader.contents(),
          reader.contents().layout.format_version() > 1 ? reader.pieces()
                                                        : std::vector<store::Piece>()};
}

/// The output first, if it exists, and then each other file once. Only a few are ever open.
std::vector<Source> read_sources(const Path& out, const std::vector<Path>& inputs) {
  std::vector<Source> sources;
  std::set<Path> seen;
  if (store::Reader::contents_if_any(out)) {
    sources.push_back(read_source(out));
    seen.insert(canonical(out));
  }
  for (const Path& path : inputs) {
    if (seen.insert(weakly_canonical(absolute(path))).second) sources.push_back(read_source(path));
  }
  const Layout& layout = sources.front().contents.layout;
  BoxSet covered;
  for (Source& source : sources) {
    store::check_same_layout(source.path, source.contents.layout, layout);
    source.owned = source.contents.coverage - covered;
    covered = covered | source.owned;
  }
  store::check_size_limit(layout, covered);
  return sources;
}

/// The coverage in tiles of bounded size.
std::vector<Box> tiles_in(const Source& source, const BoxSet& part, const Scanner& scanner) {
  std::vector<Box> tiles;
  for (const store::Piece& piece : source.pieces) {
    for (const Box& box : BoxSet(piece.box) & part) tiles.push_back(box);
  }
  if (scanner.layout().format_version() > 1) return tiles;
  for (Tiler tiler(part, scanner, {}); const auto job = tiler.next();) tiles.push_back(job->box);
  return tiles;
}

void check_counts(const Source& source, Frequencies<Integer> of_rows) {
  const store::Contents& contents = source.contents;
  const auto agrees = [&](Group group) {
    return of_rows[group] == (contents.layout.store.keeps(group) ? contents.frequencies[group]
                                                                 : Frequency<Integer>{});
  };
  bool is_sound = std::ranges::all_of(all_groups, agrees);
  if (contents.layout.format_version() > 1) {
    is_sound &= add_up(source.pieces, contents);
  } else {
    Frequency<Integer> curves;
    for (const Box& box : contents.coverage)
      curves += {count_nonsingular(box.region()), count_minimal(box.region())};
    is_sound &= curves == contents.frequencies.total();
  }
  if (is_sound) return;
  throw std::runtime_error(
      source.path.string() +
      " is damaged: its rows disagree with its counts; `ectors verify` tells more");
}

/// Each thread tallies a run of tiles through a connection of its own.
void check_all_counts(const std::vector<Source>& sources, const Scanner& scanner,
                      const Control& control) {
  constexpr std::size_t tiles_at_once = 16;
  struct Part {
    std::size_t source;
    std::vector<Box> tiles;
  };
  std::vector<Part> parts;
  for (std::size_t i = 0; i < sources.size(); ++i) {
    for (const Box& tile : tiles_in(sources[i], sources[i].contents.coverage, scanner)) {
      if (parts.empty() || parts.back().source != i || parts.back().tiles.size() == tiles_at_once)
        parts.push_back({i});
      parts.back().tiles.push_back(tile);
    }
  }
  std::vector<Frequencies<Integer>> tallies(sources.size());
  std::size_t started = 0;
  std::size_t finished = 0;
  ordered_pipeline(
      control.threads,
      [&]() -> std::optional<std::pair<const Part*, std::unique_ptr<store::Reader>>> {
        control.check_interrupt();
        if (started == parts.size()) return std::nullopt;
        const Part& part = parts[started++];
        return std::pair(&part, std::make_unique<store::Reader>(sources[part.source].path));
      },
      [](const auto& job) {
        Frequencies<Integer> tally;
        for (const Box& tile : job.first->tiles) tally += job.second->tally(tile);
        return tally;
      },
      [&](const Frequencies<Integer>& tally) {
        tallies[parts[finished++].source] += tally;
        control.progress(static_cast<double>(finished) / static_cast<double>(parts.size()));
      });
  for (std::size_t i = 0; i < sources.size(); ++i) check_counts(sources[i], tallies[i]);
}

void check_overlap(const Source& owner, const Source& other, const Scanner& scanner,
                   const Control& control) {
  const BoxSet common = owner.owned & other.contents.coverage;
  if (common.empty()) return;
  const auto refuse = [&](const std::string& what) {
    throw std::runtime_error(owner.path.string() + " and " + other.path.string() +
                             " disagree about " + what + "; `ectors verify` tells which is wrong");
  };
  store::Reader first(owner.path);
  store::Reader second(other.path);
  for (const Box& tile : tiles_in(owner, common, scanner)) {
    control.check_interrupt();
    if (const auto curve = first_difference(first.rows_in(tile), second.rows_in(tile)))
      refuse("the curve " + to_string(*curve, tile.dimension()));
  }
  if (owner.contents.coverage == other.contents.coverage &&
      owner.contents.frequencies != other.contents.frequencies)
    refuse("their counts");
}

/// A run of the output that one source has: a box in format 1, and whole pieces in format 2.
struct Copy {
  const Path* path;
  Box box;
  std::vector<store::Piece> pieces;
};

/// In order of position, so that rows are appended and the coverage stays in one piece.
std::vector<Copy> copies_from(const std::vector<Source>& sources, const BoxSet& done) {
  std::vector<Copy> copies;
  for (const Source& source : sources) {
    const BoxSet wanted = source.owned - done;
    const auto start = std::ssize(copies);
    for (const Box& box : wanted) copies.push_back({&source.path, box});
    for (const store::Piece& piece : source.pieces) {
      if (!(BoxSet(piece.box) - wanted).empty()) continue;
      const auto holds_piece = [&](const Copy& copy) {
        return copy.box.contains(piece.box.first());
      };
      std::find_if(copies.begin() + start, copies.end(), holds_piece)->pieces.push_back(piece);
    }
  }
  std::ranges::sort(copies, {}, [](const Copy& copy) { return copy.box.first(); });
  return copies;
}

void copy_rows(const std::vector<Copy>& copies, const Scanner& scanner, store::Writer& writer,
               const Control& control) {
  const bool has_pieces = scanner.layout().format_version() > 1;
  const auto weight = [&](const Copy& copy) {
    return has_pieces ? static_cast<double>(copy.pieces.size()) + cost::least
                      : scanner.workload_of(copy.box).seconds({});
  };
  double total = 0;
  for (const Copy& copy : copies) total += weight(copy);
  // One pass over all the copies, so that the writer never waits for the next to start.
  auto next_copy = copies.begin();
  std::optional<store::Reader> reader;
  TileSource tiles = [] { return std::nullopt; };
  double done = 0;
  double share = 0;
  const auto next_tile = [&] {
    auto tile = tiles();
    for (; !tile && next_copy != copies.end(); tile = tiles()) {
      const Copy& copy = *next_copy++;
      reader.emplace(*copy.path).release_snapshot();
      tiles = has_pieces ? tiles_of(*reader, copy.pieces)
                         : tiles_cut_by(*reader, Tiler(copy.box, scanner, {}));
      done += std::exchange(share, weight(copy) / total);
    }
    if (tile) tile->second = done + share * tile->second;
    return tile;
  };
  for_each_stored_tile(
      next_tile, control,
      [&](Tile& tile) {
        if (!has_pieces) tile.frequencies = counts_from_rows(tile);
        return std::move(tile);
      },
      [&](const Tile& tile) { writer.add(tile); });
}

/// What is wanted of the pieces that another source has in part. No rows could divide their counts.
BoxSet cut_pieces(const std::vector<Copy>& copies) {
  std::vector<Box> wanted;
  std::vector<Box> whole;
  for (const Copy& copy : copies) {
    wanted.push_back(copy.box);
    for (const store::Piece& piece : copy.pieces) whole.push_back(piece.box);
  }
  return BoxSet(wanted) - BoxSet(whole);
}

}  // namespace

store::Contents merge(const Path& out, const std::vector<Path>& inputs,
                      const std::string& arguments, const Control& control) {
  constexpr double checking_share = 0.15;
  store::check_no_writer(out);
  const std::vector<Source> sources = read_sources(out, inputs);
  const auto scanner = scanner_for(sources.front().contents.layout);
  check_all_counts(sources, *scanner, control.part(0, checking_share));
  store::Run run{.arguments = arguments, .without_log = sources.front().path != out};
  for (const Source& source : sources) {
    for (const Source* earlier = sources.data();
         earlier != &source && source.owned != source.contents.coverage; ++earlier) {
      check_overlap(*earlier, source, *scanner, control);
    }
    run.requested = run.requested | source.contents.requested;
    run.engines.insert(source.contents.engines.begin(), source.contents.engines.end());
  }

  store::Writer writer(out, scanner->layout(), control);
  const std::vector<Copy> copies = copies_from(sources, writer.contents().coverage);
  const BoxSet rescanned = scanner->layout().format_version() > 1 ? cut_pieces(copies) : BoxSet();
  const Engine engine = cheaper_engine(rescanned, *scanner);
  if (!rescanned.empty()) run.engines.insert(engine);
  const double copying_share = (rescanned.empty() ? 1 : 0.7) - checking_share;
  writer.perform(run, [&] {
    copy_rows(copies, *scanner, writer, control.part(checking_share, copying_share));
    scan(rescanned, *scanner, engine,
         control.part(checking_share + copying_share, 1 - checking_share - copying_share),
         [&](const Tile& tile) { writer.add(tile); });
  });
  return writer.contents();
}

}  // namespace ectors::jobs
