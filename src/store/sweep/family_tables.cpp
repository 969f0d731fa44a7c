// The tables of a sweep of a family: format 2, or format 3 if format 2 cannot hold it.

#include <cstddef>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "base/strings.hpp"
#include "math/curve/notation.hpp"
#include "search/scan/family_scanner.hpp"
#include "store/internal/contents_tables.hpp"
#include "store/internal/row_table.hpp"
#include "store/sweep/sweep_kind.hpp"

namespace ectors::store {
namespace {

constexpr const char* format_2_curve_schema =
#include "schema/format_2_curve.sql.inc"
    ;
constexpr const char* format_2_curve_all_schema =
#include "schema/format_2_curve_all.sql.inc"
    ;

/// The steps of `CompiledPolynomial::word_at`, in its order.
std::string as_sql(const Layout& layout, const CompiledPolynomial& f) {
  std::vector<std::string> terms;
  for (const auto& [numerator, factors] : f.terms()) {
    std::string& term = terms.emplace_back(to_string(numerator));
    for (const std::size_t variable : factors) term += " * " + quoted_name(layout.axes()[variable]);
  }
  return terms.empty() ? "0" : "(" + joined(terms, " + ") + ")";
}

class FamilySweep final : public SweepKind {
 public:
  using SweepKind::SweepKind;

  [[nodiscard]] std::unique_ptr<Scanner> scanner() const override {
    return std::make_unique<FamilyScanner>(layout());
  }

  [[nodiscard]] Word version() const override {
    const FamilyEquation& equation = family_.equation();
    const bool needs_more = family_.has_rational_parameter() || equation.is_jacobian() ||
                            !equation.poles().is_constant() ||
                            layout().min_order > max_torsion_order;
    return needs_more ? 3 : 2;
  }

  void create_tables(const Connection& connection) const override {
    create_tables_with_pieces(connection, family_.equation().text(),
                              joined(family_.equation().parameters(), ","));
    if (version() == 3) create_parameter_table(connection, layout());
    const std::string entries =
        joined(family_.numerators(), " || ',' || ", std::bind_front(as_sql, layout()));
    const std::string ainvs = family_.has_word_models() ? "'[' || " + entries + " || ']'" : "NULL";
    std::string sql = format_2_curve_schema;
    if (layout().keeps(Group::trivial)) sql += format_2_curve_all_schema;
    connection.execute(replaced(filled_in(sql, layout()), "@AINVS@", ainvs));
  }

  [[nodiscard]] std::vector<RowTable> row_tables() const override {
    const Column<Row> ainvs = ainvs_column();
    const Column<Row> x1 = coordinate_column("_x1", 0, Coordinate::x);
    const Column<Row> y1 = coordinate_column("_y1", 0, Coordinate::y);
    const Column<Row> x2 = coordinate_column("_x2", 1, Coordinate::x);
    const Column<Row> y2 = coordinate_column("_y2", 1, Coordinate::y);
    return {{"trivial", Group::trivial, layout(), {ainvs}},
            {"order_two", Group::z2, layout(), {ainvs, x1, y1}},
            {"full_two_torsion", Group::z2xz2, layout(), {ainvs, x1, y1, x2, y2}},
            {"higher_torsion",
             std::nullopt,
             layout(),
             {ainvs, structure_column(), order_column(), x1, y1, x2, y2}}};
  }

  /// By the member in a far corner of the box.
  [[nodiscard]] Size size_of(const Box& box, const Integer& /*curves*/,
                             const Workload& load) const override {
    Position far{};
    double key = 0;
    for (std::size_t axis = 0; axis < box.dimension(); ++axis) {
      far[axis] = box[axis].max_abs();
      key += 1 + integer_bytes(far[axis] / 2);
    }
    // Steps of different sizes leave the poles and the singular members.
    for (std::size_t i = 0; is_singular(family_.short_model(far)); ++i)
      far[i % box.dimension()] += static_cast<Word>(1 + i * i % 101);
    const auto text = static_cast<double>(ainvs_text(family_.model(far)).size());
    const bool is_text = !family_.word_model(far);
    const double point = is_text ? text / 2 : 2 + text / 8;
    return {load.rows, 1.1 * (load.rows * (5 + key + (is_text ? text : 0)) +
                              load.order_two_rows * point + load.higher_rows * (2 * point + key))};
  }

 private:
  const Family& family_ = *layout().space->family();
};

}  // namespace

std::shared_ptr<const Kind> SweepKind::of_family(const Layout& layout) {
  return std::make_shared<FamilySweep>(layout);
}

}  // namespace ectors::store
