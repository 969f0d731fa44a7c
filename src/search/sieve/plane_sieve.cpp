// Torsion embeds in E(F_p) at each odd good prime p, and by Mazur a nontrivial group has a point of
// order l = 2, 3, 5 or 7. So a curve is trivial if, for each l, some good p has a count that l does
// not divide. That depends only on (a, b) modulo p, and is looked up for whole lines at once.
#include "search/sieve/plane_sieve.hpp"

#include <span>

#include "search/sieve/line_sieve.hpp"

namespace ectors::search {

namespace {

/// Visits the fixed coefficient and the running one of each curve that passes one of some tests.
template <class Visit>
void sieve_lines(SieveKernel kernel, const StraightTables& all, const Rectangle& lines,
                 const Interval<Word>& tests, const Visit& visit) {
  LineSieve sieve(kernel, lines.b);
  const auto tables =
      std::span(all.get(sieve.wheel(), sieve_prime_count).tests).subspan(tests.lo, tests.size());
  LineSieve::PerPrime rows = sieve.residues_of(lines.a.lo);
  for (Word fixed = lines.a.lo; fixed <= lines.a.hi; ++fixed, sieve.add_one(rows)) {
    for (const Word n : sieve.survivors(tables, rows)) visit(fixed, n);
  }
}

}  // namespace

Candidates PlaneSieve::candidates(const Rectangle& tile) const {
  static const StraightTables along_a(StraightTables::Running::a, 1);
  static const StraightTables along_b(StraightTables::Running::b, 1);
  constexpr Word last_test = std::ssize(sieve_orders) - 1;

  Candidates survivors;
  // Long lines are fastest. Square tiles keep to b, so that one set of tables serves a sweep.
  if (tile.a.size() / 4 > tile.b.size()) {
    sieve_lines(kernel_, along_a, {tile.b, tile.a}, {0, last_test}, [&](Word b, Word a) {
      survivors.push_back({a, b});
    });
    return survivors;
  }
  // The test for order 2 is over half of the work. It gives one answer for b and for -b, since
  // twisting keeps the parity of #E(F_p).
  static_assert(sieve_orders[0].l == 2);
  sieve_lines(kernel_, along_b, {tile.a, {tile.b.min_abs(), tile.b.max_abs()}}, {0, 0},
              [&](Word a, Word size) {
                if (tile.b.contains(size)) survivors.push_back({a, size});
                if (size > 0 && tile.b.contains(-size)) survivors.push_back({a, -size});
              });
  sieve_lines(kernel_, along_b, tile, {1, last_test}, [&](Word a, Word b) {
    survivors.push_back({a, b});
  });
  return survivors;
}

}  // namespace ectors::search
