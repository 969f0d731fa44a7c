#include "input/text/group_text.hpp"

#include <charconv>
#include <numeric>
#include <optional>

#include "ectors/error.hpp"
#include "input/text/phrase.hpp"

namespace ectors::input {
namespace {

/// group = cyclic {("x" | "*" | "+" | ",") cyclic};  cyclic = ["Z" | "C"] ["/" | "_"] number ["Z"]
std::optional<Group> product_in(std::string_view text) {
  const auto take = [&](std::string_view set) {
    const bool is_next = !(text = trimmed(text)).empty() && is_one_of(text[0], set);
    text.remove_prefix(is_next ? 1 : 0);
    return is_next;
  };
  int size = 1;
  int largest_order = 1;
  do {
    take("zZcC");
    take("/_");
    int order = 0;
    text = trimmed(text);
    text = {std::from_chars(text.begin(), text.end(), order).ptr, text.end()};
    if (order < 1 || order > 16 || (size *= order) > 16) return std::nullopt;
    largest_order = std::lcm(largest_order, order);
    take("zZ");
  } while (take("xX*+,"));
  if (!text.empty() || (size != largest_order && size != 2 * largest_order)) return std::nullopt;
  return group_with_exponent(largest_order, size == largest_order);
}

}  // namespace

Group parse_group(std::string_view text) {
  const Source source(text);
  const Phrase whole(source);
  const Phrase factors = whole.is_enclosed("[") ? whole.inside() : whole;
  if ((whole.size() == 2 && factors.empty()) || whole.place() == "0" ||
      lower_case(whole.place()) == "trivial")
    return Group::trivial;
  if (const auto group = product_in(factors.place())) return *group;
  throw InputError(excerpt(text) +
                   " is not one of Mazur's fifteen groups: trivial, Z/2 to Z/10, Z/12, and Z/2 x "
                   "Z/n for n = 2, 4, 6, 8");
}

}  // namespace ectors::input
