#include "jobs/verify.hpp"

#include <random>

#include "jobs/stored_tiles.hpp"
#include "output/number_text.hpp"

namespace ectors {
namespace {

constexpr std::size_t max_failures = 10;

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

class Verifier {
 public:
  Verifier(const Path& path, const VerifyOptions& options)
      : reader_(path), subject_(subject_of(contents().layout)), options_(options) {}

  [[nodiscard]] const Subject& subject() const { return *subject_; }

  [[nodiscard]] const Contents& contents() const { return reader_.contents(); }

  [[nodiscard]] Check integrity() const {
    return {"SQLite's integrity check", reader_.integrity_problems()};
  }

  /// Also tallies the rows, for `counts`.
  Check rows(const Control& control) {
    Failures failures;
    for_each_stored_tile(
        reader_, Tiler(contents().coverage, subject(), {}), control,
        [&](Tile& tile) {
          Failures found = check_rows(tile.rows);
          return std::pair(std::move(found), counted(subject(), tile));
        },
        [&](const std::pair<Failures, Tile>& done) {
          append(failures, done.first);
          tally_ += done.second.frequencies;
          rows_in_coverage_ += std::ssize(done.second.rows);
        });
    return {with_separators(rows_in_coverage_) +
                " rows: generators by the group law, and each row recomputed",
            failures};
  }

  [[nodiscard]] Check counts() const {
    Failures failures;
    const auto compare = [&](const std::string& what, const Integer& stored, const Integer& found) {
      if (stored != found) {
        failures.push_back(what + " is " + to_string(stored) + ", but the rows and coverage give " +
                           to_string(found));
      }
    };
    for (const Group group : all_groups) {
      compare("the count of " + std::string(name(group)), contents().frequencies[group].count,
              tally_[group].count);
      compare("the minimal count of " + std::string(name(group)),
              contents().frequencies[group].minimal_count, tally_[group].minimal_count);
    }
    compare("the count of singular pairs", contents().singular_pairs,
            contents().coverage.volume() - tally_.total().count);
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
  Check sample() {
    const auto area = static_cast<Word>(contents().coverage.volume());
    const Word size = std::min(area, options_.sample_size);
    std::mt19937_64 random(options_.seed);
    Failures failures;
    for (Word i = 0; i < size && failures.size() < max_failures; ++i) {
      const Position curve = contents().coverage.position(
          size == area ? i : static_cast<Word>((UnsignedWide{random()} * area) >> 64));
      append(failures, differences(reader_.rows_in(Box::at(curve, dimension_)), true_rows(curve),
                                   dimension_));
    }
    return {"a sample of " + with_separators(size) + " covered curves, recomputed with no engine",
            failures};
  }

  Check rescan(Engine engine, const Control& control) {
    Failures failures;
    const double total = subject().total_workload(contents().coverage).seconds(engine);
    double done = 0;
    for (const Box& box : contents().coverage) {
      const TileScanner scanner = subject().scanner(engine, box, control);
      const double share = subject().workload_of(box).seconds(engine) / total;
      for_each_stored_tile(
          reader_, Tiler(box, subject(), engine), control.part(done, share),
          [&](const Tile& tile) {
            return differences(tile.rows, scanner(tile.box).rows, dimension_);
          },
          [&](const Failures& found) { append(failures, found); });
      done += share;
    }
    return {"all of coverage, recomputed with the " + std::string(name(engine)) + " engine",
            failures};
  }

 private:
  /// The row that the curve should have, if any.
  [[nodiscard]] std::vector<Row> true_rows(const Position& position) const {
    const auto row = subject().row_at(position);
    if (!row || !contents().layout.store.keeps(row->torsion.group)) return {};
    return {*row};
  }

  [[nodiscard]] Failures check_rows(const std::vector<Row>& rows) const {
    Failures failures;
    for (const Row& row : rows) {
      if (!subject().generators_are_right(row)) {
        append(failures, {"curve " + to_string(row.position, dimension_) +
                          " has a generator that is not a point of the stated order"});
      } else if (subject().row_at(row.position) != row) {
        append(failures, differences({row}, true_rows(row.position), dimension_));
      }
    }
    return failures;
  }

  Reader reader_;
  std::unique_ptr<Subject> subject_;
  std::size_t dimension_ = subject_->layout().dimension();
  VerifyOptions options_;
  Frequencies<Integer> tally_;
  Word rows_in_coverage_ = 0;
};

}  // namespace

bool verify(const Path& path, const VerifyOptions& options, const Control& control,
            const std::function<void(const Check&)>& report) {
  Verifier verifier(path, options);
  check_size_limit(verifier.contents().coverage);
  bool all_passed = true;
  const auto record = [&](const Check& check) {
    report(check);
    all_passed &= check.failures.empty();
  };
  record(verifier.integrity());
  if (!all_passed) return false;

  std::vector<Engine> engines;
  for (const Engine engine : verifier.subject().engines()) {
    if (options.full && verifier.contents().engines != std::set{engine}) engines.push_back(engine);
  }
  const auto seconds = [&](std::optional<Engine> engine) {
    return verifier.subject().total_workload(verifier.contents().coverage).seconds(engine);
  };
  double total = seconds(std::nullopt);
  for (const Engine engine : engines) total += seconds(engine);

  double done = seconds(std::nullopt) / total;
  record(verifier.rows(control.part(0, done)));
  record(verifier.counts());
  record(verifier.sample());
  for (const Engine engine : engines) {
    record(verifier.rescan(engine, control.part(done, seconds(engine) / total)));
    done += seconds(engine) / total;
  }
  return all_passed;
}

}  // namespace ectors
