// The survivors go through one prime at a time, at which each loses the tests that its number of
// points rules out. Those with none left are dropped after every few primes. The phase ends once it
// drops so few that proving them would have cost less: the rest are then mostly exceptional.
#include "search/sieve/second_phase.hpp"

#include <cstdint>
#include <vector>

namespace ectors::search {
namespace {

Survivors with_some_test(Survivors survivors) {
  // No branch depends on a test, since none could be foreseen.
  std::vector<std::uint32_t> places(survivors.bytes.size());
  std::size_t size = 0;
  for (std::size_t n = 0; n < places.size(); ++n) {
    places[size] = n;
    size += survivors.bytes[n] != 0 ? 1 : 0;
  }
  for (std::size_t n = 0; n < size; ++n) {
    survivors.members[n] = survivors.members[places[n]];
    survivors.bytes[n] = survivors.bytes[places[n]];
  }
  return {survivors.members.first(size), survivors.bytes.first(size)};
}

}  // namespace

std::span<const Position> SecondPhase::left_of(Survivors survivors) {
  const std::span<const Word> primes = Wheel::of_size(0).primes;
  double dropped_share = 1;
  for (std::size_t i = plan_.primes;
       i < primes.size() && !survivors.members.empty() &&
       dropped_share * plan_.proof_seconds > tables_.reduction_seconds();) {
    for (const std::size_t end = i + reductions_.evaluate(survivors.members, primes.subspan(i));
         i < end; ++i) {
      const std::uint8_t* const allowed = tables_.modulo(i).by_curve().data();
      const std::span<const std::int32_t> curves = reductions_.modulo(primes[i], primes[i]);
      std::uint8_t* const tests = survivors.bytes.data();
      for (std::size_t n = 0; n < curves.size(); ++n) tests[n] &= allowed[curves[n]];
    }
    const auto before = static_cast<double>(survivors.members.size());
    survivors = with_some_test(survivors);
    dropped_share = 1 - static_cast<double>(survivors.members.size()) / before;
  }
  return survivors.members;
}

}  // namespace ectors::search
