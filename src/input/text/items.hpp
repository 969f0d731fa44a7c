// From the tokens of a text, or of a line, to its items. This parse says what each part is, and not
// what it is for. It refuses nothing: what is no formula keeps its fault until someone needs it.
#pragma once

#include <span>
#include <vector>

#include "input/text/formula_parser.hpp"

namespace ectors::input {

struct Item {
  /// Each is one bit, so that a set of them is a number.
  enum Kind : unsigned {
    /// What stands before ':', or before '=' and a list, a call or an equation.
    heading = 1 << 0,
    /// Anything else in a line.
    words = 1 << 1,
    /// Arithmetic with no names.
    number = 1 << 2,
    /// Anything else in a text.
    sum = 1 << 3,
    /// A list in round brackets, which may be a point.
    tuple = 1 << 4,
    pair = 1 << 5,
    five = 1 << 6,
    other_list = 1 << 7,
    /// Of a constructor.
    call = 1 << 8,
    equation = 1 << 9,
    definition = 1 << 10,
    /// A definition of a, b, or one of a1 to a6.
    coefficient = 1 << 11,
    /// A definition that nothing need use, such as "rank = 0" in a line.
    fact = 1 << 12,
    ring = 1 << 13
  };
  static constexpr unsigned lists = tuple | pair | five | other_list;
  static constexpr unsigned definitions = definition | coefficient | fact;

  Kind kind;
  /// What it defines, if it is a definition or a ring.
  Phrase name;
  Phrase body;
  /// Of the body, with each word as one name. Only a number, a sum, a list or an equation has one.
  Formula formula;
  /// The one before it. A space stands for any gap.
  char separator = '\0';

  [[nodiscard]] bool is(unsigned kinds) const { return (kind & kinds) != 0; }
  [[nodiscard]] Phrase whole() const { return name.empty() ? body : name.through(body); }
};

using Items = std::span<const Item>;

std::vector<Item> parse_items(const Phrase& text, const Setting& setting);

/// The item of a cell that should hold one number, in any way that a spreadsheet saves it.
Item parse_number_cell(const Phrase& cell);

/// Whether the phrase is meant as a number, be it well formed or not.
bool is_numeric(const Phrase& phrase);

/// The list in a tree that is one, or a multiple of one. Null if there is none.
const Node* list_in(const Node& tree);

/// Those that "E(m)", "K<s,t>" or "R.<t>" declares.
std::vector<std::string> parameters_of(const Phrase& name);

}  // namespace ectors::input
