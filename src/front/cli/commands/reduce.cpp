#include "math/local/reduce.hpp"
#include "base/strings.hpp"
#include "front/cli/console.hpp"
#include "front/cli/options.hpp"
#include "input/number.hpp"
#include "math/curve/notation.hpp"
#include "math/local/modular_curve.hpp"
#include "output/table_writer.hpp"

namespace ectors {
namespace {

void print_with_points(Record record, const std::vector<TorsionPoint<Word>>& points,
                       Format format) {
  if (format == Format::table) {
    print(format_record(format, record) + "\n");
    TableWriter table(format, {"order", "point"}, print);
    table.add({count_cell(1), text_cell("O")});
    for (const auto& [point, order] : points)
      table.add({count_cell(order), text_cell(to_string(Point<Rational>{point.x, point.y}))});
    return table.finish();
  }
  std::vector<Point<Rational>> listed;
  std::vector<std::string> orders;
  for (const auto& [point, order] : points) {
    listed.push_back({point.x, point.y});
    orders.push_back(std::to_string(order));
  }
  record.emplace_back("points", json_cell(to_json(listed)));
  record.emplace_back("point_orders", json_cell("[" + joined(orders, ",") + "]"));
  print(format_record(format, record));
}

int reduce_main(const Arguments& arguments) {
  const auto [curve, size_text] = curve_and_last_from(arguments, "Q");
  const Integer q = parse_integer(size_text);
  const ReducedCurve reduced = reduce(curve, q);
  std::vector<std::string> invariants;
  for (const Word n : reduced.invariants) invariants.push_back(std::to_string(n));
  const Format format = format_from(arguments);
  const auto other = other_model_at(curve, reduced.p);
  if (other)
    log(Level::note, "the model as given is not minimal at " + std::to_string(reduced.p) +
                         ", so this reduces " + equation_of(*other));
  Record record{{"q", count_cell(q)},
                {"p", count_cell(reduced.p)},
                {"reduction", text_cell(name(reduced.type))},
                {"order", count_cell(reduced.order)},
                {"trace", count_cell(reduced.trace)},
                {"structure", json_cell("[" + joined(invariants, ",") + "]")}};
  if (other) record.emplace_back("model", text_cell(to_string(*other)));
  if (!arguments.has("--points")) {
    print(format_record(format, record));
    return 0;
  }
  if (reduced.degree > 1)
    throw InputError("--points needs a prime, and " + to_string(q) + " is a power of one");
  print_with_points(record, ModularCurve(other.value_or(curve), q).points(), format);
  return 0;
}

}  // namespace

Command reduce_command() {
  return {
      "reduce",
      "Print the group of a curve over the field with Q elements",
      {curve_argument("Q", "a prime or prime power below 2^62"),
       {"--points", "", "List the points over a small prime field, with their orders"},
       format_option()},
      {"reduce 2 1 125", "reduce 1 6 11 --points", "reduce '[0,-1,1,-10,-20]' 11 --format json"},
      reduce_main};
}

}  // namespace ectors
