#include "pari_peer.hpp"
#include "support/namespaces.hpp"

#include <pari/pari.h>

namespace ectors::test {
namespace {

GEN evaluate(const std::string& expression) {
  if (pari_mainstack == nullptr) {
    // FLINT shares GMP, so PARI must leave GMP's allocator alone.
    pari_init_opts(2'000'000'000, 500'000, INIT_DFTm | INIT_noINTGMPm);
    gp_read_file(CURVES_GP);
  }
  setrand(gen_1);
  return gclone(gp_read_str(expression.c_str()));
}

template <class Measure>
unsigned long sum_over(GEN entries, const Measure& measure) {
  unsigned long sum = 0;
  for (long i = 1; i < lg(entries); ++i) {
    const pari_sp top = avma;
    sum += measure(gel(entries, i));
    set_avma(top);
  }
  return sum;
}

template <class Measure>
unsigned long sum_over_curves(GEN entries, const Measure& measure) {
  return sum_over(entries, [&](GEN coefficients) {
    GEN curve = ellinit(coefficients, nullptr, DEFAULTPREC);
    const unsigned long value = measure(curve);
    obj_free(curve);
    return value;
  });
}

}  // namespace

PariCases::PariCases(const std::string& expression) : entries_(evaluate(expression)) {}

std::vector<std::string> PariCases::texts() const {
  std::vector<std::string> texts;
  for (long i = 1; i < lg(entries_); ++i) texts.emplace_back(GENtostr_unquoted(gel(entries_, i)));
  return texts;
}

long PariCases::torsion_orders() const {
  return static_cast<long>(
      sum_over_curves(entries_, [](GEN curve) { return itou(gel(elltors(curve), 1)); }));
}

unsigned long PariCases::conductors() const {
  return sum_over_curves(entries_, [](GEN curve) { return mod2BIL(gel(ellglobalred(curve), 1)); });
}

unsigned long PariCases::ranks_settled() const {
  return sum_over_curves(entries_, [](GEN curve) {
    GEN bounds = ellrank(curve, 0, nullptr, DEFAULTPREC);
    return equalii(gel(bounds, 1), gel(bounds, 2));
  });
}

unsigned long PariCases::group_orders() const {
  return sum_over(entries_, [](GEN entry) {
    GEN curve = ellinit(mkvec2(gel(entry, 1), gel(entry, 2)), gel(entry, 3), DEFAULTPREC);
    const unsigned long order = itou(ellcard(curve, nullptr));
    ellgroup(curve, nullptr);
    obj_free(curve);
    return order;
  });
}

unsigned long PariCases::class_orders() const {
  return sum_over_curves(entries_, [](GEN curve) {
    return sum_over_curves(gel(ellisomat(curve, 0, 1), 1),
                           [](GEN other) { return itou(gel(elltors(other), 1)); });
  });
}

unsigned long PariCases::orders_over(long d) const {
  const pari_sp top = avma;
  GEN field = nfinit(deg2pol_shallow(gen_1, gen_0, stoi(-d), 1), DEFAULTPREC);
  const unsigned long sum = sum_over(entries_, [field](GEN coefficients) {
    GEN curve = ellinit(coefficients, field, DEFAULTPREC);
    const unsigned long order = itou(gel(elltors(curve), 1));
    obj_free(curve);
    return order;
  });
  set_avma(top);
  return sum;
}

unsigned long PariCases::even_signs() const {
  return sum_over_curves(entries_,
                         [](GEN curve) { return ellrootno(curve, nullptr) == 1 ? 1UL : 0UL; });
}

}  // namespace ectors::test
