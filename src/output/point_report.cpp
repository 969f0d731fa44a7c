#include "output/point_report.hpp"

#include "base/strings.hpp"
#include "math/curve/notation.hpp"
#include "output/table_writer.hpp"

namespace ectors::output {

std::string point_table(const PointWriter& writer, const std::vector<Point<Rational>>& points,
                        const std::vector<std::string>& orders) {
  std::vector<std::vector<Cell>> rows{{count_cell(1), writer.one(std::nullopt)}};
  for (std::size_t i = 0; i < points.size(); ++i)
    rows.push_back({{Cell::Kind::number, orders[i]}, writer.one(points[i])});
  return table_text(Format::table, {"order", "point"}, rows);
}

std::string why_infinite(const GivenCurve& curve, int fractional_multiple) {
  if (fractional_multiple == 0) {
    return "no multiple up to the 12th is O, and by Mazur's theorem no finite order is larger";
  }
  const bool own_model = curve.pointed() == nullptr && curve.change_of_model().y_scale == 1 &&
                         curve.change_of_model().x_scale == 1;
  return (fractional_multiple == 1 ? "the point"
                                   : std::to_string(fractional_multiple) + " times the point") +
         " is not integral" +
         (own_model ? "" : " on the short model " + to_string(curve.short_model())) +
         ", but by Nagell-Lutz every torsion point is";
}

std::string point_report(const Cell& point, std::optional<Word> order, const std::string& reason,
                         bool shows_point, Format format) {
  if (format != Format::table) {
    return format_record(format, {{"point", point},
                                  {"order", order ? count_cell(*order) : text_cell("infinite")},
                                  {"reason", order ? Cell{} : text_cell(reason)}});
  }
  if (shows_point) return point.value + "\n";
  return order ? "order " + std::to_string(*order) + "\n" : "order infinite: " + reason + "\n";
}

std::string reduction_report(const RationalCurve& curve, const ReducedCurve& reduced,
                             const ReductionExtras& extras, Format format) {
  const auto invariants = joined(reduced.invariants, ",", [](Word n) { return std::to_string(n); });
  Record record{{"q", count_cell(pow(reduced.p, reduced.degree))},
                {"p", count_cell(reduced.p)},
                {"reduction", text_cell(name(reduced.type))},
                {"order", count_cell(reduced.order)},
                {"trace", count_cell(reduced.trace)},
                {"structure", json_cell("[" + invariants + "]")}};
  if (extras.model) record.emplace_back("model", text_cell(to_string(*extras.model)));
  if (!extras.points) return format_record(format, record);

  std::vector<Point<Rational>> points;
  std::vector<std::string> orders;
  for (const auto& [point, order] : *extras.points) {
    points.push_back({point.x, point.y});
    orders.push_back(std::to_string(order));
  }
  const PointWriter writer(curve, format);
  if (format == Format::table)
    return format_record(format, record) + "\n" + point_table(writer, points, orders);
  record.emplace_back("points", writer.list(points));
  record.emplace_back("point_orders", json_cell("[" + joined(orders, ",") + "]"));
  return format_record(format, record);
}

std::string rank_report(const GivenCurve& curve, const Rank<Rational>& rank,
                        const std::string& steps, Format format) {
  const auto& [lower, upper, points] = static_cast<const RankBounds<Rational>&>(rank);
  Record record{{"lower", count_cell(lower)}, {"upper", count_cell(upper)}};
  if (lower == upper || format != Format::table)
    record.emplace_back("rank", lower == upper ? count_cell(lower) : Cell{});
  record.emplace_back("points", PointWriter(curve, format).list(points));
  if (!steps.empty() && format != Format::table)
    record.emplace_back("explanation", text_cell(trimmed(steps)));
  record.emplace_back("method", text_cell(rank.method));
  const bool is_proved = rank.assumes.empty();
  if (format == Format::table) {
    record.emplace_back(
        "assumes",
        text_cell(is_proved ? "nothing" : joined(rank.assumes, ", ") + ", for the upper bound"));
  } else {
    record.emplace_back(
        "assumes", json_cell(is_proved ? "[]" : "[\"" + joined(rank.assumes, "\",\"") + "\"]"));
  }
  return (format == Format::table ? steps : "") + format_record(format, record);
}

}  // namespace ectors::output
