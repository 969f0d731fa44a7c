#include <string>
#include <string_view>
#include <vector>

#include "front/cli/command.hpp"
#include "front/cli/console.hpp"
#include "front/cli/options.hpp"
#include "input/text/family_text.hpp"
#include "math/family/family_summary.hpp"
#include "output/family_report.hpp"

namespace ectors::cli {
namespace {

int family_main(const Arguments& arguments) {
  std::vector<std::string> parameters;
  for (const std::string& list : arguments.all("--parameters")) {
    for (const std::string_view name : split(list, ',')) parameters.emplace_back(name);
  }
  input::Listener listener(arguments.has("--strict"), warn, note);
  const FamilyEquation family =
      input::parse_named_family(joined(arguments.all("CURVE"), " "), parameters, listener);
  print(output::family_report(summary_of(family), format_from(arguments)));
  return 0;
}

}  // namespace

Command family_command() {
  return {
      "family",
      "Print the torsion that every member of a family has",
      {positional("CURVE", "An equation or a list with parameters, and then any definitions", true),
       {.name = "--parameters",
        .value_name = "NAME,...",
        .help = "The parameters, if the coordinates cannot be told from them",
        .many = true},
       strict_option,
       format_option()},
      {"family '[1-t,-t,-t,0,0]'",
       "family 'y^2 + (1-c)xy - by = x^3 - bx^2, b = (2d-1)(d-1), c = b/d'",
       "family 'v^2 = u^3 + ku' --parameters k"},
      family_main};
}

}  // namespace ectors::cli
