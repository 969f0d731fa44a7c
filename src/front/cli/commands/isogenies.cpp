#include <optional>

#include "front/cli/command.hpp"
#include "front/cli/console.hpp"
#include "front/cli/options.hpp"
#include "math/quantity/facts.hpp"
#include "output/isogeny_report.hpp"
#include "output/plot/gnuplot.hpp"
#include "output/plot/isogeny_graph.hpp"

namespace ectors::cli {
namespace {

int isogenies_main(const Arguments& arguments) {
  std::optional<output::Picture> picture;
  if (arguments.has("--output"))
    picture.emplace(arguments.text("--output"), arguments.given("--size"));
  if (arguments.has("--size") && !picture) throw InputError("--size goes only with -o FILE");
  const Isogenies found =
      with_minimal_models(CurveFacts(curve_argument_from(arguments)).isogeny_class());
  if (picture) picture->draw(output::isogeny_graph(found, picture->canvas()));
  print(output::isogeny_report(found, format_from(arguments)));
  return 0;
}

}  // namespace

Command isogenies_command() {
  return {"isogenies",
          "Print the isogeny class of a curve, with the torsion of each member",
          {curve_argument(),
           {"-o,--output", "FILE", "Also draw its graph: .svg, .png or .pdf"},
           size_option,
           identity_option,
           strict_option,
           format_option()},
          {"isogenies '[1,0,0,-1070,7812]'", "isogenies -43 166 -o class.svg"},
          isogenies_main};
}

}  // namespace ectors::cli
