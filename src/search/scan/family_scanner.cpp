#include "search/scan/family_scanner.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <memory>
#include <utility>

#include "math/curve/notation.hpp"
#include "math/torsion/hensel_method.hpp"
#include "math/torsion/point_arithmetic.hpp"
#include "search/scan/forecast.hpp"
#include "search/scan/scan.hpp"

namespace ectors::search {
namespace {

bool is_word(const Rational& q) { return q.is_integer() && fits_word(q.numerator()); }

/// Sets the generators of the row, if that is easy in words.
bool carry_back(const Family& family, const Torsion<Word>& torsion, Row& row) {
  const auto model = family.word_model(row.position);
  if (!model) return false;
  std::array<Point<Word>, 2> points{};
  for (std::size_t i = 0; i < generator_count(torsion.group); ++i) {
    const auto point = family.from_short(*model, torsion.generators[i]);
    if (!point) return false;
    points[i] = *point;
  }
  row.torsion.generators = points;
  return true;
}

/// The same at any size. A row is spelled only if words cannot hold it.
template <class Int>
void carry_back_exactly(const Family& family, const Torsion<Int>& torsion, Row& row) {
  const Weierstrass<Rational> model = family.model(row.position);
  bool fits = family.word_model(row.position).has_value();
  RowText as_text{ainvs_text(model)};
  std::array<Point<Word>, 2> words{};
  for (std::size_t i = 0; i < generator_count(torsion.group); ++i) {
    const auto [x, y] =
        family.from_short(model, {torsion.generators[i].x, torsion.generators[i].y});
    as_text.generators[i] = {to_string(x), to_string(y)};
    fits = fits && is_word(x) && is_word(y);
    if (fits) words[i] = {static_cast<Word>(x.numerator()), static_cast<Word>(y.numerator())};
  }
  if (fits) {
    row.torsion.generators = words;
  } else {
    row.as_text = std::make_shared<RowText>(std::move(as_text));
  }
}

}  // namespace

std::optional<Row> FamilyScanner::row_at(const Position& position, Store store) const {
  if (const auto small = family_.word_short_model(position)) {
    const auto torsion = hensel_torsion(*small);
    if (!torsion) return std::nullopt;
    Row row{position, {torsion->group}};
    if (store.keeps(torsion->group) && !carry_back(family_, *torsion, row))
      carry_back_exactly(family_, *torsion, row);
    return row;
  }
  const auto torsion = hensel_torsion(family_.short_model(position));
  if (!torsion) return std::nullopt;
  Row row{position, {torsion->group}};
  if (store.keeps(torsion->group)) carry_back_exactly(family_, *torsion, row);
  return row;
}

bool FamilyScanner::generators_are_right(const Row& row) const {
  const Weierstrass<Rational> model = family_.model(row.position);
  if (model.discriminant() == 0) return false;
  const Group group = row.torsion.group;
  std::vector<Point<Rational>> points;
  for (const auto& text : row.generators()) {
    const auto x = Rational::from_text(text.x);
    const auto y = Rational::from_text(text.y);
    if (!x || !y || !model.contains(points.emplace_back(Point<Rational>{*x, *y}))) return false;
    if (point_order(RationalCurve(model), points.back()).finite !=
        (points.size() == generator_count(group) ? exponent(group) : 2))
      return false;
  }
  return points.size() < 2 || model.multiple(points[1], exponent(group) / 2) != points[0];
}

Frequencies<Integer> FamilyScanner::count(const BoxSet& boxes, const Control& control) const {
  Frequencies<Integer> counts;
  scan(boxes, *this, Engine::sieve, control, [&](const Tile& tile) { counts += tile.frequencies; });
  return counts;
}

Attempt FamilyScanner::attempt(const Box& box) const {
  const Store store = layout().store;
  const auto limit =
      static_cast<std::size_t>(2 * cost::tile / (cost::row * relative_cost(box))) + 1;
  const bool is_sieved = !seconds_unsieved(box);
  Tile tile{box};
  Frequencies<Word> found;
  Word singular = 0;
  std::size_t candidates = 0;
  const auto decide = [&](const Position& position) {
    auto row = row_at(position, store);
    if (is_sieved || !row || row->torsion.group != Group::trivial) ++candidates;
    if (row) {
      found.add_curve(row->torsion.group, false);
      if (store.keeps(row->torsion.group)) tile.rows.push_back(std::move(*row));
    } else {
      ++singular;
    }
    return candidates <= limit;
  };
  std::optional<Integer> on_singular_lines;
  if (is_sieved) {
    on_singular_lines = sieve_.sieve(box, limit, decide);
  } else if (box.for_each(decide)) {
    on_singular_lines = 0;
  }
  if (!on_singular_lines) return {};

  if (!std::ranges::is_sorted(tile.rows, {}, &Row::position))
    std::ranges::sort(tile.rows, {}, &Row::position);
  tile.frequencies = found.widened();
  tile.frequencies[Group::trivial].count +=
      box.volume() - *on_singular_lines - singular - found.total().count;
  return {std::move(tile), static_cast<double>(candidates) / static_cast<double>(box.volume())};
}

double FamilyScanner::relative_cost(const Box& box) const {
  const auto& [a, b] = family_.short_polynomials();
  double bits = static_cast<double>(std::max(a.numerator_bits(), b.numerator_bits()));
  double variable_bits = 0;
  for (std::size_t axis = 0; axis < box.dimension(); ++axis) {
    variable_bits =
        std::max(variable_bits, static_cast<double>(bit_length(box[axis].max_abs()) *
                                                    std::max(a.degree(axis), b.degree(axis))));
  }
  bits += variable_bits;
  const auto steps = static_cast<double>(a.size() * a.degree() + b.size() * b.degree());
  const double in_words = 1 + steps / 200;
  return bits < 64 ? in_words : in_words * (4 + bits / 128 * std::sqrt(1 + bits / 1024));
}

std::optional<double> FamilyScanner::seconds_unsieved(const Box& box) const {
  const double seconds =
      cost::trivial_member * relative_cost(box) * static_cast<double>(box.volume());
  if (layout().store == Store::all || seconds < sieve_.plan_for(box).seconds) return seconds;
  return std::nullopt;
}

Workload FamilyScanner::workload_of(const Box& box) const {
  const auto curves = static_cast<double>(box.volume());
  if (box.empty()) return {};
  return {.curves = curves,
          .rows = layout().store == Store::all ? curves : 0,
          .sieve_seconds = cost::sieved_curve * curves,
          .line_seconds = seconds_unsieved(box).value_or(sieve_.plan_for(box).seconds),
          .worst_seconds = cost::row * relative_cost(box) * curves};
}

Forecast FamilyScanner::forecast(const BoxSet& boxes, Engine engine) const {
  return forecast_by_sampling(boxes, *this, tile_scanner(engine, {}, {}),
                              [&](const Box& box) { return sieve_.plan_for(box).axis; });
}

}  // namespace ectors::search
