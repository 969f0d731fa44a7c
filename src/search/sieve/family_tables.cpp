#include "search/sieve/family_tables.hpp"

#include <cstdint>
#include <random>

#include "search/cost/cost_model.hpp"

namespace ectors::search {

FamilyTables::FamilyTables(const Family& family)
    : family_(family), tests_(exception_tests(family.equation(), family.generic())) {
  // Even where the group cannot grow, the singular members must be found. No count has this
  // divisor, so only a bad prime passes.
  if (tests_.empty()) tests_.push_back({INT32_MAX});
}

const ResidueTable& FamilyTables::modulo(std::size_t i) const {
  Prime& prime = primes_[i];
  std::call_once(prime.is_reduced,
                 [&] { prime.reduced = std::make_unique<ResidueTable>(family_, tests_, i); });
  return *prime.reduced;
}

const FamilyTables::Shares& FamilyTables::shares(std::size_t i) const {
  std::call_once(primes_[i].is_sampled, [&] {
    constexpr std::size_t sample_size = 400;
    std::mt19937_64 random(1);
    std::vector<std::uint8_t> rows;
    while (rows.size() < sample_size) {
      Position line{};
      for (Word& value : line) value = static_cast<Word>(random() >> 32);
      modulo(i).append_row(line, family_.axes().size() - 1, 1, rows);
    }
    for (std::size_t k = 0; k < bits(); ++k) primes_[i].shares[k] = share_passing(rows, k);
  });
  return primes_[i].shares;
}

double FamilyTables::seconds_per_run(Word p) const {
  // The other parameters are put into each term. Each polynomial is then evaluated at each residue,
  // and each cover at every x too.
  const auto& [a, b] = family_.equation().short_model();
  Word terms = a.size() + b.size();
  Word steps = a.degree() + b.degree();
  for (const ExceptionTest& test : tests_) {
    terms += test.cover ? test.cover->size() : 0;
    steps += test.cover ? p : 0;
  }
  return cost::fixed_parameter *
             static_cast<double>(terms * (std::ssize(family_.parameters()) - 1)) +
         cost::residue_step * static_cast<double>(p * steps);
}

}  // namespace ectors::search
