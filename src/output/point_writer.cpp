#include "output/point_writer.hpp"

#include "base/strings.hpp"
#include "math/curve/notation.hpp"

namespace ectors::output {
namespace {

Cell json_point(const ProjectivePoint& point) {
  const auto& [x, y, z] = point.coordinates;
  std::string json = "[\"" + to_string(x) + "\",\"" + to_string(y);
  if (!point.is_affine()) json += "\",\"0";
  if (point.branch) json += "\",\"" + to_string(*point.branch);
  return {Cell::Kind::json, json + "\"]"};
}

/// `cell_of` writes one point.
template <class Points, class CellOf>
Cell list_cell(const Points& points, bool for_people, const CellOf& cell_of) {
  const std::string text = joined(points, for_people ? ", " : ",",
                                  [&](const auto& point) { return cell_of(point).value; });
  return for_people ? text_cell(text.empty() ? "none" : text)
                    : Cell{Cell::Kind::json, "[" + text + "]"};
}

}  // namespace

Cell point_cell(const Point<std::string>& point, Format format) {
  return format == Format::table ? text_cell("(" + point.x + ", " + point.y + ")")
                                 : json_cell(R"([")" + point.x + R"(",")" + point.y + R"("])");
}

Cell points_cell(std::span<const Point<std::string>> points, Format format) {
  return list_cell(points, format == Format::table,
                   [&](const auto& point) { return point_cell(point, format); });
}

Cell PointWriter::one(const CurvePoint<Rational>& point) const {
  if (given_ == nullptr && !point) return text_cell("O");
  const ProjectivePoint image = given_ == nullptr ? ProjectivePoint{{point->x, point->y, 1}}
                                                  : given_->from_weierstrass(point);
  if (!for_people_) return json_point(image);
  const auto& [x, y, z] = image.coordinates;
  if (image.is_affine()) return text_cell(to_string(Point<Rational>{x, y}));
  const std::string text = "[" + joined({to_string(x), to_string(y), "0"}, ":") + "]";
  return text_cell(image.branch ? text + " where " + given_->curve().names()[x == 0 ? 0 : 1] +
                                      " = " + to_string(*image.branch)
                                : text);
}

Cell PointWriter::list(std::span<const Point<Rational>> points) const {
  return list_cell(points, for_people_, [&](const auto& point) { return one(point); });
}

}  // namespace ectors::output
