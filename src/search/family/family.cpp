#include "search/family/family.hpp"

#include <mutex>

#include "search/family/catalogue.hpp"

namespace ectors {

Integer Family::count(const Region& region, const Interval<Integer>& rows) const {
  Integer total;
  list(region, rows, [&](const ShortCurve<Integer>& /*curve*/) { ++total; });
  return total;
}

const Family& family_of(Group group) {
  static std::array<std::once_flag, group_count> built;
  static std::array<std::unique_ptr<Family>, group_count> families;
  auto& family = families[index(group)];
  std::call_once(built[index(group)], [&] {
    if (is_rare(group)) {
      family = make_tate_family(group);
    } else {
      family = exponent(group) <= 3 ? make_elementary_family(group) : make_lattice_family(group);
    }
  });
  return *family;
}

}  // namespace ectors
