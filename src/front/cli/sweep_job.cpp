#include "front/cli/sweep_job.hpp"

#include "base/number_text.hpp"
#include "base/strings.hpp"
#include "front/cli/console.hpp"
#include "front/cli/database_messages.hpp"
#include "front/cli/job.hpp"
#include "front/cli/options.hpp"
#include "jobs/read/query.hpp"
#include "output/frequency_report.hpp"
#include "search/sieve/sieve_kernel.hpp"

namespace ectors::cli {
namespace {

std::string estimate_in_words(const jobs::SweepPlan& plan) {
  if (plan.missing.empty()) return "nothing to scan: the database already covers the region";
  if (plan.layout.nagao) {
    return with_separators(plan.curves) + " members to score" +
           (plan.layout.nagao->cutoffs.empty() ? " in full: " : " in stages: ") +
           jobs::cost_in_words(plan);
  }
  return with_separators(plan.curves) + " curves to scan with the " +
         std::string(name(plan.engine)) + " engine: " + jobs::cost_in_words(plan);
}

void print_estimate(const jobs::SweepPlan& plan, output::Format format) {
  if (format == output::Format::table) return print(estimate_in_words(plan) + "\n");
  const auto whole = [](double n) { return output::count_cell(Integer::from(fmpz_set_d, n)); };
  output::Record record({{"curves", output::count_cell(plan.curves)},
                         {"engine", output::text_cell(released_name(plan.engine))},
                         {"rows", whole(plan.rows)},
                         {"bytes", whole(plan.bytes)},
                         {"seconds", output::real_cell(plan.seconds, 3)},
                         {"store", output::text_cell(name(plan.layout.store))},
                         {"free_bytes", whole(plan.free_bytes)},
                         {"min_order", output::count_cell(plan.layout.store.min_order)}});
  if (const auto& settings = plan.layout.nagao) {
    record.insert(record.end(),
                  {{"best", output::count_cell(settings->best)},
                   {"primes", output::count_cell(settings->primes)},
                   {"cutoffs", {output::Cell::Kind::exact, cutoffs_text(settings->cutoffs)}}});
  }
  print(output::format_record(format, record));
}

void print_best(const Path& path, const Layout& layout, output::Format format) {
  const std::string key = '"' + joined(layout.axes(), "\", \"") + '"';
  const store::Reader reader(path);
  jobs::run_query(&reader,
                  format == output::Format::table
                      ? "SELECT " + key + ", structure, printf('%.6f', score) AS score FROM best"
                      : "SELECT * FROM best",
                  false, format, print, warn, note);
  flush_output();
  note(jobs::nagao_caveat(*layout.nagao));
}

}  // namespace

std::vector<Option> with_sweep_options(std::vector<Option> others) {
  others.insert(
      others.end(),
      {{"--shard", "I/N", "Scan only part I of N, counted from 0; give each part its own --db"},
       {"--dry-run", "", "Only estimate the rows, disk space and time"},
       {"--force", "", "Start even if the disk looks too small"},
       {"--vector-target", "NAME", "The widest instruction set for the sieve, such as AVX2"},
       strict_option(),
       threads_option(),
       format_option()});
  return others;
}

jobs::SweepRequest sweep_request_from(const Arguments& arguments,
                                      const std::string& usual_database) {
  jobs::SweepRequest request{.path = arguments.text("--db", usual_database),
                             .region = region_text_from(arguments),
                             .curve = arguments.given("--curve"),
                             .arguments = arguments.command_line,
                             .dry_run = arguments.has("--dry-run"),
                             .force = arguments.has("--force"),
                             .listener = listener_from(arguments)};
  if (arguments.has("--shard")) request.shard = jobs::parse_shard(arguments.text("--shard"));
  return request;
}

std::optional<store::Contents> run_sweep_job(const Arguments& arguments,
                                             const jobs::SweepRequest& request) {
  if (arguments.has("--vector-target")) limit_vector_target(arguments.text("--vector-target"));
  const jobs::SweepPlan plan = jobs::plan_sweep(request, {threads_from(arguments)});
  if (request.dry_run) {
    print_estimate(plan, format_from(arguments));
    flush_output();
    if (!plan.fits_on_disk()) warn(jobs::disk_shortage(plan));
    if (plan.fits_on_disk() && plan.advice) log(Level::note, *plan.advice);
    return std::nullopt;
  }

  log(Level::note, estimate_in_words(plan));
  if (plan.advice) log(Level::note, *plan.advice);
  if (plan.engine == Engine::sieve) {
    log(Level::detail, "vector target: " + std::string(best_sieve_kernel().target));
  }

  const Job job(arguments, static_cast<double>(plan.curves));
  store::Contents contents;
  write_resumably(arguments, [&] { contents = jobs::run_sweep(request, plan, job.control()); });
  log(Level::note, request.path.string() + " is done after " + rough_duration(job.seconds()));
  if (!(contents.coverage - plan.box).empty()) {
    warn(request.nagao
             ? "these are the best of the whole database, which covers more than this region"
             : "the table counts the whole database, which covers more than this region. For the "
               "region "
               "alone:\n  ectors stats " +
                   shell_quoted(request.path.string()) + " " + jobs::as_options(request.region));
  }
  if (!request.shard) warn_if_partial(request.path, contents);
  return contents;
}

void print_result(const Path& path, const store::Contents& contents, const Arguments& arguments) {
  if (contents.layout.nagao) return print_best(path, contents.layout, format_from(arguments));
  output::report_frequencies(contents.frequencies,
                             output::Scope::of_boxes(contents.coverage, contents.layout, false),
                             format_from(arguments), print);
}

}  // namespace ectors::cli
