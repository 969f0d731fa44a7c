// Times each step of search/cost/cost_model.hpp, and prints its seconds beside the model's.
#include <chrono>
#include <cstdio>

#include "input/text/family_text.hpp"
#include "math/curve/minimal.hpp"
#include "search/census/census.hpp"
#include "search/census/subgroup_counts.hpp"
#include "search/nagao/contenders.hpp"
#include "search/nagao/first_stage.hpp"
#include "search/nagao/nagao_settings.hpp"
#include "search/nagao/term_table.hpp"
#include "search/parametrization/slice_batches.hpp"
#include "search/scan/candidate_generator.hpp"
#include "search/scan/family_scanner.hpp"
#include "search/scan/plane_scanner.hpp"
#include "search/sieve/family_sieve.hpp"
#include "support/namespaces.hpp"

namespace ectors::test {
namespace {

/// `work` returns how many steps it took.
void report(const char* name, double modelled, const std::function<double()>& work, int tries = 3) {
  double best = HUGE_VAL;
  for (int i = 0; i < tries; ++i) {
    const auto start = std::chrono::steady_clock::now();
    const double steps = work();
    best = std::min(
        best,
        std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count() / steps);
  }
  std::printf("%s %g %g\n", name, best, modelled);
}

void report_rows(const char* name, Group group, const Region& region) {
  const Parametrization& family = parametrization_of(group);
  // From the middle of the longest run.
  auto rows = std::ranges::max(family.slices(region), {}, &Interval<Integer>::size);
  const double modelled = family.seconds_per_slice(region);
  rows.lo += rows.size() >> 1;
  rows.hi = std::min(rows.hi, rows.lo + static_cast<Word>(0.1 / modelled));
  report(name, modelled, [&] {
    static_cast<void>(family.count(region, rows));
    return static_cast<double>(rows.size());
  });
}

void report_scans() {
  const PlaneScanner plane;
  const Rectangle strip{{500'000, 501'999}, {-1'000'000, 1'000'000}};
  report(
      "sieve_tables", cost::sieve_tables,
      [] {
        static_cast<void>(PlaneSieve().candidates({{0, 0}, {0, 1'000'000}}));
        return 1;
      },
      1);
  report("sieved_curve", cost::sieved_curve, [&] {
    static_cast<void>(PlaneSieve().candidates(strip));
    return static_cast<double>(strip.area());
  });
  const TileScanner tile_scanner = plane.tile_scanner(Engine::parametrization, strip, {});
  report("row", cost::row,
         [&] { return static_cast<double>(tile_scanner.attempt(strip).tile->rows.size()); });
  const Rectangle tall{{7, 7}, {1, 1'000'000'000'000'000}};
  report("root_tried", cost::root_tried, [&] {
    static_cast<void>(CandidateGenerator(2).candidates(tall));
    return plane.workload_of(tall).parametrization_seconds / cost::root_tried;
  });
}

/// The steps of a sieve are hard to time apart, so each figure is of a plan that one of them rules.
void report_plan(const char* name, const char* curve, const Box& box, SievePlan::Line line,
                 std::size_t axis, double proof_seconds = 1e-7) {
  const auto space = space_of(input::parse_family_equation(curve));
  const auto plan_of = [&](const FamilySieve& sieve) {
    return std::ranges::min(sieve.plans_for(box, proof_seconds), {}, [&](const SievePlan& plan) {
      return std::pair(plan.line != line || plan.axis != axis, plan.seconds);
    });
  };
  const SievePlan modelled = plan_of(FamilySieve(*space->family()));
  report(name, modelled.seconds / modelled.parts.count(), [&] {
    const FamilySieve sieve(*space->family());
    const SievePlan plan = plan_of(sieve);
    static_cast<void>(
        sieve.sieve(plan.parts.first(), plan, [](const auto&... /*survivor*/) { return true; }));
    return 1;
  });
}

void report_members() {
  using enum SievePlan::Line;
  const char* const split = "y^2 = x(x-m)(x+n)";
  const char* const triple = "y^2 = (ax+1)(bx+1)(cx+1)";
  report_plan("shifted_line", "[0,a,0,7,c]", Rectangle{{1, 100'000}, {1000, 1099}}, interval, 1);
  report_plan("shared_line", split, Rectangle{{1, 20'000}, {30'000, 50'000}}, interval, 1);
  report_plan("pattern", split, Rectangle{{1, 2000}, {3000, 5000}}, interval, 1);
  report_plan("interval_survivor", "[r^60+s^60+t^60,t^60+1]",
              Box({{1, 400}, {5, 5}, {1000, 40'000}}), interval, 2);
  report_plan("fixed_parameter", "[(q+r+s+t)^4,(q+r+s+t)^6+1]",
              Box({{1, 30}, {1, 30}, {1, 30}, {1, 30}}), list, 3, 1e-3);
  report_plan("list_line", split, Rectangle{{1, 1'000'000}, {-99, 99}}, list, 1);
  report_plan("list_byte", split, Rectangle{{1, 300'000}, {1, 16'000}}, list, 1);
  report_plan("list_entry", split, Rectangle{{1, 2}, {1, 16'000}}, list, 1, 1e-3);
  report_plan("row_entry", triple, Box({{1, 100}, {1, 100}, {1, 16'000}}), list, 2);
  const char* const sums = "[p^2+q^2+r^2+s^2+t,p^3+q^3+r^3+s^3+t^3]";
  report_plan("table_byte", sums, Box({{1, 100}, {1, 100}, {1, 100}, {1, 1}, {1, 1000}}), list, 3);
  report_plan("slice", sums, Box({{1, 60}, {1, 60}, {1, 60}, {1, 60}, {1, 30}}), list, 4);
  report_plan("slice_entry", sums, Box({{1, 300}, {1, 300}, {1, 20}, {1, 20}, {1, 20}}), list, 2);
  report_plan("cover_residue", triple, Box({{1, 100}, {1, 100}, {10'001, 10'100}}), list, 1, 1e-3);
  report_plan("survivor", sums, Box(std::vector(5, Interval<Word>{101, 120})), none, 0);
  report_plan("array_factor", "[(q+r+s+t)^4,(q+r+s+t)^6+q]",
              Box(std::vector(4, Interval<Word>{1001, 1020})), none, 0, 1e-5);

  const FamilyScanner scanner({space_of(input::parse_family_equation("[s,t^2+1]")), 3});
  report("trivial_member", cost::trivial_member, [&] {
    const Rectangle small{{1000, 1009}, {1000, 1009}};
    static_cast<void>(scanner.tile_scanner(Engine::sieve, small, {}).attempt(small));
    return static_cast<double>(small.area());
  });
}

void report_search() {
  const auto space = space_of(input::parse_family_equation("[1,-t,-t,0,0]"), {"t"});
  FirstStage stage(*space->family(), 8192);
  stage.set_cutoff(50);
  const Rectangle lines{{1, 1000}, {1, 100'000}};
  report("scored_member", cost::scored_member, [&] {
    static_cast<void>(stage.run(lines, stage.best_plan_for(lines),
                                [](const Position& /*member*/, Word /*sum*/) { return true; }));
    return static_cast<double>(lines.area());
  });
  const auto contenders_of = [&](Word count) {
    Contenders contenders(*space->family(), lines);
    for (Word s = 1; s <= count; ++s) contenders.add({997, 97'000 + s}, 1);
    return contenders;
  };
  report("finalist", cost::finalist, [&] {
    contenders_of(2000).score_exactly(3);
    return 2000;
  });
  report("term_table_entry", cost::term_table_entry, [] {
    constexpr Word p = 8191;
    static_cast<void>(TermTable(p));
    return p;
  });
  report("nagao_term", cost::nagao_term, [&] {
    static_cast<void>(contenders_of(2000).terms(54, 554));
    return 2000 * 500;
  });
  TermTable::prepare(max_search_primes, {});
  report("far_nagao_term", cost::far_nagao_term, [&] {
    static_cast<void>(contenders_of(200).terms(1000, 3500));
    return 200 * 2500;
  });
}

void report_censuses() {
  const Region small = region_of_height(pow(Integer(10), 42));
  const Region large = region_of_height(pow(Integer(10), 100));
  report_rows("order_two_slice", Group::z2, small);
  report_rows("large_order_two_slice", Group::z2, large);
  report_rows("order_two_column", Group::z2, {{1, 5000}, region_of_height(pow(Integer(10), 64)).b});
  report_rows("full_two_torsion_slice", Group::z2xz2, small);
  report_rows("large_full_two_torsion_slice", Group::z2xz2, large);
  report_rows("order_three_slice", Group::z3, small);
  report_rows("large_order_three_slice", Group::z3, large);
  report_rows("order_four_slice", Group::z4, small);
  report_rows("lattice_slice", Group::z6, small);
  report_rows("rare_slice", Group::z7, small);
  report_rows("rare_parameter", Group::z7, large);
  report("scaled_region", cost::scaled_region, [&] {
    static_cast<void>(seconds_for_slices(Group::z4, scaled_down(small, 100), SliceUse::count));
    return 1;
  });
  const Region line{{1, pow(Integer(10), 18)}, {0, 0}};
  report("scaled_line", cost::scaled_line, [&] {
    Frequencies<Integer> counts;
    count_by_subgroups(std::array{Group::trivial}, line, counts, {});
    return static_cast<double>(max_scale(line));
  });
  const Integer forty_digits = pow(Integer(10), 40) + 121;
  report("trial_divisor", cost::trial_divisor, [&] {
    static_cast<void>(is_minimal(ShortCurve<Integer>{0, forty_digits}));
    return static_cast<double>(floor_root(forty_digits, 7));
  });
  const Integer far = pow(Integer(10), 30);
  report("large_curve", cost::large_curve, [&] {
    return static_cast<double>(
        census_curve_by_curve({{far, far + 99}, {far, far + 99}}, {}).total().count);
  });
}

}  // namespace
}  // namespace ectors::test

int main() {
  ectors::test::report_scans();
  ectors::test::report_members();
  ectors::test::report_search();
  ectors::test::report_censuses();
}
