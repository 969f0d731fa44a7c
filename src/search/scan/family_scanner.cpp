// The Hensel method decides each member that the sieve leaves, and its generators are carried back
// to the family's own model. Every other member is proved to have just the generic group, so those
// are counted by subtraction. If they need rows, they get the generic points.
#include "search/scan/family_scanner.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <memory>
#include <utility>

#include "math/curve/notation.hpp"
#include "math/torsion/hensel_method.hpp"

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

/// The same at any size. A row is text only if words cannot hold it.
template <class Int>
void carry_back_exactly(const Family& family, const Torsion<Int>& torsion, Row& row) {
  const Weierstrass<Rational> model = family.model(row.position);
  const FromShortModel<Rational> to_model(model, family.scale(row.position));
  bool fits = family.word_model(row.position).has_value();
  RowText as_text{ainvs_text(model)};
  std::array<Point<Word>, 2> words{};
  for (std::size_t i = 0; i < generator_count(torsion.group); ++i) {
    const auto [x, y] = to_model({torsion.generators[i].x, torsion.generators[i].y});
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

template <class Int>
Row row_with(const Family& family, const Position& position, const Torsion<Int>& torsion) {
  Row row{position, {torsion.group}};
  if constexpr (std::is_same_v<Int, Word>) {
    if (carry_back(family, torsion, row)) return row;
  }
  carry_back_exactly(family, torsion, row);
  return row;
}

/// For a member that the sieve has left. Nothing if it is singular.
template <class Int>
std::optional<Torsion<Int>> survivor_torsion(const Family& family, Group generic,
                                             const Position& position,
                                             const ShortCurve<Int>& curve) {
  if (generic == Group::trivial) return hensel_torsion(curve);
  if (is_singular(curve)) return std::nullopt;
  return torsion_beyond(curve, family.generic_points_at(curve, position));
}

/// For a member that the sieve has ruled out.
Row generic_row(const Family& family, const Position& position) {
  return family.on_short_model(position, [&]<class Int>(const ShortCurve<Int>& curve) {
    Torsion<Int> torsion;
    choose_generators(curve, family.generic_points_at(curve, position), torsion);
    return row_with(family, position, torsion);
  });
}

}  // namespace

std::optional<Row> FamilyScanner::row_at(const Position& position) const {
  if (!family_.is_member(position)) return std::nullopt;
  return family_.on_short_model(position, [&](const auto& curve) {
    const auto torsion = hensel_torsion(curve);
    return torsion ? std::optional(row_with(family_, position, *torsion)) : std::nullopt;
  });
}

const FamilySieve& FamilyScanner::sieve() const {
  std::call_once(sieve_is_made_, [&] { sieve_.emplace(family_); });
  return *sieve_;
}

bool FamilyScanner::generators_are_right(const Row& row) const {
  return family_.is_member(row.position) && !is_singular(family_.short_model(row.position)) &&
         has_right_generators(row, family_.model(row.position));
}

Attempt FamilyScanner::attempt(const Box& box, const SievePlan& plan,
                               const Control& control) const {
  const Group generic = family_.generic().group;
  // A tile that is given up is wasted, so its time may pass the usual by far more than its memory.
  const auto usual = static_cast<std::size_t>(cost::tile / (cost::row * relative_cost(box))) + 1;
  const std::size_t max_candidates = 16 * usual;
  const std::size_t max_rows = 2 * usual;

  Tile tile{box};
  Frequencies<Word> found;
  std::size_t candidates = 0;
  // Only if the others need rows too.
  std::vector<Position> decided;
  const bool keeps_others = keeps_all();
  const auto decide = [&](const Position& position, const std::optional<ShortCurve<Word>>& known) {
    const auto on_model = [&](const auto& curve) {
      const auto torsion = survivor_torsion(family_, generic, position, curve);
      if (!torsion) return;
      found.add_curve(torsion->group, false);
      if (layout().keeps(torsion->group))
        tile.rows.push_back(row_with(family_, position, *torsion));
    };
    known ? on_model(*known) : family_.on_short_model(position, on_model);
    if (keeps_others) decided.push_back(position);
    return ++candidates <= max_candidates && tile.rows.size() <= max_rows;
  };
  const auto singular_lines = sieve().sieve(box, plan, decide, control);
  if (!singular_lines) return {};

  // Every other member has just the generic group.
  const BoxSet singular(*singular_lines);
  tile.frequencies = found.widened();
  const Integer ruled_out =
      layout().space->size(box) - layout().space->size(singular) - static_cast<Word>(candidates);
  tile.frequencies[generic].count += ruled_out;
  if (ruled_out > 0 && keeps_others) {
    std::ranges::sort(decided);
    for (const Box& part : BoxSet(box) - singular) {
      static_cast<void>(part.for_each([&](const Position& position) {
        if (family_.is_member(position) && !std::ranges::binary_search(decided, position))
          tile.rows.push_back(generic_row(family_, position));
        return true;
      }));
    }
  }
  if (!std::ranges::is_sorted(tile.rows, {}, &Row::position))
    std::ranges::sort(tile.rows, {}, &Row::position);
  return {std::move(tile),
          keeps_others ? 1 : static_cast<double>(candidates) / static_cast<double>(box.volume())};
}

double FamilyScanner::relative_cost(const Box& box) const {
  const auto& [a, b] = family_.short_forms();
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

SievePlan FamilyScanner::plan_for(const Box& box) const {
  const bool is_trivial = family_.generic().group == Group::trivial;
  const std::vector<SievePlan> plans =
      sieve().plans_for(box, (is_trivial ? cost::trivial_member : cost::row) * relative_cost(box));
  // The Hensel method makes a trivial row as fast as anything can.
  if (is_trivial && keeps_all()) return plans.front();
  // A database takes its rows fastest in their order.
  return std::ranges::min(plans, {}, [&](const SievePlan& plan) {
    return std::pair(keeps_all() && !plan.parts.is_in_order(), plan.seconds);
  });
}

TileScanner FamilyScanner::following(const SievePlan& plan, const Box& whole,
                                     const Control& control) const {
  return {[this, plan, control](const Box& tile) { return attempt(tile, plan, control); },
          plan.parts,
          std::max(0.0, plan.seconds / static_cast<double>(whole.volume()) - cost::sieved_curve),
          table_seconds(sieve().rows(), plan)};
}

TileScanner FamilyScanner::tile_scanner(Engine /*engine*/, const Box& whole,
                                        const Control& control) const {
  return following(plan_for(whole), whole, control);
}

TileScanner FamilyScanner::rehearsal_at(Engine /*engine*/, const Box& whole,
                                        const Position& position, double seconds) const {
  return following(piece_of(sieve().rows(), plan_for(whole), position, seconds), whole, {});
}

Workload FamilyScanner::workload_of(const Box& box) const {
  const auto curves = static_cast<double>(box.volume());
  if (box.empty()) return {};
  return {.curves = curves,
          .rows = keeps_all() ? curves : 0,
          .sieve_seconds = cost::sieved_curve * curves,
          .worst_seconds = cost::row * relative_cost(box) * curves};
}

}  // namespace ectors::search
