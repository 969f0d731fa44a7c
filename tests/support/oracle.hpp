// Where expected values come from: PARI, and the tables in data/.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "math/arith/rational.hpp"
#include "math/arith/word.hpp"
#include "search/rows/frequencies.hpp"
#include "support/namespaces.hpp"

namespace ectors::test {

/// The lines that a seeded gp script prints, with no spaces. It may use tests/support/curves.gp.
std::vector<std::string> pari(const std::string& script);

/// The rows of a tab-separated file of data/, without its header.
std::vector<std::vector<std::string>> data_table(const std::string& file);

/// The region that data/counts.tsv writes so, and its frequencies there.
Region reference_region(const std::string& options);
Frequencies<Integer> reference_counts(const std::string& options);

/// One curve with each group, small enough for a sweep.
ShortCurve<Word> example_with(Group group);

/// A window of the given half-widths.
inline Rectangle window_around(const ShortCurve<Word>& curve, Word a_reach, Word b_reach) {
  return {{curve.a - a_reach, curve.a + a_reach}, {curve.b - b_reach, curve.b + b_reach}};
}

/// ["x","y"], and a list of those, as gp prints strings.
inline std::string to_json(const Point<Rational>& point) {
  return "[\"" + to_string(point.x) + "\",\"" + to_string(point.y) + "\"]";
}
inline std::string to_json(std::span<const Point<Rational>> points) {
  std::string text;
  for (const auto& point : points) text.append(text.empty() ? "" : ",").append(to_json(point));
  return "[" + text + "]";
}

}  // namespace ectors::test

// For GoogleTest's messages, which finds each in the namespace of its type.
namespace ectors::math {
std::ostream& operator<<(std::ostream& out, const Integer& n);
}  // namespace ectors::math

namespace ectors::search {
std::ostream& operator<<(std::ostream& out, const Frequencies<Integer>& frequencies);
std::ostream& operator<<(std::ostream& out, const Rectangle& rectangle);

}  // namespace ectors::search
