#include "jobs/annotate.hpp"

#include "base/strings.hpp"
#include "front/cli/console.hpp"
#include "front/cli/database_messages.hpp"
#include "front/cli/job.hpp"
#include "front/cli/options.hpp"
#include "output/number_text.hpp"

namespace ectors::cli {
namespace {

void print_outcomes(const std::vector<jobs::ColumnOutcomes>& columns, output::Format format) {
  std::vector<std::string> headings{"column", "values"};
  for (const Outcome outcome : std::span(all_outcomes).subspan(1)) {
    headings.push_back(format == output::Format::table ? std::string(name(outcome))
                                                       : replaced(name(outcome), " ", "_"));
  }
  output::TableWriter table(format, headings, print);
  OutcomeCounts all;
  for (const auto& [column, outcomes] : columns) {
    all += outcomes;
    std::vector row{output::text_cell(column)};
    for (const Outcome outcome : all_outcomes) row.push_back(output::count_cell(outcomes[outcome]));
    table.add(row);
  }
  table.finish();
  flush_output();
  note_advice_for(all);
}

int annotate_main(const Arguments& arguments) {
  const jobs::Annotator annotator({.path = database_from(arguments),
                                   .region = region_text_from(arguments),
                                   .group = group_from(arguments),
                                   .minimal = arguments.has("--minimal"),
                                   .columns = column_request_from(arguments),
                                   .retry = arguments.has("--retry"),
                                   .arguments = arguments.command_line},
                                  warn);
  note_caveat(selection_from(arguments)->layout());
  const jobs::AnnotationCounts counts = annotator.count(Job(arguments).control());
  note(counts.open_rows == 0 ? "nothing is left to compute"
                             : output::with_separators(counts.open_rows) + " rows to annotate");
  std::vector<jobs::ColumnOutcomes> columns;
  write_resumably(arguments, [&] {
    columns =
        annotator.run(counts, Job(arguments, static_cast<double>(counts.open_rows)).control());
  });
  print_outcomes(columns, format_from(arguments));
  return 0;
}

}  // namespace

Command annotate_command() {
  return {
      "annotate",
      "Compute more about the rows of a database, and keep it in the view `annotated`",
      with_selection_options(
          with_column_options({group_option(),
                               {"--retry", "", "Also compute again the cells that failed"},
                               threads_option(),
                               format_option()})),
      {"annotate curves.db --add conductor,root_number,rank_lower,rank_upper",
       "annotate curves.db --group Z/3 --gp 'analytic_rank=ellanalyticrank(E)[1]' --seconds 10"},
      annotate_main};
}

}  // namespace ectors::cli
