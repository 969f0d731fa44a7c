#include "input/text/group_text.hpp"

#include <algorithm>
#include <numeric>

#include "base/strings.hpp"
#include "ectors/error.hpp"
#include "input/text/typeset.hpp"

namespace ectors::input {
namespace {

/// The order of a factor such as "z/4z", "c_4" or "4"; 0 if it is not one.
int cyclic_order(std::string_view factor) {
  if (factor.starts_with('z') || factor.starts_with('c')) factor.remove_prefix(1);
  if (factor.starts_with('/') || factor.starts_with('_')) factor.remove_prefix(1);
  if (factor.ends_with('z')) factor.remove_suffix(1);
  return is_digits(factor) && factor.size() <= 3 ? std::stoi(std::string(factor)) : 0;
}

std::optional<Group> product_of(const std::vector<std::string_view>& factors) {
  if (factors.size() > 3) return std::nullopt;
  int size = 1;
  int largest_order = 1;
  for (const std::string_view factor : factors) {
    size *= cyclic_order(factor);
    largest_order = std::lcm(largest_order, cyclic_order(factor));
  }
  if (size != largest_order && size != 2 * largest_order) return std::nullopt;
  return group_with_exponent(largest_order, size == largest_order);
}

}  // namespace

Group parse_group(std::string_view text) {
  std::string plain = lower_case(plain_math(text));
  std::erase_if(plain, is_space);
  if (plain == "trivial" || plain == "[]" || plain == "0") return Group::trivial;
  if (plain.starts_with('[') && plain.ends_with(']')) plain = plain.substr(1, plain.size() - 2);
  std::ranges::replace_if(
      plain, [](char c) { return is_one_of(c, "*+,"); }, 'x');
  if (const auto group = product_of(split(plain, 'x'))) return *group;
  throw InputError(excerpt(text) +
                   " is not one of Mazur's fifteen groups: trivial, Z/2 to Z/10, Z/12, "
                   "and Z/2 x Z/n for n = 2, 4, 6, 8");
}

}  // namespace ectors::input
