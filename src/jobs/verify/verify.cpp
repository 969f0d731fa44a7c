#include "jobs/verify/verify.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <random>
#include <set>
#include <string>
#include <utility>
#include <vector>

#include "base/number_text.hpp"
#include "jobs/ledger.hpp"
#include "jobs/verify/verify_columns.hpp"
#include "search/census/census.hpp"
#include "search/parallel/pipeline.hpp"
#include "search/scan/scan.hpp"
#include "search/space/best_rows.hpp"

namespace ectors::jobs {
namespace {

using Failures = std::vector<std::string>;

void append(Failures& failures, const Failures& more) {
  failures.insert(failures.end(), more.begin(), more.end());
  failures.resize(std::min(failures.size(), max_failures));
}

/// Compares the stored rows of a tile with the true ones.
Failures differences(const std::vector<Row>& stored, const std::vector<Row>& truth,
                     std::size_t dimension) {
  Failures failures;
  auto have = stored.begin();
  auto want = truth.begin();
  const auto fail = [&](const Row& row, const std::string& what) {
    failures.push_back("curve " + to_string(row.position, dimension) + " " + what);
  };
  while ((have != stored.end() || want != truth.end()) && failures.size() < max_failures) {
    if (have == stored.end() || (want != truth.end() && want->position < have->position)) {
      fail(*want, "has torsion " + std::string(name(want->torsion.group)) + " but no row");
      ++want;
    } else if (want == truth.end() || have->position < want->position) {
      fail(*have++, "has a row that it should not have");
    } else {
      if (*have != *want) {
        fail(*have, "has a row that differs from its recomputed one, with torsion " +
                        std::string(name(want->torsion.group)));
      }
      ++have;
      ++want;
    }
  }
  return failures;
}

Failures differences(const Frequencies<Integer>& stored, const Frequencies<Integer>& truth,
                     const std::string& source) {
  Failures failures;
  for (const Group group : all_groups) {
    for (const bool minimal : {false, true}) {
      if (stored[group].of(minimal) == truth[group].of(minimal)) continue;
      failures.push_back(
          std::string(minimal ? "the minimal count of " : "the count of ").append(name(group)) +
          " is " + to_string(stored[group].of(minimal)) + ", but " + source + " " +
          to_string(truth[group].of(minimal)));
    }
  }
  return failures;
}

class Verifier {
 public:
  Verifier(const Path& path, const VerifyOptions& options)
      : reader_(path),
        scanner_(scanner_for(contents().layout)),
        ledger_(Ledger::of(reader_, *scanner_)),
        options_(options) {}

  [[nodiscard]] const Scanner& scanner() const { return *scanner_; }

  [[nodiscard]] const store::Contents& contents() const { return reader_.contents(); }

  [[nodiscard]] Check integrity() const {
    return {"SQLite's integrity check", reader_.integrity_problems()};
  }

  /// Also tallies the rows, for `counts`.
  Check rows(const Control& control) {
    Failures failures;
    const TileSource next = ledger_->tiles_in(contents().coverage);
    ordered_pipeline(
        control.threads,
        [&]() -> std::optional<Tile> {
          control.check_interrupt();
          const auto job = next();
          if (!job) return std::nullopt;
          control.progress(job->share_done);
          return Tile{job->box, reader_.rows_in(job->box)};
        },
        [&](Tile& tile) {
          Failures found = check_rows(tile.rows);
          tile.frequencies = ledger_->counts_of(tile);
          tile.frequencies = with_counts_of_rows(tile, found);
          return std::pair(std::move(found), std::move(tile));
        },
        [&](const std::pair<Failures, Tile>& done) {
          const auto& [found, tile] = done;
          append(failures, found);
          tally_ += tile.frequencies;
          rows_in_coverage_ += std::ssize(tile.rows);
          sample_landmarks(tile.rows);
        });
    return {with_separators(rows_in_coverage_) +
                " rows: generators by the group law, and each row recomputed",
            failures};
  }

  /// The only check of the counts of groups that have no rows, short of a scan.
  [[nodiscard]] std::optional<Check> census(const Control& control) const {
    if (!ledger_->records_counts() || !scanner().has_census()) return std::nullopt;
    return Check{"all fifteen counts against a census of the coverage",
                 differences(contents().frequencies, scanner().count(contents().coverage, control),
                             "the census gives")};
  }

  [[nodiscard]] Check counts() const {
    Failures failures;
    const auto compare = [&](const std::string& what, const Integer& stored, const Integer& found) {
      if (stored != found) {
        failures.push_back(what + " is " + to_string(stored) + ", but the rows and coverage give " +
                           to_string(found));
      }
    };
    append(failures, differences(contents().frequencies, tally_, "the rows and coverage give"));
    if (ledger_->records_counts() && !ledger_->adds_up_to(contents()))
      failures.emplace_back("the table pieces does not add up to the coverage and counts");
    compare("the count of singular pairs", contents().singular_pairs,
            contents().layout.space->size(contents().coverage) - tally_.total().count);
    compare("the number of rows that the counts call for", contents().expected_rows(),
            rows_in_coverage_);
    if (contents().coverage_overlaps) failures.emplace_back("rectangles of coverage overlap");
    if (reader_.row_count() != rows_in_coverage_) {
      for (const auto& curve : reader_.rows_outside_coverage(max_failures)) {
        failures.push_back("curve " + to_string(curve, dimension_) + " lies outside coverage");
      }
    }
    return {"frequencies against the rows and coverage", failures};
  }

  /// Uniform over the coverage, or all of it if that is no larger than the sample.
  Check sample(const Control& control) {
    const Integer area = contents().coverage.volume();
    const auto size = static_cast<Word>(std::min<Integer>(area, options_.sample_size));
    std::mt19937_64 random(options_.seed);
    Failures failures;
    for (Word i = 0; i < size && failures.size() < max_failures; ++i) {
      control.progress(static_cast<double>(i) / static_cast<double>(size));
      const Position curve = size == area ? contents().coverage.position(i)
                                          : contents().coverage.random_position(random);
      append(failures, differences(reader_.rows_in(Box::at(curve, dimension_)), true_rows(curve),
                                   dimension_));
    }
    return {"a sample of " + with_separators(size) + " covered curves, recomputed with no engine",
            failures};
  }

  [[nodiscard]] std::optional<Check> columns(const Control& control) const {
    return check_columns(reader_, options_, control);
  }

  Check rescan(Engine engine, const Control& control) {
    Failures failures;

    Frequencies<Integer> truth;
    scan(contents().coverage, scanner(), engine, control, [&](const Tile& tile) {
      append(failures, differences(reader_.rows_in(tile.box), tile.rows, dimension_));
      truth += tile.frequencies;
    });
    if (failures.empty()) failures = differences(contents().frequencies, truth, "the scan gives");
    return {"all of coverage, recomputed with the " + std::string(name(engine)) + " engine",
            failures};
  }

  /// A file whose counts follow from its rows is for a region that a patient user can sieve, and
  /// any other may be for one that nobody can.
  [[nodiscard]] bool is_too_long_to_sieve() const {
    constexpr double month = 30 * 86'400;
    constexpr double ten_minutes = 600;
    return modelled_seconds(contents().coverage, scanner(), Engine::sieve) >
           (ledger_->records_counts() ? ten_minutes : month);
  }

  /// Sieves a tile's worth of curves around some stored rows, and as many at random.
  Check windows(const Control& control) {
    const BoxSet checked = seeded_windows([&](const Box& window) {
      // Where every member may have torsion, this keeps all the windows to some minutes.
      constexpr double density = 0.01;
      return scanner().workload_of(window).tiles(Engine::sieve, density) <= 1;
    });
    Failures failures;
    scan(checked, scanner(), Engine::sieve, control, [&](const Tile& tile) {
      append(failures, differences(reader_.rows_in(tile.box), tile.rows, dimension_));
    });
    const ParameterSpace& space = *contents().layout.space;
    return {
        "seeded windows, recomputed with the sieve engine: " + std::to_string(landmarks_.size()) +
            " around stored rows and " + std::to_string(max_landmarks) + " at random, with " +
            with_separators(space.size(checked)) + " curves",
        failures,
        "not checked by the sieve: the other " +
            with_separators(space.size(contents().coverage) - space.size(checked)) +
            " curves, which would take " +
            rough_duration(modelled_seconds(contents().coverage, scanner(), Engine::sieve)) +
            " on one thread; --force sieves them all"};
  }

  /// For a search for high rank. With --full the search is run again.
  Check best(const Control& control) {
    const Layout& layout = contents().layout;
    const std::vector<Row> stored = reader_.rows_in(contents().coverage.hull());
    BestRows best(layout);
    const auto add = [&](const Tile& tile) {
      for (const Row& row : tile.rows) best.add(row);
    };
    if (options_.full) {
      scan(contents().coverage, scanner(), Engine::sieve, control, add);
    } else {
      add({{}, stored});
    }
    Failures failures = differences(stored, best.rows(), dimension_);
    if (reader_.row_count() != rows_in_coverage_)
      failures.emplace_back("a row lies outside coverage");
    return {options_.full ? "all of coverage, searched again"
                          : "the rows are not too many, and no two are isomorphic",
            failures};
  }

  /// Where the sieve is the only engine, this is the check that does not rest on it.
  Check plain_windows(const Control& control) {
    constexpr Word window_size = 1024;
    const BoxSet& coverage = contents().coverage;
    const bool is_whole = coverage.volume() <= 2 * Word{max_landmarks} * window_size;
    const BoxSet checked =
        is_whole ? coverage
                 : seeded_windows([](const Box& window) { return window.volume() <= window_size; });
    Failures failures;
    Frequencies<Integer> truth;
    Tiler tiler(checked, scanner());
    ordered_pipeline(
        control.threads,
        [&] {
          control.check_interrupt();
          return tiler.next();
        },
        [&](const TileJob& job) { return std::pair(plain_tile(job.box), job.share_done); },
        [&](const std::pair<Tile, double>& done) {
          append(failures,
                 differences(reader_.rows_in(done.first.box), done.first.rows, dimension_));
          truth += done.first.frequencies;
          control.progress(done.second);
        });
    if (failures.empty())
      failures = differences(ledger_->count(checked, control.part(1, 0)), truth,
                             "the Hensel method gives");
    return {(is_whole ? "all " : "seeded windows of ") +
                with_separators(contents().layout.space->size(checked)) +
                " curves, each by the Hensel method with no sieve",
            failures};
  }

 private:
  static constexpr std::size_t max_landmarks = 100;

  using Fits = std::function<bool(const Box&)>;

  [[nodiscard]] Tile plain_tile(const Box& box) const {
    Tile tile{box};
    static_cast<void>(box.for_each([&](const Position& position) {
      const auto row = scanner().row_at(position);
      if (row) tile.frequencies.add_curve(row->torsion.group, row->minimal);
      if (row && contents().layout.store.keeps(row->torsion.group)) tile.rows.push_back(*row);
      return true;
    }));
    return tile;
  }

  /// Around some stored rows, and at random.
  BoxSet seeded_windows(const Fits& fits) {
    std::vector<Box> boxes;
    for (const Position& row : landmarks_) boxes.push_back(window_at(row, fits));
    while (boxes.size() < landmarks_.size() + max_landmarks)
      boxes.push_back(window_at(contents().coverage.random_position(random_), fits));
    return BoxSet(boxes);
  }

  /// The counts of a piece, where those of the stored groups are taken from its rows.
  [[nodiscard]] Frequencies<Integer> with_counts_of_rows(const Tile& piece,
                                                         Failures& failures) const {
    Frequencies<Integer> counts = frequencies_of(piece.rows);
    for (const Group group : all_groups) {
      if (!contents().layout.store.keeps(group)) counts[group] = piece.frequencies[group];
    }
    if (counts != piece.frequencies)
      failures.push_back("the piece at " + to_string(piece.box.first(), dimension_) +
                         " has other rows than its counts say");
    return counts;
  }

  /// Keeps a uniform sample of the rows so far.
  void sample_landmarks(const std::vector<Row>& rows) {
    auto seen = static_cast<std::uint64_t>(rows_in_coverage_) - rows.size();
    for (const Row& row : rows) {
      const std::size_t place = ++seen <= max_landmarks ? landmarks_.size() : random_() % seen;
      if (seen <= max_landmarks) landmarks_.emplace_back();
      if (place < max_landmarks) landmarks_[place] = row.position;
    }
  }

  /// The largest cube around a covered position that fits.
  [[nodiscard]] Box window_at(const Position& centre, const Fits& fits) const {
    const Box& whole = contents().coverage.box_at(centre);
    Box window = Box::at(centre, dimension_);
    for (Word radius = 1; radius <= max_sweep_coefficient; radius *= 2) {
      Box wider = window;
      for (std::size_t axis = 0; axis < dimension_; ++axis)
        wider[axis] = whole[axis] & Interval<Word>{centre[axis] - radius, centre[axis] + radius};
      if (!fits(wider)) break;
      window = wider;
    }
    return window;
  }

  /// The row that the curve should have, if any.
  [[nodiscard]] std::vector<Row> true_rows(const Position& position) const {
    const auto row = scanner().row_at(position);
    if (!row || !contents().layout.store.keeps(row->torsion.group)) return {};
    return {*row};
  }

  [[nodiscard]] Failures check_rows(const std::vector<Row>& rows) const {
    Failures failures;
    for (const Row& row : rows) {
      if (!scanner().generators_are_right(row)) {
        append(failures, {"curve " + to_string(row.position, dimension_) +
                          " has a generator that is not a point of the stated order"});
      } else if (scanner().row_at(row.position) != row) {
        append(failures, differences({row}, true_rows(row.position), dimension_));
      }
    }
    return failures;
  }

  store::Reader reader_;
  std::unique_ptr<Scanner> scanner_;
  std::unique_ptr<Ledger> ledger_;
  std::size_t dimension_ = scanner_->layout().dimension();
  VerifyOptions options_;
  Frequencies<Integer> tally_;
  Word rows_in_coverage_ = 0;
  std::mt19937_64 random_{options_.seed};
  std::vector<Position> landmarks_;
};

/// A check, and roughly its seconds.
using Step = std::pair<std::function<std::optional<Check>(const Control&)>, double>;

void add_steps_for_sweep(Verifier& verifier, const VerifyOptions& options,
                         std::vector<Step>& steps) {
  const store::Contents& contents = verifier.contents();
  const Scanner& scanner = verifier.scanner();
  steps.emplace_back([&](const Control& /*control*/) { return verifier.counts(); }, cost::least);
  steps.emplace_back(std::bind_front(&Verifier::census, &verifier),
                     2 * scanner.total_workload(contents.coverage).counting_seconds);
  steps.emplace_back(std::bind_front(&Verifier::sample, &verifier),
                     cost::large_curve * static_cast<double>(options.sample_size));
  if (options.full && scanner.engines().size() == 1)
    steps.emplace_back(std::bind_front(&Verifier::plain_windows, &verifier), 20 * cost::tile);
  for (const Engine engine : options.full ? scanner.engines() : std::vector<Engine>()) {
    if (contents.engines == std::set{engine} && scanner.engines().size() > 1) continue;
    if (engine == Engine::sieve && !options.force && verifier.is_too_long_to_sieve()) {
      steps.emplace_back(std::bind_front(&Verifier::windows, &verifier), 200 * cost::tile);
    } else {
      steps.emplace_back(std::bind_front(&Verifier::rescan, &verifier, engine),
                         modelled_seconds(contents.coverage, scanner, engine));
    }
  }
}

}  // namespace

bool verify(const Path& path, const VerifyOptions& options, const Control& control,
            const std::function<void(const Check&)>& report) {
  Verifier verifier(path, options);
  const store::Contents& contents = verifier.contents();
  store::check_size_limit(contents.layout, contents.coverage);
  bool all_passed = true;
  const auto record = [&](const Check& check) {
    report(check);
    all_passed &= check.failures.empty();
  };
  record(verifier.integrity());
  if (!all_passed) return false;

  std::vector<Step> steps{{std::bind_front(&Verifier::rows, &verifier),
                           cost::row * static_cast<double>(contents.expected_rows())}};
  if (contents.layout.nagao) {
    steps.emplace_back(std::bind_front(&Verifier::best, &verifier),
                       options.full
                           ? modelled_seconds(contents.coverage, verifier.scanner(), Engine::sieve)
                           : cost::least);
  } else {
    add_steps_for_sweep(verifier, options, steps);
  }
  steps.emplace_back(std::bind_front(&Verifier::columns, &verifier),
                     cost::tile * static_cast<double>(contents.columns.size()));
  double total = 0;
  for (const auto& step : steps) total += step.second;
  double done = 0;
  for (const auto& [step, seconds] : steps) {
    if (const auto check = step(control.part(done / total, seconds / total))) record(*check);
    done += seconds;
  }
  return all_passed;
}

}  // namespace ectors::jobs
