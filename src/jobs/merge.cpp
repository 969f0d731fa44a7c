#include "jobs/merge.hpp"

#include "jobs/stored_tiles.hpp"
#include "store/writer.hpp"

namespace ectors {
namespace {

struct Source {
  Path path;
  Contents contents;
  /// The part of its coverage that no earlier source has.
  BoxSet owned;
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
  BoxSet covered;
  for (Source& source : sources) {
    check_same_layout(source.path, source.contents.layout, sources.front().contents.layout);
    source.owned = source.contents.coverage - covered;
    covered = covered | source.owned;
  }
  check_size_limit(covered);
  return sources;
}

void check_counts(const Source& source, const Subject& subject, const Control& control) {
  Reader reader(source.path);
  const Contents& contents = reader.contents();
  Frequencies<Integer> found;
  Word rows = 0;
  for_each_stored_tile(
      reader, Tiler(contents.coverage, subject, {}), control,
      [&](Tile& tile) { return counted(subject, tile); },
      [&](const Tile& tile) {
        found += tile.frequencies;
        rows += std::ssize(tile.rows);
      });
  if (found == contents.frequencies && rows == contents.expected_rows()) return;
  throw std::runtime_error(
      source.path.string() +
      " is damaged: its rows disagree with its counts; `ectors verify` tells more");
}

void check_overlap(const Source& owner, const Source& other, const Subject& subject,
                   const Control& control) {
  const BoxSet common = owner.owned & other.contents.coverage;
  if (common.empty()) return;
  Reader first(owner.path);
  Reader second(other.path);
  for_each_stored_tile(
      first, Tiler(common, subject, {}), control, [](Tile& tile) { return std::move(tile); },
      [&](const Tile& tile) {
        if (const auto curve = first_difference(tile.rows, second.rows_in(tile.box))) {
          throw std::runtime_error(
              owner.path.string() + " and " + other.path.string() + " disagree about the curve " +
              to_string(*curve, tile.box.dimension()) + "; `ectors verify` tells which is wrong");
        }
      });
}

void check_sources(const std::vector<Source>& sources, const Subject& subject,
                   const Control& control) {
  const double share = 1 / static_cast<double>(sources.size());
  for (std::size_t i = 0; i < sources.size(); ++i) {
    const double start = share * static_cast<double>(i);
    check_counts(sources[i], subject, control.part(start, share));
    if (sources[i].owned == sources[i].contents.coverage) continue;
    for (std::size_t earlier = 0; earlier < i; ++earlier) {
      check_overlap(sources[earlier], sources[i], subject, control.part(start + share, 0));
    }
  }
}

/// In order of position, so that rows are appended and the coverage stays in one piece.
void copy_rows(const std::vector<Source>& sources, const Subject& subject, Writer& writer,
               const Control& control) {
  std::vector<std::pair<Box, const Path*>> parts;
  double total = 0;
  for (const Source& source : sources) {
    for (const Box& box : source.owned - writer.contents().coverage) {
      parts.emplace_back(box, &source.path);
      total += subject.workload_of(box).seconds({});
    }
  }
  std::ranges::sort(parts, {}, [](const auto& part) { return part.first.first(); });
  double done = 0;
  for (const auto& [box, path] : parts) {
    Reader reader(*path);
    reader.release_snapshot();
    const double share = subject.workload_of(box).seconds({}) / total;
    for_each_stored_tile(
        reader, Tiler(box, subject, {}), control.part(done, share),
        [&](Tile& tile) { return counted(subject, tile); },
        [&](const Tile& tile) { writer.add(tile); });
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
  const auto subject = subject_of(sources.front().contents.layout);
  check_sources(sources, *subject, control.part(0, checking_share));
  Run run{arguments};
  for (const Source& source : sources) {
    run.requested = run.requested | source.contents.requested;
    run.engines.insert(source.contents.engines.begin(), source.contents.engines.end());
  }
  Writer writer(out, subject->layout(), control);
  writer.perform(run, [&] {
    copy_rows(sources, *subject, writer, control.part(checking_share, 1 - checking_share));
  });
  return writer.contents();
}

}  // namespace ectors
