// From the tokens of one formula to its tree, by recursive descent. Each function of the parser is
// a rule of the grammar in docs/input.md.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "input/text/names.hpp"
#include "input/text/phrase.hpp"
#include "input/text/remarks.hpp"

namespace ectors::input {

struct Node {
  /// A number may have a minus sign. The parts of an application are a name and its arguments.
  enum class Kind {
    number,
    name,
    application,
    sum,
    negation,
    product,
    reciprocal,
    power,
    list,
    equation
  };

  Kind kind = Kind::number;
  /// All that it was made from.
  std::string_view place;
  std::vector<Node> parts;
};

struct Formula {
  /// If there is a fault, only the place of the tree counts, and it is that of the fault.
  Node tree;
  /// Why the tokens are no formula, or empty.
  std::string fault;
  std::vector<Remark> guesses;

  /// Gives up the tree, and records the guesses. Throws InputError for a fault.
  Node accept(const Source& source, Remarks& remarks) &&;
};

/// A sum, a list or an equation. With no `names`, each word is one name, and it cannot throw.
Formula parse_formula(const Phrase& phrase, NameCutter* names = nullptr);

/// The entries between its spaces, as in "-43 166". None if a space lies beside an operator, or if
/// it has another separator.
std::vector<Phrase> spaced_entries(const Phrase& phrase);

}  // namespace ectors::input
