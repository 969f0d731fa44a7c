#include "input/text/curve_tree.hpp"

#include <algorithm>
#include <iterator>
#include <utility>

#include "input/text/accepted_lines.hpp"
#include "input/text/constructors.hpp"
#include "input/text/frame.hpp"
#include "input/text/refusals.hpp"
#include "input/text/reserved_words.hpp"
#include "input/text/second_readings.hpp"

namespace ectors::input {

namespace {

constexpr std::size_t max_definitions = 100;

constexpr Topic definition_as_equation{"{} is read as a letter of the equation",
                                       "it may be the name of a polynomial",
                                       "Write := for a name, or put that letter on the other side"};
constexpr Topic unknown_key{"the list under the key {} is read as the curve",
                            "no key names a curve", "Call it ainvs"};

/// The list itself, or its entries times the factors around it.
Node entries_of(Node tree) {
  if (tree.kind == Node::Kind::list) return tree;
  Node& place = *std::ranges::find(tree.parts, Node::Kind::list, &Node::kind);
  Node list = std::move(place);
  for (Node& entry : list.parts) {
    place = std::move(entry);
    entry = tree;
  }
  return list;
}

class TreeBuilder {
 public:
  TreeBuilder(const Phrase& text, Setting setting, Remarks& remarks)
      : text_(text),
        setting_(std::move(setting)),
        remarks_(remarks),
        items_(parse_items(text, setting_)),
        curve_(choose_curve(text, items_, setting_.context, remarks)) {}

  CurveTree tree() && {
    const Item& first = curve_[0];
    if (setting_.context == Context::line) remarks_.label = label();
    check_readings(items_, curve_, setting_);
    for (const Item& item : items_) declare(item);
    for (const Item& item : items_) {
      if (is_used_definition(item)) define(item);
      if (item.is(Item::pair | Item::five) && item.kind != first.kind) add_rival(item);
    }
    if (first.is(Item::five) && text_[0].is('{') && &first != items_.data()) check_key();
    remarks_.is_from_numbers = curve_.size() > 1 || first.is(Item::pair | Item::tuple);
    tree_.earlier = earlier_curve();
    tree_.curve = curve();
    if (first.is(Item::equation) && tree_.definitions.empty()) tree_.equation = first.body;
    if (names_) tree_.doubtful = names_->doubtful();
    return std::move(tree_);
  }

 private:
  /// The first cell, or else the name of the curve, or else a cell after it.
  [[nodiscard]] std::string label() const {
    const Items before(items_.data(), curve_.data());
    const Items after = Items(items_).subspan(before.size() + curve_.size());
    const auto is_cell = [&](const Item& item, unsigned kinds) {
      return item.is(Item::fact) ? !is_used_definition(item) : item.is(kinds) && !item.body.empty();
    };
    for (const Item& item : before) {
      if (is_cell(item, Item::words | Item::number)) return label_text(item.whole());
    }
    const auto name = std::find_if(before.rbegin(), before.rend(), [](const Item& item) {
      return item.is(Item::heading) && !item.body[0].is_any("([") &&
             !item.body.end()->is_among({"defined", "with"});
    });
    if (name != before.rend()) return std::string(name->body.place());
    // As in "E = a = 0, b = 1".
    if (!after.empty() && after[0].is(Item::fact) &&
        after[0].body.begin() == curve_[0].body.begin())
      return std::string(after[0].name.place());
    if (after.empty() || (curve_[0].is(Item::lists) && after.size() > 2)) return "";
    const Item& next = curve_[0].is(Item::lists) ? after.back() : after[0];
    const unsigned data = curve_[0].is(Item::equation) ? Item::number | Item::lists : 0;
    return is_cell(next, Item::words | data) ? label_text(next.whole()) : "";
  }

  /// In "-43 166: (3,8)" the heading may be the curve, and the pair a point.
  [[nodiscard]] std::string earlier_curve() const {
    const Items before(items_.data(), curve_.data());
    if (!curve_[0].is(Item::pair | Item::tuple) || before.empty() ||
        !before.back().is(Item::heading) || before.back().body.has_word())
      return numbers_as_curve(before);
    return numbers_as_curve(parse_items(without_brackets(before.back().body), {Context::line}));
  }

  /// The "n = 5" of a line defines n only if some formula has that letter.
  [[nodiscard]] bool is_used_definition(const Item& item) const {
    const auto mentions = [&](const Item& other) {
      return !other.is(Item::fact | Item::words | Item::heading) &&
             contains(other.body.place(), item.name.place());
    };
    return item.is(Item::definitions) && (&item != curve_.data() || item.is(Item::coefficient)) &&
           (!item.is(Item::fact) || !is_invariant_name(item.name[0]) ||
            std::ranges::any_of(items_, mentions));
  }

  void declare(const Item& item) {
    const bool is_assigned = item.is(Item::heading) && item.body.end()->is('=');
    if (!is_assigned && !item.is(Item::ring) && !is_used_definition(item)) return;
    const std::vector<std::string> parameters = parameters_of(is_assigned ? item.body : item.name);
    std::ranges::copy(parameters, std::back_inserter(setting_.declared));
    if (item.is(Item::ring)) {
      std::ranges::copy(parameters, std::back_inserter(rings_));
      check_ring(item.body, rings_);
      rings_.emplace_back(item.name[0].text);
    } else if (!is_assigned) {
      if (++definition_count_ > max_definitions)
        refuse(item.name, "the curve is past the limit of " + std::to_string(max_definitions) +
                              " definitions");
      setting_.declared.push_back(plain_name(item.name[0].text));
      if (!parameters.empty()) setting_.functions.push_back(setting_.declared.back());
    }
  }

  void define(const Item& item) {
    const std::string name = plain_name(item.name[0].text);
    Definition definition{parameters_of(item.name), formula(item.body), item.is(Item::fact)};
    if (!tree_.definitions.emplace(name, std::move(definition)).second)
      refuse(item.name, name + " is defined twice");
  }

  void add_rival(const Item& list) {
    const bool is_named_data = &list != items_.data() && (&list)[-1].is(Item::heading) &&
                               names_other_pair((&list)[-1].body);
    if (is_named_data || list.body.has_word()) return;
    tree_.rivals.push_back(entries_of(list.formula.tree));
  }

  /// A record may hold any list of five.
  void check_key() {
    const Phrase key = curve_.data()[-1].body;
    if (without_quotation(key).place() == "ainvs") return;
    if (!is_reduced(curve_[0]))
      refuse(key, "no key names a curve: call its list ainvs, or give --curve");
    remarks_.add(unknown_key, excerpt_of(without_quotation(key)));
  }

  /// Whether it has more than x and y. The e of 2e+1 may be a name.
  [[nodiscard]] bool has_names(const Phrase& phrase) const {
    return !setting_.declared.empty() || std::ranges::any_of(phrase, [](const Token& token) {
      return token.is('&') || (token.is_word() && !token.is("x") && !token.is("y"));
    });
  }

  Node formula(const Phrase& phrase) {
    if (!has_names(phrase)) return parse_formula(phrase).accept(text_.source(), remarks_);
    if (!names_) names_.emplace(curve_[0].whole().through(curve_.back().body), setting_);
    return parse_formula(phrase, &*names_).accept(text_.source(), remarks_);
  }

  /// An item with no such names has its tree already.
  Node formula(const Item& item) {
    if (has_names(item.body)) return formula(item.body);
    return std::move(items_[&item - items_.data()].formula).accept(text_.source(), remarks_);
  }

  /// Those of a and b, or of some of a1 to a6.
  [[nodiscard]] Node coefficients() const {
    const auto entry = [&](std::string_view wanted) {
      const auto found = std::ranges::find_if(items_, [&](const Item& item) {
        return item.is(Item::coefficient) && lower_case(plain_name(item.name[0].text)) == wanted;
      });
      return found == items_.end() ? Node{Node::Kind::number, "0"}
                                   : Node{Node::Kind::name, found->name.place()};
    };
    if (entry("a").kind == Node::Kind::name && entry("b").kind == Node::Kind::name)
      return {Node::Kind::list, text_.place(), {entry("a"), entry("b")}};
    return {Node::Kind::list,
            text_.place(),
            {entry("a1"), entry("a2"), entry("a3"), entry("a4"), entry("a6")}};
  }

  /// A definition that nothing uses, as in "k = y^2 - x^3".
  Node equation_in(const Item& definition) {
    const Phrase name = definition.name;
    if (name.size() > 1)
      refuse(name, "this defines a function, and there is no equation with a y that uses it");
    if (name.end()->is(":=")) {
      if (setting_.context == Context::line) remarks_.label = name.place();
      return formula(definition.body);
    }
    if (setting_.takes_parameters && !setting_.declares(name[0].text) && !has_coordinate(name))
      remarks_.add(definition_as_equation, excerpt_of(name));
    return formula(definition.whole());
  }

  Node arguments_of(const Item& call) {
    const Phrase given = curve_in_call(call.body, rings_, remarks_);
    Node tree = formula(given);
    if (list_in(tree) != nullptr) check_entries(given, setting_.context);
    return tree;
  }

  Node curve() {
    const Item& first = curve_[0];
    if (first.is(Item::coefficient)) return coefficients();
    if (first.is(Item::sum) && !setting_.takes_parameters && is_table_label(first.body))
      refuse_bare_label(first.body);
    Node tree{Node::Kind::list, first.body.through(curve_.back().body).place()};
    if (curve_.size() > 1) {
      tree.parts.reserve(curve_.size());
      for (const Item& item : curve_) tree.parts.push_back(formula(item));
      return tree;
    }
    tree = first.is(Item::call)         ? arguments_of(first)
           : first.is(Item::definition) ? equation_in(first)
                                        : formula(first);
    if (tree.kind == Node::Kind::equation) return tree;
    // A polynomial stands for the equation that makes it 0.
    const Node* const list = list_in(tree);
    if (list == nullptr) return {Node::Kind::equation, tree.place, {tree}};
    if (list->parts.size() != 2 && list->parts.size() != 5)
      refuse(first.body, wrong_count(list->parts.size()));
    return entries_of(std::move(tree));
  }

  Phrase text_;
  Setting setting_;
  Remarks& remarks_;
  std::vector<Item> items_;
  Items curve_;
  CurveTree tree_;
  std::vector<std::string> rings_;
  std::size_t definition_count_ = 0;
  /// Only a text with words needs it.
  std::optional<NameCutter> names_;
};

}  // namespace

CurveTree parse_curve_tree(const Phrase& text, Setting setting, Remarks& remarks) {
  return TreeBuilder(text, std::move(setting), remarks).tree();
}

std::string label_text(const Phrase& cell) {
  const std::string_view written = cell.as_written();
  std::string text = cell.is_enclosed("\"") ? replaced(trimmed(unquoted(written)), "\"\"", "\"")
                                            : std::string(written);
  if (!text.starts_with("=HYPERLINK(") || !text.ends_with("\")")) return text;
  const auto parts = split(text, '"');
  return parts.size() == 5 ? std::string(parts[3]) : text;
}

}  // namespace ectors::input
