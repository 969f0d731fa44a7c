#include "search/sieve/list_tables.hpp"

#include <algorithm>
#include <cmath>
#include <cstring>
#include <new>
#include <numeric>

namespace ectors::search {
namespace {

/// Writes some bytes of one row of each test: bit i for test k is bit k of `passed[places[i]]`.
void gather_rows(const std::uint8_t* passed, std::span<const std::uint32_t> places,
                 std::span<const std::size_t> tests, std::uint8_t* row, std::size_t test_stride) {
  // The least chunk of any kernel has as many bits.
  using Bits = std::uint32_t;
  constexpr Bits low_bits = 0x0101'0101;
  for (std::size_t start = 0; start < places.size(); start += 8 * sizeof(Bits)) {
    // Byte j of plane b is for entry 8j + b, so the planes combine with no step across bytes.
    std::array<Bits, 8> planes{};
    for (std::size_t b = 0; b < 8; ++b) {
      for (std::size_t j = 0; j < sizeof(Bits); ++j)
        planes[b] |= Bits{passed[places[start + 8 * j + b]]} << 8 * j;
    }
    for (std::size_t place = 0; place < tests.size(); ++place) {
      Bits word = 0;
      for (std::size_t b = 0; b < 8; ++b) word |= (planes[b] >> tests[place] & low_bits) << b;
      std::memcpy(row + place * test_stride + start / 8, &word, sizeof word);
    }
  }
}

}  // namespace

TestShares::TestShares(const FamilyTables& tables) : tables_(tables), shares_(tables.bits(), 1) {}

std::vector<std::size_t> TestShares::add_prime() {
  constexpr double lead = 256;
  const double weakest = std::ranges::max(shares_);
  std::vector<std::size_t> tests;
  for (std::size_t k = 0; k < shares_.size(); ++k) {
    if (lead * shares_[k] < weakest) continue;
    tests.push_back(k);
    shares_[k] *= tables_.shares(primes_)[k];
  }
  ++primes_;
  return tests;
}

double TestShares::total() const {
  return std::min(1.0, std::reduce(shares_.begin(), shares_.end()));
}

ListTables::ListTables(const FamilyTables& tables, const Box& part, std::size_t first_inner,
                       std::size_t primes, const SieveKernel& kernel)
    : tables_(tables),
      list_(tables.family(), part, first_inner, kernel.chunk),
      wanted_strength_(kernel.wanted_strength()),
      chunk_bytes_(kernel.chunk / 8),
      primes_(primes),
      building_(primes) {
  TestShares shares(tables);
  for (Prime& prime : primes_) prime.tests = shares.add_prime();
}

std::uint8_t* ListTables::pattern(std::size_t i, std::size_t place, std::size_t chunk) const {
  return &primes_[i].bytes[(place * list_.chunks() + chunk) * primes_[i].rows * chunk_bytes_];
}

void ListTables::build(std::size_t i, const Control& control) const {
  const ResidueTable& table = tables_.modulo(i);
  Prime& prime = primes_[i];
  prime.rows = list_.row_count(table.prime().value());
  const std::size_t test_size = list_.chunks() * prime.rows * chunk_bytes_;
  prime.bytes = hwy::AllocateAligned<std::uint8_t>(prime.tests.size() * test_size);
  if (!prime.bytes) throw std::bad_alloc();
  list_.for_each_row(table, [&](std::size_t row, const std::uint8_t* passed,
                                std::span<const std::uint32_t> places) {
    control.check_interrupt();
    for (std::size_t chunk = 0; chunk < list_.chunks(); ++chunk) {
      gather_rows(passed, places.subspan(8 * chunk * chunk_bytes_, 8 * chunk_bytes_), prime.tests,
                  pattern(i, 0, chunk) + row * chunk_bytes_, test_size);
    }
  });
}

ListTables::Test ListTables::test_of(std::size_t bit) const {
  // Of the primes that tell something, the small come first: their rows are fewer, and so more
  // often in the cache.
  constexpr double telling_share = 0.8;
  std::vector<std::size_t> order(primes_.size());
  std::iota(order.begin(), order.end(), 0);
  std::stable_partition(order.begin(), order.end(),
                        [&](std::size_t i) { return tables_.shares(i)[bit] < telling_share; });

  Test test{std::vector<std::vector<LinePattern>>(list_.chunks())};
  double strength = 0;
  for (const std::size_t i : order) {
    const std::vector<std::size_t>& tests = primes_[i].tests;
    const auto place = std::ranges::find(tests, bit);
    if (place == tests.end()) continue;
    for (std::size_t chunk = 0; chunk < list_.chunks(); ++chunk)
      test.chunks[chunk].push_back({pattern(i, place - tests.begin(), chunk), i});
    test.first_phase += strength < static_cast<double>(wanted_strength_) ? 1 : 0;
    strength -= 16 * std::log2(tables_.shares(i)[bit]);
  }
  return test;
}

const std::vector<ListTables::Test>& ListTables::tests(const Control& control) const {
  building_.complete([&](std::size_t i) { build(i, control); });
  std::call_once(is_complete_, [&] {
    for (std::size_t bit = 0; bit < tables_.bits(); ++bit) tests_.push_back(test_of(bit));
  });
  return tests_;
}

}  // namespace ectors::search
