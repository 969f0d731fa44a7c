// The lines of a file that hold no row: blank lines, comments and titles.
#pragma once

#include "input/files/row_reader.hpp"

namespace ectors::input {

/// Follows the lines in order, since a comment may go on over several.
class CommentTracker {
 public:
  /// A rule is the line under the header of a table in Markdown. A block is between /* and */.
  enum class Kind { blank, rule, comment, block, other };

  /// A line with nothing but separators is blank, and so is a spreadsheet's "sep=".
  Kind kind_of(const Line& line);

 private:
  bool is_in_block_ = false;
};

/// It concerns only the rows whose curves are made from numbers.
extern const Topic unused_equation;

/// Adds the guess that is made in passing over a title or a comment above the rows, if it speaks of
/// another field or another equation.
void doubt_heading(const Line& line, Remarks& remarks);

/// The guess that a title, or a comment such as gp's "%1 = [0,1]", is no curve, if it could be one.
std::vector<Remark> doubt_skipped(const Line& line, bool is_title);

}  // namespace ectors::input
