#include "jobs/region/list.hpp"
#include "front/cli/console.hpp"
#include "front/cli/job.hpp"
#include "front/cli/options.hpp"
#include "input/text/group_text.hpp"
#include "search/census/listing.hpp"

namespace ectors::cli {
namespace {

int list_main(const Arguments& arguments) {
  const Region region = jobs::plane_region(region_text_from(arguments));
  const Group group = input::parse_group(arguments.text("--group"));
  const ListOptions options{
      .minimal_only = arguments.has("--minimal"),
      .limit = number_from(arguments, "--limit", {1, INT64_MAX}).value_or(INT64_MAX),
      .pause = flush_output};
  jobs::AddedColumns added(column_request_from(arguments), {"a", "b"});
  const Job job(arguments, Job::Kind::search);
  jobs::print_list(region, group, options, added, format_from(arguments), job.control(), print);
  return 0;
}

}  // namespace

Command list_command() {
  return {"list",
          "Print every curve of a region that has one group, by height",
          with_region_options(with_column_options(
              {{"--group", "G", "The group, such as Z/7, Z2xZ8 or [2,8]", {}, true},
               minimal_option,
               {"--limit", "N", "Stop after N curves"},
               threads_option,
               format_option()})),
          {"list --bound 1e6 --group Z/7", "list --height 1e60 --group Z2xZ8 --minimal --limit 5",
           "list --height 1e30 --group Z/7 --minimal --add minimal_model,conductor"},
          list_main};
}

}  // namespace ectors::cli
