#include "jobs/verify.hpp"

#include <random>

#include "input/curve_text.hpp"
#include "input/number.hpp"
#include "jobs/stored_tiles.hpp"

namespace ectors {
namespace {

constexpr std::size_t max_failures = 10;

using Failures = std::vector<std::string>;

void append(Failures& failures, const Failures& more) {
  failures.insert(failures.end(), more.begin(), more.end());
  failures.resize(std::min(failures.size(), max_failures));
}

/// By the group law alone: each generator is on the curve and has the order of its invariant, and
/// the first is not a multiple of the last.
bool generators_are_right(const Row& row) {
  const auto& [group, p, points, generators] = row.torsion;
  const std::size_t count = generator_count(group);
  for (std::size_t i = 0; i < count; ++i) {
    const auto& [x, y] = generators[i];
    if (magnitude(x) > max_word_torsion_x || Wide{y} * y != row.curve.cubic(x)) return false;
    if (finite_order(row.curve, generators[i]) != (i + 1 == count ? exponent(group) : 2)) {
      return false;
    }
  }
  return count < 2 ||
         torsion_multiple(row.curve, generators[1], exponent(group) / 2) != generators[0];
}

/// Compares the stored rows of a tile with the true ones.
Failures differences(const std::vector<Row>& stored, const std::vector<Row>& truth) {
  Failures failures;
  auto have = stored.begin();
  auto want = truth.begin();
  const auto fail = [&](const Row& row, const std::string& what) {
    failures.push_back("curve " + to_string(row.curve) + " " + what);
  };
  while ((have != stored.end() || want != truth.end()) && failures.size() < max_failures) {
    if (have == stored.end() || (want != truth.end() && want->curve < have->curve)) {
      fail(*want, "has torsion " + std::string(name(want->torsion.group)) + " but no row");
      ++want;
    } else if (want == truth.end() || have->curve < want->curve) {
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
  Verifier(const Path& path, const VerifyOptions& options) : reader_(path), options_(options) {}

  [[nodiscard]] const Contents& contents() const { return reader_.contents(); }

  [[nodiscard]] Check integrity() const {
    return {"SQLite's integrity check", reader_.integrity_problems()};
  }

  /// Also tallies the rows, for `counts`.
  Check rows(const Control& control) {
    Failures failures;
    for_each_stored_tile(
        reader_, contents().coverage, {contents().store}, control,
        [&](Tile& tile) {
          Failures found = check_rows(tile.rows);
          return std::pair(std::move(found), CountedTile(std::move(tile)));
        },
        [&](const std::pair<Failures, CountedTile>& done) {
          append(failures, done.first);
          tally_ += done.second.frequencies;
          rows_in_coverage_ += std::ssize(done.second.tile.rows);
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
            Integer(contents().coverage.area()) - tally_.total().count);
    compare("the number of rows that the counts call for", contents().expected_rows(),
            rows_in_coverage_);
    if (contents().coverage_overlaps) failures.emplace_back("rectangles of coverage overlap");
    if (reader_.row_count() != rows_in_coverage_) {
      for (const auto& curve : reader_.rows_outside_coverage(max_failures)) {
        failures.push_back("curve " + to_string(curve) + " lies outside coverage");
      }
    }
    return {"frequencies against the rows and coverage", failures};
  }

  /// Uniform over the coverage, or all of it if that is no larger than the sample.
  Check sample() {
    const auto area = static_cast<Word>(contents().coverage.area());
    const Word size = std::min(area, options_.sample_size);
    std::mt19937_64 random(options_.seed);
    Failures failures;
    for (Word i = 0; i < size && failures.size() < max_failures; ++i) {
      const ShortCurve<Word> curve = covered_curve(
          size == area ? i : static_cast<Word>((UnsignedWide{random()} * area) >> 64));
      const Tile stored =
          reader_.read_tile({{curve.a, curve.a}, {curve.b, curve.b}}, contents().store);
      append(failures, differences(stored.rows, true_rows(curve)));
    }
    return {"a sample of " + with_separators(size) + " covered curves, recomputed with no engine",
            failures};
  }

  Check rescan(Engine engine, const Control& control) {
    Failures failures;
    const CostModel model{contents().store, engine};
    const double total = model.seconds(workload_of(contents().coverage));
    double done = 0;
    for (const Rectangle& rectangle : contents().coverage) {
      const auto source = make_source(engine, rectangle, control);
      const double share = model.seconds(workload_of(rectangle)) / total;
      for_each_stored_tile(
          reader_, rectangle, model, control.part(done, share),
          [&](const Tile& tile) {
            return differences(tile.rows, scan_tile(*source, tile.rectangle, model.store).rows);
          },
          [&](const Failures& found) { append(failures, found); });
      done += share;
    }
    return {"all of coverage, recomputed with the " + std::string(name(engine)) + " engine",
            failures};
  }

 private:
  /// The row that the curve should have, if any.
  [[nodiscard]] std::vector<Row> true_rows(const ShortCurve<Word>& curve) const {
    const auto row = compute_row(curve);
    if (!row || (row->torsion.group == Group::trivial && contents().store != Store::all)) return {};
    return {*row};
  }

  [[nodiscard]] Failures check_rows(const std::vector<Row>& rows) const {
    Failures failures;
    for (const Row& row : rows) {
      if (!generators_are_right(row)) {
        append(failures, {"curve " + to_string(row.curve) +
                          " has a generator that is not a point of the stated order"});
      } else if (compute_row(row.curve) != row) {
        append(failures, differences({row}, true_rows(row.curve)));
      }
    }
    return failures;
  }

  /// Assumes that the position is below the area of the coverage.
  [[nodiscard]] ShortCurve<Word> covered_curve(Word position) const {
    auto rectangle = contents().coverage.begin();
    for (; position >= rectangle->area(); ++rectangle) {
      position -= static_cast<Word>(rectangle->area());
    }
    return {rectangle->a.lo + position / rectangle->b.size(),
            rectangle->b.lo + position % rectangle->b.size()};
  }

  Reader reader_;
  VerifyOptions options_;
  Frequencies<Word> tally_;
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
  for (const Engine engine : {Engine::families, Engine::sieve}) {
    if (options.full && verifier.contents().engines != std::set{engine}) engines.push_back(engine);
  }
  const auto seconds = [&](std::optional<Engine> engine) {
    return CostModel{verifier.contents().store, engine}.seconds(
        workload_of(verifier.contents().coverage));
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
