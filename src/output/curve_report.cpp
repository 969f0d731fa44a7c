#include "output/curve_report.hpp"

#include <algorithm>
#include <numeric>
#include <span>

#include "base/strings.hpp"
#include "math/curve/notation.hpp"
#include "math/quantity/value.hpp"
#include "math/torsion/rational_torsion.hpp"
#include "output/explain/change_of_model.hpp"
#include "output/point_report.hpp"
#include "output/table_writer.hpp"

namespace ectors::output {
namespace {

Cell maps_cell(const PointedCurve& curve) {
  const auto listed = [](const Point<std::string>& map) {
    return point_cell(map, Format::json).value;
  };
  return json_cell(
      R"({"to":)" + listed(map_text(curve.map_to_weierstrass(), curve.curve().names())) +
      R"(,"from":)" + listed(map_text(curve.map_from_weierstrass(), {"X", "Y"})) + "}");
}

std::string local_table(const Invariants<Integer>& invariants, Format format) {
  std::vector<std::vector<Cell>> rows;
  rows.reserve(invariants.local.size());
  for (const auto& [p, kodaira, exponent, tamagawa, reduction] : invariants.local) {
    rows.push_back({count_cell(p), text_cell(kodaira), count_cell(exponent), count_cell(tamagawa),
                    text_cell(name(reduction))});
  }
  return table_text(format, {"p", "kodaira", "exponent", "tamagawa", "reduction"}, rows);
}

/// "Z/2 x Z/10".
std::string group_name(const std::vector<int>& structure) {
  if (structure.empty()) return "trivial";
  return joined(structure, " x ", [](int n) { return "Z/" + std::to_string(n); });
}

std::string growth_table(const CurveExtras& extras, Format format) {
  if (extras.growth->empty() && format == Format::table)
    return "The torsion grows over no quadratic field.\n";
  std::vector<std::vector<Cell>> rows;
  for (const auto& [d, structure] : *extras.growth)
    rows.push_back(
        {count_cell(d), text_cell(group_name(structure)), json_cell(to_string(Value(structure)))});
  return table_text(format, {"d", "name", "structure"}, rows);
}

/// What follows the fields, for people.
std::string closing_tables(const CurveExtras& extras) {
  return (extras.invariants ? "\n" + local_table(*extras.invariants, Format::table) : "") +
         (extras.growth ? "\n" + growth_table(extras, Format::table) : "");
}

void add_invariants(const RationalCurve& curve, const CurveExtras& extras, Format format,
                    Record& record) {
  record.emplace_back("discriminant", Cell{Cell::Kind::exact, to_string(curve.discriminant())});
  record.emplace_back("j_invariant", Cell{Cell::Kind::exact, to_string(curve.j_invariant())});
  if (extras.growth && format != Format::table)
    record.emplace_back("growth", json_cell(growth_table(extras, Format::json)));
  if (!extras.invariants) return;
  const auto& [a1, a2, a3, a4, a6] = extras.invariants->minimal_model;
  record.emplace_back("minimal_model",
                      text_cell(ainvs_text(Weierstrass<Integer>{a1, a2, a3, a4, a6})));
  record.emplace_back("conductor", count_cell(extras.invariants->conductor));
  record.emplace_back("tamagawa_product", count_cell(extras.invariants->tamagawa_product));
  if (format != Format::table)
    record.emplace_back("local", json_cell(local_table(*extras.invariants, Format::json)));
}

void add_new_fields(const Record& fields, Record& record) {
  for (const auto& field : fields) {
    if (std::ranges::count(record, field.first, &Record::value_type::first) == 0)
      record.push_back(field);
  }
}

std::string quadratic_report(const GivenCurve& curve, const CurveExtras& extras, Format format) {
  const auto& [d, structure, generators] = *extras.over;
  const bool for_people = format == Format::table;
  Record record{{curve.pointed() == nullptr ? "curve" : "weierstrass",
                 text_cell(for_people ? equation_of(curve) : to_string(curve))},
                for_people ? std::pair("field", text_cell("Q(w), where w^2 = " + d))
                           : std::pair("d", Cell{Cell::Kind::number, d}),
                {"name", text_cell(group_name(structure))},
                {"structure", json_cell(to_string(Value(structure)))},
                {"torsion_order", count_cell(std::accumulate(structure.begin(), structure.end(), 1,
                                                             std::multiplies()))},
                {"generators", points_cell(generators, format)}};
  if (curve.pointed() != nullptr)
    record.insert(record.begin(), {"curve", text_cell(curve.pointed()->curve().equation())});
  add_invariants(curve, extras, format, record);
  add_new_fields(extras.added, record);
  return format_record(format, record) + (for_people ? closing_tables(extras) : "");
}

}  // namespace

std::string curve_report(const GivenCurve& curve, const Torsion<Integer>& torsion,
                         const CurveExtras& extras, Format format) {
  if (extras.over) return quadratic_report(curve, extras, format);
  const Group group = torsion.group;
  const Torsion<Rational> given = in_given_coordinates(curve, torsion);
  const auto generators = std::span(given.generators).first(generator_count(group));
  std::vector<Point<Rational>> points;
  std::vector<std::string> orders;
  for (const auto& entry : torsion_points(curve.short_model(), torsion)) {
    points.push_back(curve.from_short(entry.point));
    orders.push_back(std::to_string(entry.order));
  }
  const std::string steps = joined(extras.steps, "\n");

  const bool for_people = format == Format::table;
  const PointWriter writer(curve, format);
  Record record{{"curve", text_cell(for_people ? equation_of(curve) : to_string(curve))},
                {"name", text_cell(name(group))},
                {"structure", json_cell(structure(group))},
                {"torsion_order", count_cell(order(group))},
                {"generators", writer.list(generators)},
                {"good_prime", count_cell(torsion.good_prime)},
                {"points_mod_p", count_cell(torsion.points_mod_p)}};
  if (curve.pointed() != nullptr) {
    record.insert(for_people ? record.begin() + 1 : record.end(),
                  {{"identity", writer.one(std::nullopt)}, {"weierstrass", record[0].second}});
    record[0].second = text_cell(curve.pointed()->curve().equation());
  }
  if (for_people) {
    add_invariants(curve, extras, format, record);
    add_new_fields(extras.added, record);
    return (steps.empty() ? "" : steps + "\n\n") + format_record(format, record) + "\n" +
           point_table(writer, points, orders) + closing_tables(extras);
  }
  record.emplace_back("points", writer.list(points));
  record.emplace_back("point_orders", json_cell("[" + joined(orders, ",") + "]"));
  if (!steps.empty()) record.emplace_back("explanation", text_cell(steps));
  if (!steps.empty() && curve.pointed() != nullptr)
    record.emplace_back("maps", maps_cell(*curve.pointed()));
  add_invariants(curve, extras, format, record);
  add_new_fields(extras.added, record);
  return format_record(format, record);
}

}  // namespace ectors::output
