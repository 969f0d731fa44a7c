// The survivors go through one prime at a time, at which each loses the tests that its number of
// points rules out. Those with none left are dropped after every few primes. The phase ends once it
// drops so few that proving them would have cost less: the rest are then mostly exceptional.
#include "search/sieve/second_phase.hpp"

#include <algorithm>

namespace ectors::search {

Survivors SecondPhase::with_some_test(Survivors survivors) {
  const auto [members, tests] = survivors;
  places_.resize(std::max(places_.size(), tests.size()));
  std::uint32_t* const places = places_.data();
  // No branch depends on a test, since none could be foreseen.
  std::size_t size = 0;
#pragma GCC unroll 8
  for (std::size_t n = 0; n < tests.size(); ++n) {
    places[size] = n;
    size += tests[n] != 0 ? 1 : 0;
  }
  for (std::size_t n = 0; n < size; ++n) {
    members[n] = members[places[n]];
    tests[n] = tests[places[n]];
  }
  reductions_.keep({places, size});
  return {members.first(size), tests.first(size)};
}

std::span<const Position> SecondPhase::left_of(Survivors survivors) {
  const std::span<const Word> primes = Wheel::of_size(0).primes;
  reductions_.assign(survivors.members);
  double dropped_share = 1;
  for (std::size_t i = plan_.primes;
       i < primes.size() && !survivors.members.empty() &&
       dropped_share * plan_.proof_seconds > tables_.reduction_seconds();) {
    for (const std::size_t end = i + reductions_.take(primes.subspan(i)); i < end; ++i) {
      const std::uint8_t* const allowed = tables_.modulo(i).by_curve().data();
      const std::span<const std::int32_t> curves = reductions_.modulo(primes[i], primes[i]);
      std::uint8_t* const tests = survivors.bytes.data();
#pragma GCC unroll 8
      for (std::size_t n = 0; n < curves.size(); ++n) tests[n] &= allowed[curves[n]];
    }
    const auto before = static_cast<double>(survivors.members.size());
    survivors = with_some_test(survivors);
    dropped_share = 1 - static_cast<double>(survivors.members.size()) / before;
  }
  return survivors.members;
}

}  // namespace ectors::search
