#include <gmock/gmock.h>

#include <array>
#include <climits>

#include "math/arith/compiled_polynomial.hpp"
#include "math/arith/factor.hpp"
#include "math/arith/inequalities.hpp"
#include "math/arith/rational.hpp"
#include "support/namespaces.hpp"
#include "support/oracle.hpp"
#include "support/random.hpp"

namespace ectors::test {
namespace {

TEST(Word, AgreesWithFlint) {
  Random random(1);
  for (int i = 0; i < 20'000; ++i) {
    const Wide n = Wide{random.of_any_size(62)} * random.of_any_size(62) + random.of_any_size(3);
    const Word d = random.of_any_size(62) | 1;
    ASSERT_EQ(Integer(floor_div(n, Wide{d})), floor_div(Integer(n), d));
    ASSERT_EQ(Integer(ceil_div(n, Wide{d})), ceil_div(Integer(n), d));
    ASSERT_EQ(mod(n, abs(d)), mod(Integer(n), abs(d)));
    ASSERT_EQ(Integer(floor_sqrt(abs(n))), floor_sqrt(Integer(abs(n))));
    ASSERT_EQ(Integer(floor_sqrt(Wide{d} * d - 1)), abs(d) - 1);
    ASSERT_TRUE(static_cast<Wide>(Integer(n)) == n);
  }
}

TEST(Integer, ItsShortCutsAgreeWithFlintAroundTheLimitOfAWord) {
  std::vector<Integer> samples;
  for (const Word bits : {1, 2, 31, 32, 61, 62, 63, 64}) {
    for (const int offset : {-1, 0, 1}) {
      samples.push_back(Integer((Wide{1} << bits) + offset));
      samples.push_back(-samples.back());
    }
  }
  for (const Integer& m : samples) {
    for (const Integer& n : samples) {
      ASSERT_EQ(m + n, Integer::from(fmpz_add, m.get(), n.get()));
      ASSERT_EQ(m - n, Integer::from(fmpz_sub, m.get(), n.get()));
      ASSERT_EQ(m * n, Integer::from(fmpz_mul, m.get(), n.get()));
      ASSERT_EQ(Integer(m) + n, m + n);
      ASSERT_EQ(Integer(m) - n, m - n);
      ASSERT_EQ(Integer(m) * n, m * n);
      ASSERT_EQ(exact_quotient(m, n).has_value(), divides(n, m));
      ASSERT_EQ(exact_quotient(m * n, n), m);
      ASSERT_EQ(Rational(m) / n, Rational(m) * Rational(1, n));
      ASSERT_EQ(Rational(m, 6) / Rational(n, 10), Rational(5 * m, 3 * n));
      ASSERT_EQ(floor_div(m, n), Integer::from(fmpz_fdiv_q, m.get(), n.get()));
      ASSERT_EQ(m < n, fmpz_cmp(m.get(), n.get()) < 0);
    }
    for (const int n : {INT_MIN, -1, 0, 1, 3, INT_MAX}) {
      ASSERT_EQ(m == n, fmpz_equal_si(m.get(), n) != 0);
      ASSERT_EQ(Rational(m, 3) == n, fmpz_equal_si(m.get(), Word{3} * n) != 0);
    }
    ASSERT_EQ(-m, Integer::from(fmpz_neg, m.get()));
    ASSERT_EQ(Rational::from_text(to_string(Rational(m, 5))), Rational(m, 5));
    ASSERT_EQ(bit_length(m), static_cast<Word>(fmpz_bits(m.get())));
    ASSERT_EQ(fits_word(m), fmpz_fits_si(m.get()) != 0);
    ASSERT_TRUE(!fits_word(m) || static_cast<Word>(m) == fmpz_get_si(m.get()));
    ASSERT_EQ(Integer::from_digits(to_string(abs(m))), abs(m));
    for (const Word p : {2, 3}) {
      Integer rest;
      ASSERT_EQ(valuation(m, p), fmpz_remove(rest.get(), m.get(), Integer(p).get()));
      ASSERT_EQ(mod(m, p), fmpz_fdiv_ui(m.get(), p));
    }
  }
}

TEST(Polynomial, FindsWhereItLiesInARangeLikeAPlainLoop) {
  Random random(2);
  for (int i = 0; i < 500; ++i) {
    Polynomial f = random.between(-2, 2);
    for (Word degree = random.between(0, 6); degree > 0; --degree) {
      f = f * Polynomial::with_coefficients({random.between(-60, 60), 2});
    }
    const auto values = random.interval_within(Word{1} << random.between(0, 30)).as<Integer>();
    std::vector<Integer> expected;
    std::vector<Integer> found;
    for (Integer t = -40; t <= 40; ++t) {
      if (values.contains(f(t))) expected.push_back(t);
    }
    for (const auto& run : where_within(f, values, {{-40, 40}})) {
      for (Integer t = run.lo; t <= run.hi; ++t) found.push_back(t);
    }
    ASSERT_EQ(found, expected);
  }
}

TEST(Factor, SplitsPowersOfLargePrimes) {
  const Integer mersenne = (Integer(1) << 89) - 1;
  const Factorization factors =
      try_factor(-pow(mersenne, 3) * pow(Integer(1'000'003), 2) * 8).value();
  ASSERT_EQ(factors.size(), 3);
  EXPECT_EQ(factors[0].exponent, 3);
  EXPECT_EQ(factors[1].prime, 1'000'003);
  EXPECT_EQ(factors[2].prime, mersenne);
  EXPECT_EQ(factors[2].exponent, 3);
}

TEST(Factor, SplitsProductsOfPrimesFromPari) {
  for (const std::string& line : pari(R"(for(i = 1, 40,
      my(v = vecsort(vector(2 + random(3), j, randomprime([2^15, 2^(16 + random(30))])), , 8));
      print(vecprod(v), "|", strjoin(v, "|"))))")) {
    const Integer n = Integer::from_digits(line.substr(0, line.find('|')));
    const Factorization factors = try_factor(n).value();
    std::string found = to_string(n);
    for (const PrimePower& power : factors) found += "|" + to_string(power.prime);
    EXPECT_EQ(found, line);
  }
}

TEST(CompiledPolynomial, LargeTermsCanCancel) {
  const Multivariate x = Multivariate::variable(0);
  const Multivariate y = Multivariate::variable(1);
  for (Word degree = 1; degree < 20; ++degree) {
    const CompiledPolynomial f(Rational(pow(Integer(3), 30)) * pow(x - y, degree));
    for (const Word n : {3, 24, 1000, 1'000'003}) EXPECT_EQ(f.numerator_at(std::array{n, n}), 0);
  }
}

TEST(CompiledPolynomial, IsExactOnBothSidesOf128Bits) {
  const Multivariate x = Multivariate::variable(0);
  const Multivariate y = Multivariate::variable(1);
  Random random(1);
  for (Word degree = 1; degree < 8; ++degree) {
    const CompiledPolynomial f(pow(x + y, degree) - 7);
    for (int i = 0; i < 2000; ++i) {
      const Word m = i == 0 ? INT64_MIN : random.of_any_size(62);
      const Word n = i % 2 == 0 ? m : random.of_any_size(62);
      ASSERT_EQ(f.numerator_at(std::array{m, n}), pow(Integer(m) + n, degree) - 7) << m << ' ' << n;
    }
  }
}

}  // namespace
}  // namespace ectors::test
