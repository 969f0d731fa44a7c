#include "math/local/reduce.hpp"
#include "base/strings.hpp"
#include "front/cli/console.hpp"
#include "front/cli/options.hpp"
#include "input/number.hpp"

namespace ectors {
namespace {

int run(const Arguments& arguments) {
  const auto [curve, size_text] = curve_and_last_from(arguments, "Q");
  const Integer q = parse_integer(size_text);
  const ReducedCurve reduced = reduce(curve, q);
  std::vector<std::string> invariants;
  for (const Word n : reduced.invariants) invariants.push_back(std::to_string(n));
  print(format_record(format_from(arguments),
                      {{"q", count_cell(q)},
                       {"p", count_cell(reduced.p)},
                       {"reduction", text_cell(name(reduced.type))},
                       {"order", count_cell(reduced.order)},
                       {"trace", count_cell(reduced.trace)},
                       {"structure", json_cell("[" + joined(invariants, ",") + "]")}}));
  return 0;
}

}  // namespace

Command reduce_command() {
  return {"reduce",
          "Print the group of a curve over the field with Q elements",
          {curve_argument("Q", "a prime or prime power below 2^62"), format_option()},
          {"reduce 2 1 125", "reduce '[0,-1,1,-10,-20]' 11 --format json"},
          run};
}

}  // namespace ectors
