// From a text to the tree of its curve, and those of its definitions. The text is parsed into
// items, the curve is chosen among them, and only then are its words cut into names, since a
// definition may come after its use.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "input/text/items.hpp"

namespace ectors::input {

struct Definition {
  /// Only a function has any.
  std::vector<std::string> parameters;
  Node value;
  bool may_be_unused = false;
};

struct CurveTree {
  /// An equation, or a list of two or five entries.
  Node curve;
  /// Its tokens, if it is an equation with no definitions.
  std::optional<Phrase> equation;
  std::map<std::string, Definition, std::less<>> definitions;
  /// As in NameCutter.
  std::vector<std::string_view> doubtful;
  /// The lists of two or five numbers beside the curve, which must not be other curves.
  std::vector<Node> rivals;
  /// What the line would be without the curve and all after it, such as "[26,0]", or empty.
  std::string earlier;
};

/// Sets the label in the remarks. Throws InputError.
CurveTree parse_curve_tree(const Phrase& text, Setting setting, Remarks& remarks);

/// As the user wrote it, without quotes or the link of a spreadsheet.
std::string label_text(const Phrase& cell);

}  // namespace ectors::input
