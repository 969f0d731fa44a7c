#include "math/quantity/table.hpp"

#include <array>
#include <optional>
#include <vector>

#include "math/genus_one/given_curve.hpp"
#include "math/isogeny/complex_multiplication.hpp"
#include "math/isogeny/isogeny_class.hpp"
#include "math/local/invariants.hpp"
#include "math/local/point_count.hpp"
#include "math/local/reduce.hpp"
#include "math/local/root_number.hpp"
#include "math/quadratic/growth.hpp"
#include "math/quadratic/quadratic_torsion.hpp"
#include "math/rank/descent.hpp"
#include "math/torsion/hensel_method.hpp"
#include "math/torsion/rational_torsion.hpp"

namespace ectors::math {
namespace {

// The work that several quantities share.

Invariants<Integer> local_data(CurveFacts& facts) {
  return invariants(facts.curve(), facts.of(primes_of_discriminant));
}

std::optional<RankBounds<Rational>> descent(CurveFacts& facts) {
  if (order(facts.of(rational_torsion).group) % 2 == 1) return std::nullopt;
  return rank_bounds(facts.curve(), default_effort);
}

Torsion<Integer> short_torsion(const RationalCurve& curve) {
  return hensel_torsion(curve.short_model()).value();
}

std::vector<int> structure_over(CurveFacts& facts, const Integer& d) {
  return QuadraticTorsion(facts.curve().short_model(), facts.of(short_torsion), d).structure();
}

using enum Quantity::Type;

// In each line, `e` has the facts about the curve and `n` is the argument.
#define VALUE(expression) \
  [](CurveFacts& e, [[maybe_unused]] const Integer& n) { return Value(expression); }

// clang-format off
constexpr auto table = std::to_array<Quantity>({
    {"torsion_structure", "the invariants of the torsion subgroup, such as [], [2] or [2,4]",
     list, VALUE(e.of(rational_torsion).group)},
    {"torsion_order", "the order of the torsion subgroup",
     small, VALUE(order(e.of(rational_torsion).group))},
    {"torsion_generators", "a point [x,y] of the curve as given for each invariant",
     points, VALUE(e.curve().affine_generators(e.of(rational_torsion)))},
    {"discriminant", "the discriminant of the model as given",
     exact, VALUE(e.curve().discriminant())},
    {"j_invariant", "the j-invariant",
     exact, VALUE(e.curve().j_invariant())},
    {"naive_height", "max(4|a|^3, 27b^2); for any other model, that of its minimal short one",
     exact, VALUE(naive_height(e.curve()))},
    {"count_points", "#E(F_p) for a prime p below 2^62, if the model as given is good there",
     small, VALUE(count_points(e.curve(), field_prime(n))), "p"},
    {"minimal_model", "the reduced global minimal model, such as [1,-1,1,-3,3]",
     model, VALUE(minimal_model(e.curve()))},
    {"conductor", "the conductor",
     count, VALUE(e.of(local_data).conductor)},
    {"tamagawa_product", "the product of the Tamagawa numbers",
     count, VALUE(e.of(local_data).tamagawa_product)},
    {"rank_lower", "a proved lower bound on the rank, if there is a point of order 2",
     small, VALUE(e.of(descent) ? Value(e.of(descent)->lower) : Value())},
    {"rank_upper", "a proved upper bound on the rank, if there is a point of order 2",
     small, VALUE(e.of(descent) ? Value(e.of(descent)->upper) : Value())},
    {"root_number", "the sign of the functional equation, 1 or -1",
     small, VALUE(root_number(e.curve().short_model(), e.of(primes_of_discriminant)))},
    {"cm_discriminant", "the discriminant of its complex multiplication, or 0",
     small, VALUE(cm_discriminant(e.curve()))},
    {"class_size", "the number of curves in the isogeny class",
     small, VALUE(std::ssize(e.of(isogeny_class).members))},
    {"class_degree", "the greatest degree of a cyclic isogeny in the class",
     small, VALUE(e.of(isogeny_class).greatest_degree())},
    {"class_torsion", "the torsion of each curve of the class, such as [[2],[4],[4],[2,2]]",
     list, VALUE(e.of(isogeny_class).groups())},
    {"torsion_over", "the invariants of the torsion over Q(sqrt(d))",
     list, VALUE(structure_over(e, n)), "d"},
    {"quadratic_growth", "[d,invariants] for each quadratic field with more torsion than Q",
     list, VALUE(quadratic_growth(e.curve()))},
});
// clang-format on

#undef VALUE

}  // namespace

std::span<const Quantity> all_quantities() { return table; }

std::string QuantityCall::name() const {
  return std::string(quantity->name) +
         (quantity->argument.empty() ? "" : "(" + to_string(argument) + ")");
}

}  // namespace ectors::math
