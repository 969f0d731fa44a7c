// What a sweep and a search share: the part of a box that a file lacks is estimated, and then
// scanned into it.
#pragma once

#include <algorithm>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "jobs/region/regions.hpp"
#include "output/row_format.hpp"
#include "store/kind.hpp"

namespace ectors::jobs {

/// What a request comes to.
struct ScanTask {
  Path path;
  /// Nothing if there is no file yet.
  std::optional<store::Contents> existing;
  std::shared_ptr<const store::Kind> kind;
  Box box;
  /// "I/N".
  std::optional<std::string> shard;
  /// By default, the cheaper.
  std::optional<Engine> engine;
  /// Only the plan is wanted.
  bool dry_run = false;
};

struct ScanPlan {
  ScanTask task;
  /// The box, or the shard of it.
  BoxSet wanted;
  BoxSet missing;
  /// How many that has.
  Integer curves;
  /// It keeps the tables that the estimate has built.
  std::shared_ptr<const Scanner> scanner;
  Engine engine = Engine::sieve;
  /// Estimates.
  double rows = 0;
  double bytes = 0;
  double seconds = 0;
  double free_bytes = 0;

  /// The request words these.
  struct Words {
    /// What follows the number of curves, such as "members to score in full".
    std::string work;
    /// Which curves get a row, in one word.
    std::string_view stored;
    /// The other settings, for programs.
    output::Record settings;
    /// More ways to take less of the disk, each after a comma.
    std::string savings;
    /// A warning for when the file covers more than the box.
    std::string beyond_box;
    /// If it is long or large: what a smaller file would cost, as a sentence.
    std::optional<std::string> advice;
  } words;

  /// With room for the log, which holds the latest commits a second time.
  [[nodiscard]] double peak_bytes() const { return bytes + std::min(bytes, 30e6); }
  [[nodiscard]] bool fits_on_disk() const { return peak_bytes() <= free_bytes; }
};

/// Nothing if there is no file yet. Throws if it is of another kind than the named one, or if it is
/// to be written and has a writer.
std::optional<store::Contents> contents_before(const Path& path, std::string_view kind_name,
                                               bool dry_run);

/// Writes nothing, and throws if the file cannot take the task. The forecast takes at most about so
/// many seconds. An estimate has its own and up to two for advice, and must end within two seconds.
ScanPlan plan_scan(const ScanTask& task, int threads, double allowance = 0.9);

/// "about 4.5e+06 rows, 110 MB on disk, 2 s".
std::string cost_in_words(const ScanPlan& plan);

/// For a plan that does not fit on the disk: why, and what to do.
std::string disk_shortage(const ScanPlan& plan);
/// Throws that, unless the plan fits, is forced, or is only a dry run.
void check_fits(const ScanPlan& plan, bool force);

/// The arguments are for the table `runs`. Returns the contents at the end.
store::Contents run_scan(const ScanPlan& plan, const std::string& arguments,
                         const Control& control);

/// The start of a command line that asks for the same, from the options that all requests have.
template <class Options>
std::string scan_command(const std::string& name, const Options& options) {
  return name + " " + as_options(options.region) + " --db " +
         shell_quoted(options.database.string()) +
         (options.curve ? " --curve " + shell_quoted(*options.curve) : "") +
         (options.shard ? " --shard " + shell_quoted(*options.shard) : "");
}

}  // namespace ectors::jobs
