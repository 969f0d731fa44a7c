// A sweep: the part of a region that a database lacks, scanned into it.
#pragma once

#include "ectors/region.hpp"
#include "search/scan/shard.hpp"
#include "store/contents.hpp"

namespace ectors {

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
  /// For the table `runs`.
  std::string arguments;
  /// Only the plan is wanted.
  bool dry_run = false;
};

struct SweepPlan {
  Box box;
  /// That box, or the shard of it.
  BoxSet wanted;
  BoxSet missing;
  Layout layout;
  Engine engine = Engine::sieve;
  /// Estimates.
  double rows = 0;
  double bytes = 0;
  double seconds = 0;
  double free_bytes = 0;

  /// With room for the log, which holds the latest commits a second time.
  [[nodiscard]] double peak_bytes() const { return bytes + std::min(bytes, 30e6); }
  [[nodiscard]] bool fits_on_disk() const { return peak_bytes() <= free_bytes; }
};

/// Checks the request and estimates the work. Writes nothing.
SweepPlan plan_sweep(const SweepRequest& request, int threads);

/// What the same sweep would cost if it left out the common groups, as a sentence. Nothing if it
/// does so already.
std::optional<std::string> advice_on_min_order(const SweepRequest& request, int threads);

/// "about 4.5e+06 rows, 110 MB on disk, 2 s".
std::string cost_in_words(const SweepPlan& plan);

/// Returns the contents at the end.
Contents run_sweep(const SweepRequest& request, const SweepPlan& plan, const Control& control);

}  // namespace ectors
