#include "math/genus_one/projection.hpp"

#include "ectors/error.hpp"

namespace ectors::math {
namespace {

using enum GenusOneCurve::Shape;

[[noreturn]] void refuse_point() { throw InputError("the point is not on the curve"); }

Multivariate value_at(const Multivariate& form, const CoverPoint& point) {
  return form.at<Multivariate>({point.s, point.t});
}

}  // namespace

Projection::Projection(const GenusOneCurve& curve, const Triple& identity)
    : curve_(curve), cover_(curve.cover()) {
  if (curve.shape() == cubic) {
    project_cubic(ProjectivePoint::of(identity).coordinates);
  } else {
    identity_ = cover_points({identity})[0];
  }
}

void Projection::project_cubic(const Triple& point) {
  centre_ = point;
  // That coordinate is 1.
  axis_ = point[2] != 0 ? 2 : point[0] != 0 ? 0 : 1;
  std::vector<Multivariate> old;
  for (const Rational& coordinate : centre_) old.push_back(coordinate * Multivariate::variable(2));
  for (const std::size_t i : {0, 1})
    old[(axis_ + 1 + i) % 3] = old[(axis_ + 1 + i) % 3] + Multivariate::variable(i);
  const std::vector<Multivariate> parts = curve_.form().at(old).coefficients_in(2);
  if (parts.size() != 3) refuse_point();
  cover_ = {parts[2], parts[1], parts[0]};
  // A = 0 is the tangent. Of its two other points on the cubic, the centre is that with z infinite.
  identity_ = {-cover_.a.derivative(1), cover_.a.derivative(0)};
  identity_.w = -value_at(cover_.b, identity_);
}

std::vector<CoverPoint> Projection::cover_points(const ProjectivePoint& point) const {
  const Triple scaled = ProjectivePoint::of(point.coordinates).coordinates;
  const auto& [x, y, z] = scaled;
  if (z != 0 || curve_.shape() == cubic) {
    if (curve_.form().at<Rational>({x, y, z}) != 0) refuse_point();
    return {curve_.shape() == cubic && scaled == centre_ ? identity_ : cover_point({x, y, z})};
  }
  const Rational& base = point.coordinates[1 - curve_.fibre_variable()];
  const Rational& above = point.coordinates[curve_.fibre_variable()];
  std::vector<CoverPoint> matches = points_at_infinity();
  std::erase_if(matches, [&](const CoverPoint& candidate) {
    const auto [found, branch] = projective_point(candidate);
    // In the plane, both branches of y^2 = quartic pass through [0:1:0].
    if (curve_.shape() == quartic)
      return base != 0 && found[curve_.fibre_variable()] * base * base != above;
    return found != scaled || (point.branch && point.branch != branch);
  });
  if (matches.empty())
    throw InputError("the curve has no rational point at infinity with those coordinates");
  if (matches.size() == 2 && projective_point(matches[0]) == projective_point(matches[1]))
    matches.pop_back();
  return matches;
}

CoverPoint Projection::cover_point(const PolynomialTriple& given) const {
  const Multivariate& z = given[curve_.shape() == cubic ? axis_ : curve_.fibre_variable()];
  const auto offset = [&](std::size_t i) { return given[i % 3] - centre_[i % 3] * z; };

  CoverPoint image{given[1 - curve_.fibre_variable()], 1};
  if (curve_.shape() == cubic) image = {offset(axis_ + 1), offset(axis_ + 2)};
  image.w = 2 * value_at(cover_.a, image) * z + value_at(cover_.b, image);
  return image;
}

std::array<Multivariate, 2> Projection::fibre_coordinate(const CoverPoint& point) const {
  const Multivariate a = value_at(cover_.a, point);
  const Multivariate b = value_at(cover_.b, point);
  if (a != 0 || point.w != b) return {point.w - b, 2 * a};
  // (w - B)(w + B) = -4AC. A, B and C have no common root, since the curve is irreducible.
  return {-2 * value_at(cover_.c, point), point.w + b};
}

PolynomialTriple Projection::coordinates(const CoverPoint& point) const {
  const auto [above, below] = fibre_coordinate(point);
  PolynomialTriple result;
  if (curve_.shape() == cubic) {
    result[(axis_ + 1) % 3] = below * point.s;
    result[(axis_ + 2) % 3] = below * point.t;
    for (std::size_t i = 0; i < 3; ++i) result[i] = result[i] + centre_[i] * above;
    return result;
  }
  // On y^2 = quartic, z has weight 2.
  const Multivariate weight = curve_.shape() == quartic ? point.t : 1;
  result[1 - curve_.fibre_variable()] = point.s * below * weight;
  result[curve_.fibre_variable()] = curve_.shape() == quartic ? above : above * point.t;
  result[2] = point.t * below * weight;
  return result;
}

ProjectivePoint Projection::projective_point(const CoverPoint& point) const {
  const auto [x, y, z] = coordinates(point);
  if (curve_.shape() == cubic || z != 0)
    return ProjectivePoint::of({x.leading(), y.leading(), z.leading()});
  const auto [above, below] = fibre_coordinate(point);
  const Rational s = point.s.leading();
  ProjectivePoint result;
  if (below == 0) {
    result.coordinates[curve_.fibre_variable()] = 1;
    result.branch = s / point.t.leading();
    return result;
  }
  result.coordinates[1 - curve_.fibre_variable()] = 1;
  const Rational value = above.leading() / below.leading();
  if (curve_.shape() == quartic) result.coordinates[curve_.fibre_variable()] = value / (s * s);
  if (curve_.shape() == biquadratic) result.branch = value;
  return result;
}

std::vector<CoverPoint> Projection::fibre(const Rational& s, const Rational& t) const {
  const auto root = exact_sqrt(cover_.quartic().at<Rational>({s, t}));
  if (!root) return {};
  const Rational w = cover_.a.at<Rational>({s, t}) < 0 ? -*root : *root;
  return {{s, t, w}, {s, t, -w}};
}

std::vector<CoverPoint> Projection::points_at_infinity() const {
  std::vector<CoverPoint> points = fibre(1, 0);
  for (const auto& [s, t] : rational_roots(cover_.a))
    points.push_back({s, t, -cover_.b.at<Rational>({s, t})});
  return points;
}

}  // namespace ectors::math
