// The fifteen torsion groups of elliptic curves over Q (Mazur's theorem).
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string_view>

namespace ectors {

enum class Group : std::uint8_t {
  trivial,
  z2,
  z3,
  z4,
  z5,
  z6,
  z7,
  z8,
  z9,
  z10,
  z12,
  z2xz2,
  z2xz4,
  z2xz6,
  z2xz8
};

inline constexpr std::size_t group_count = 15;

/// Every group, each after all of its subgroups.
inline constexpr std::array<Group, group_count> all_groups = [] {
  std::array<Group, group_count> groups{};
  for (std::size_t i = 0; i < group_count; ++i) groups[i] = static_cast<Group>(i);
  return groups;
}();

/// The position of a group in `all_groups`.
constexpr std::size_t index(Group group) { return static_cast<std::size_t>(group); }

/// The largest order of an element.
constexpr int exponent(Group group) {
  constexpr std::array<int, group_count> exponents{1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 12, 2, 4, 6, 8};
  return exponents[index(group)];
}

constexpr bool is_cyclic(Group group) { return group < Group::z2xz2; }

constexpr int order(Group group) { return (is_cyclic(group) ? 1 : 2) * exponent(group); }

/// The number of invariants: 0, 1 or 2.
constexpr std::size_t generator_count(Group group) {
  if (group == Group::trivial) return 0;
  return is_cyclic(group) ? 1 : 2;
}

/// The invariants as the LMFDB writes them: "[]", "[2]", "[2,4]".
constexpr std::string_view structure(Group group) {
  constexpr std::array<std::string_view, group_count> structures{
      "[]",  "[2]",  "[3]",  "[4]",   "[5]",   "[6]",   "[7]",  "[8]",
      "[9]", "[10]", "[12]", "[2,2]", "[2,4]", "[2,6]", "[2,8]"};
  return structures[index(group)];
}

/// "trivial", "Z/2", "Z/2 x Z/4".
constexpr std::string_view name(Group group) {
  constexpr std::array<std::string_view, group_count> names{
      "trivial", "Z/2",  "Z/3",  "Z/4",       "Z/5",       "Z/6",       "Z/7",      "Z/8",
      "Z/9",     "Z/10", "Z/12", "Z/2 x Z/2", "Z/2 x Z/4", "Z/2 x Z/6", "Z/2 x Z/8"};
  return names[index(group)];
}

/// Z/n if `cyclic`, else Z/2 x Z/n; nothing if Mazur's theorem excludes it.
constexpr std::optional<Group> group_with_exponent(int n, bool cyclic) {
  for (const Group group : all_groups) {
    if (exponent(group) == n && is_cyclic(group) == cyclic) return group;
  }
  return std::nullopt;
}

}  // namespace ectors
