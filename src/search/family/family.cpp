#include "search/family/family.hpp"

#include <mutex>

#include "search/family/catalogue.hpp"

namespace ectors {

namespace {

std::unique_ptr<Family> make_family(Group group) {
  if (group == Group::z2) return make_order_two_family();
  if (group == Group::z2xz2) return make_full_two_torsion_family();
  if (group == Group::z3) return make_order_three_family();
  if (group == Group::z4) return make_order_four_family();
  return is_rare(group) ? make_tate_family(group) : make_lattice_family(group);
}

}  // namespace

Integer Family::count(const Region& region, const Interval<Integer>& rows) const {
  Integer total;
  list(region, rows, [&](const ShortCurve<Integer>& /*curve*/) { ++total; });
  return total;
}

const Family& family_of(Group group) {
  static std::array<std::once_flag, group_count> built;
  static std::array<std::unique_ptr<Family>, group_count> families;
  auto& family = families[index(group)];
  std::call_once(built[index(group)], [&] { family = make_family(group); });
  return *family;
}

}  // namespace ectors
