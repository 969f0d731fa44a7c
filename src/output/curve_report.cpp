#include "output/curve_report.hpp"

#include "base/strings.hpp"
#include "math/curve/notation.hpp"
#include "math/torsion/rational_torsion.hpp"
#include "output/table_writer.hpp"

namespace ectors {
namespace {

std::string point_table(const std::vector<Point<Rational>>& points,
                        const std::vector<std::string>& orders) {
  std::string text;
  TableWriter table(Format::table, {"order", "point"},
                    [&](std::string_view part) { text += part; });
  table.add({count_cell(1), text_cell("O")});
  for (std::size_t i = 0; i < points.size(); ++i) {
    table.add({{Cell::Kind::number, orders[i]}, text_cell(to_string(points[i]))});
  }
  table.finish();
  return text;
}

}  // namespace

std::string curve_report(const RationalCurve& curve, const Torsion<Integer>& torsion,
                         const Explanation* explanation, Format format) {
  const Group group = torsion.group;
  const Torsion<Rational> given = in_given_coordinates(curve, torsion);
  const auto generators = std::span(given.generators).first(generator_count(group));
  std::vector<Point<Rational>> points;
  std::vector<std::string> orders;
  for (const auto& entry : torsion_points(curve.short_model(), torsion)) {
    points.push_back(curve.from_short(entry.point));
    orders.push_back(std::to_string(entry.order));
  }
  const std::string steps = explanation != nullptr ? joined(explanation->lines(), "\n") : "";

  const bool for_people = format == Format::table;
  Record record{{"curve", text_cell(for_people ? equation_of(curve) : to_string(curve))},
                {"name", text_cell(name(group))},
                {"structure", json_cell(structure(group))},
                {"torsion_order", count_cell(order(group))},
                {"generators",
                 for_people ? text_cell(to_string(generators)) : json_cell(to_json(generators))},
                {"good_prime", count_cell(torsion.good_prime)},
                {"points_mod_p", count_cell(torsion.points_mod_p)}};
  if (for_people) {
    return (steps.empty() ? "" : steps + "\n\n") + format_record(format, record) + "\n" +
           point_table(points, orders);
  }
  record.emplace_back("points", json_cell(to_json(points)));
  record.emplace_back("point_orders", json_cell("[" + joined(orders, ",") + "]"));
  if (!steps.empty()) record.emplace_back("explanation", text_cell(steps));
  return format_record(format, record);
}

}  // namespace ectors
