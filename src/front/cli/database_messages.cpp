#include "front/cli/database_messages.hpp"

#include <cstddef>
#include <memory>
#include <stdexcept>
#include <string>

#include "base/number_text.hpp"
#include "front/cli/console.hpp"
#include "front/cli/job.hpp"
#include "front/cli/options.hpp"
#include "front/cli/signals.hpp"
#include "jobs/region/regions.hpp"
#include "output/quantity_report.hpp"
#include "output/scope.hpp"

namespace ectors::cli {

namespace {

void warn_of_missing(const Path& path, const Layout& layout, const BoxSet& wanted,
                     const BoxSet& covered) {
  constexpr std::size_t max_named = 12;
  const BoxSet missing = wanted - covered;
  if (missing.empty()) return;
  const ParameterSpace& space = *layout.space;
  std::string message =
      path.string() +
      " only partly covers the requested region: " + with_separators(space.size(missing)) + " of " +
      with_separators(space.size(wanted)) + " " + std::string(space.words().positions) +
      " are missing, at";
  std::size_t named = 0;
  for (const Box& box : missing) {
    if (named++ < max_named) message += "\n  " + jobs::as_options(box, layout);
  }
  if (named > max_named) {
    message += "\n  and " + std::to_string(named - max_named) + " more " +
               std::string(space.words().boxes);
  }
  warn(message);
}

}  // namespace

void warn_if_partial(const Path& path, const store::Contents& contents) {
  warn_of_missing(path, contents.layout, contents.requested, contents.coverage);
}

std::unique_ptr<jobs::Selection> selection_from(const Arguments& arguments) {
  const jobs::RowChoice choice = row_choice_from(arguments);
  auto selection = std::make_unique<jobs::Selection>(choice);
  warn_of_missing(choice.database, selection->layout(), selection->wanted(), selection->covered());
  if (selection->passes_limits())
    warn("the region's curves with |a| or |b| past 10^18 are missing too: no sweep covers those");
  return selection;
}

void warn_of_omitted_groups(const store::Kind& kind) {
  if (!kind.layout().omits_torsion()) return;
  warn("this database was made with " + kind.options() + ": " +
       output::omitted_groups(kind.layout()) +
       " are counted but not stored, so a curve with no row need not have trivial torsion");
}

void note_advice_for(const OutcomeCounts& counts) {
  if (const std::string advice = output::advice_for(counts); !advice.empty()) note(advice);
}

Split split_from(const Arguments& arguments, const jobs::Selection& selection,
                 std::size_t max_values) {
  if (arguments.has("--by") || arguments.has("--kind"))
    throw InputError("--split does not go with --by or --kind");
  Split split = selection.split(arguments.text("--split"), max_values, Job(arguments).control());
  if (split.by_value.contains({}))
    note(split.column + ": " + output::outcomes_in_words(split.outcomes));
  note_advice_for(split.outcomes);
  warn_of_omitted_groups(selection.kind());
  return split;
}

void note_caveat(const Layout& layout) {
  if (const std::string_view caveat = layout.space->words().caveat; !caveat.empty()) note(caveat);
}

void write_resumably(const Arguments& arguments, const std::function<void()>& write) {
  const std::string resume =
      "run the same command again to resume:\n  ectors " + arguments.command_line;
  defer_signals("interrupted in a long step. What was committed is safe; " + resume);
  try {
    write();
    stop_deferring_signals();
  } catch (const Interrupted&) {
    warn("interrupted. What was finished is saved; " + resume);
    throw;
  } catch (const store::SqliteError& error) {
    if (!error.is_disk_failure()) throw;
    throw std::runtime_error(
        std::string(error.what()) +
        ". What was committed is safe. Free some space or mend the disk, and " + resume);
  }
}

}  // namespace ectors::cli
