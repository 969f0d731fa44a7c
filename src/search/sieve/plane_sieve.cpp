#include "search/sieve/plane_sieve.hpp"

#include "search/sieve/line_sieve.hpp"

namespace ectors::search {

Candidates PlaneSieve::candidates(const Rectangle& tile) const {
  static const StraightTables along_a(StraightTables::Running::a, 1);
  static const StraightTables along_b(StraightTables::Running::b, 1);
  // Long lines are fastest. Square tiles keep to b, so that one set of tables serves a sweep.
  const bool b_runs = tile.a.size() / 4 <= tile.b.size();
  const auto& [lines, running] = b_runs ? tile : Rectangle{tile.b, tile.a};
  LineSieve sieve(kernel_, running);
  const SieveTables& tables = (b_runs ? along_b : along_a).get(sieve.wheel(), sieve_prime_count);
  LineSieve::PerPrime rows = sieve.residues_of(lines.lo);
  Candidates survivors;
  for (Word fixed = lines.lo; fixed <= lines.hi; ++fixed, sieve.add_one(rows)) {
    for (const Word n : sieve.survivors(tables, rows)) {
      survivors.push_back(b_runs ? ShortCurve<Word>{fixed, n} : ShortCurve<Word>{n, fixed});
    }
  }
  return survivors;
}

}  // namespace ectors::search
