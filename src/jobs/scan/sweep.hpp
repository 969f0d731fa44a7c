// A sweep: the part of a region that a database lacks, scanned into it.
#pragma once

#include <memory>

#include "base/namespaces.hpp"
#include "ectors/region.hpp"
#include "input/text/remarks.hpp"
#include "jobs/scan/nagao.hpp"
#include "search/scan/shard.hpp"
#include "store/contents.hpp"

namespace ectors::jobs {

struct SweepRequest {
  Path path;
  RegionText region;
  /// With parameters, one for each of the region's ranges. By default, the database's.
  std::optional<std::string> curve;
  /// By default, what the database already stores.
  std::optional<Store> store;

  /// By default, the cheaper.
  std::optional<Engine> engine;
  std::optional<Shard> shard;
  /// No rows for the members that have just the generic group.
  bool exceptional = false;
  /// For the table `runs`.
  std::string arguments;
  /// Only the plan is wanted.
  bool dry_run = false;
  /// Even if the disk looks too small.
  bool force = false;
  /// If there is one, the sweep is a search for high rank.
  std::optional<NagaoRequest> nagao;
  /// It hears how the curve is read.
  input::Listener listener;
};

// The values of its options. Each throws InputError.
Store parse_min_order(std::string_view text);
/// Nothing for "auto".
std::optional<Engine> parse_engine(std::string_view text);
Shard parse_shard(std::string_view text);

/// The command line that asks for the same, less the program's name.
std::string as_command(const SweepRequest& request);

struct SweepPlan {
  Box box;
  /// That box, or the shard of it.
  BoxSet wanted;
  BoxSet missing;
  /// How many that has.
  Integer curves;
  Layout layout;
  /// It keeps the tables that the estimate has built.
  std::shared_ptr<const Scanner> scanner;
  Engine engine = Engine::sieve;
  /// Estimates.
  double rows = 0;
  double bytes = 0;
  double seconds = 0;
  double free_bytes = 0;
  /// If it is long or large: what it would cost to leave out the common groups, as a sentence.
  std::optional<std::string> advice;

  /// With room for the log, which holds the latest commits a second time.
  [[nodiscard]] double peak_bytes() const { return bytes + std::min(bytes, 30e6); }
  [[nodiscard]] bool fits_on_disk() const { return peak_bytes() <= free_bytes; }
};

/// Checks the request and estimates the work. Writes nothing, and throws if the sweep is not to
/// start.
SweepPlan plan_sweep(const SweepRequest& request, const Control& control);

/// For a plan that does not fit on the disk: why, and what to do.
std::string disk_shortage(const SweepPlan& plan);

/// "about 4.5e+06 rows, 110 MB on disk, 2 s".
std::string cost_in_words(const SweepPlan& plan);

/// Returns the contents at the end.
store::Contents run_sweep(const SweepRequest& request, const SweepPlan& plan,
                          const Control& control);

}  // namespace ectors::jobs
