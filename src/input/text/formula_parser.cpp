#include "input/text/formula_parser.hpp"

#include <algorithm>
#include <utility>

#include "input/text/brackets.hpp"
#include "input/text/refusals.hpp"
#include "input/text/reserved_words.hpp"

namespace ectors::input {
namespace {

constexpr int max_depth = 100;

constexpr Topic after_division{"in {} the last factor is read as part of the numerator",
                               "it may be in the denominator", "Write (1/2)*t or 1/(2*t)"};
constexpr Topic name_before_bracket{"{} is read as a product", "it may be the value of a function",
                                    "Write f*t, or define the function as in f(t) = t^2 + 1"};
constexpr Topic tag_as_factor{"{} is read as a factor", "it may be a tag or a cell of its own",
                              "Remove it, or write *"};
constexpr Topic long_exponent{"{} is read with all its digits in the exponent",
                              "it may be a product, as LaTeX prints 2^43^3 as 2^4 times 3^3",
                              "Write 2^4*3^3, or put the exponent in brackets"};
constexpr Topic last_term{"{} is read as the last term", "it may be a cell of its own",
                          "Space it like the other terms, or put a tab or a comma before it and "
                          "name the columns"};

class FormulaParser {
 public:
  FormulaParser(const Phrase& phrase, Formula& result) : phrase_(phrase), result_(result) {}

  /// formula = entries ["=" sum]
  Node formula() {
    Node node = entries(0);
    if (take('=')) node = made_of(Kind::equation, 0, std::move(node), sum());
    if (next().is('=')) fail("an equation must have one '='");
    if (at_ < phrase_.size()) fail_expecting("an operator, or the end");
    if (!result_.fault.empty()) return {Kind::number, fault_place_};
    check_last_term();
    return node;
  }

 private:
  using Kind = Node::Kind;

  [[nodiscard]] const Token& next() const { return phrase_[at_]; }
  [[nodiscard]] Phrase since(std::size_t start) const { return phrase_.between(start, at_); }

  bool take(char mark) {
    if (!next().is(mark)) return false;
    ++at_;
    return true;
  }

  void guess(const Topic& topic, const Phrase& place) {
    if (std::ranges::count(result_.guesses, &topic, &Remark::topic) == 0)
      result_.guesses.push_back({&topic, excerpt(place.place())});
  }

  /// Keeps the first fault, and goes to the end, where every rule returns.
  void fail(std::string reason) {
    if (result_.fault.empty()) {
      result_.fault = std::move(reason);
      fault_place_ = phrase_.place(at_);
    }
    at_ = phrase_.size();
  }

  void fail_expecting(const std::string& expected) {
    if (names_other_field(phrase_, at_) && !next().is_word()) return fail(only_rationals());
    fail(next().is_number() ? missing_operator(next().text) : unexpected(phrase_, at_, expected));
  }

  template <class... Parts>
  Node made_of(Kind kind, std::size_t start, Parts&&... parts) const {
    Node node{kind, since(start).place()};
    node.parts.reserve(sizeof...(parts));
    (node.parts.push_back(std::forward<Parts>(parts)), ...);
    return node;
  }

  /// The first part alone, unless `more` gives others.
  template <class HasMore, class More>
  Node chain(Kind kind, std::size_t start, Node first, const HasMore& has_more, const More& more) {
    if (!has_more()) return first;
    Node node{kind};
    node.parts.reserve(5);
    node.parts.push_back(std::move(first));
    while (has_more()) node.parts.push_back(more());
    node.place = since(start).place();
    return node;
  }

  /// entries = sum {"," sum} | sum {";" sum}
  Node entries(std::size_t start) {
    Node first = sum();
    const char separator = next().is(';') ? ';' : ',';
    return chain(
        Kind::list, start, std::move(first), [&] { return next().is(separator); },
        [&] {
          ++at_;
          return sum();
        });
  }

  /// sum = product {("+" | "-") product}. The sign is left to the factor.
  Node sum() {
    const std::size_t start = at_;
    return chain(
        Kind::sum, start, product(), [&] { return next().is_any("+-"); },
        [&] {
          if (depth_ == 0) previous_sign_ = std::exchange(last_sign_, at_);
          return product();
        });
  }

  /// product = factor {["*" | "/"] factor}
  Node product() {
    const std::size_t start = at_;
    Node first = factor();
    Kind previous = first.kind;
    std::size_t previous_start = start;
    const auto has_more = [&] {
      if (next().kind == Token::Kind::mark) return next().is_any("*/({[");
      return !next().is_number() || follows_exponent();
    };
    return chain(Kind::product, start, std::move(first), has_more, [&] {
      const std::size_t mark = at_;
      const bool divides = take('/');
      const bool is_written = divides || take('*');
      Node node = divides ? made_of(Kind::reciprocal, mark, factor()) : factor();
      if (!is_written && (previous == Kind::list || node.kind == Kind::list)) {
        at_ = mark;
        fail_expecting("an operator, or the end");
      }
      if (!is_written) check_unwritten_product(previous_start, mark);
      previous = node.kind;
      previous_start = mark;
      return node;
    });
  }

  /// factor = {"+" | "-"} atom ["^" factor]
  Node factor() {
    const std::size_t start = at_;
    if (++depth_ > max_depth)
      fail("brackets or powers are nested more than " + std::to_string(max_depth) +
           " deep in one entry");
    bool is_negative = false;
    for (; next().is_any("+-"); ++at_) is_negative = is_negative != next().is('-');
    const std::size_t base = at_;
    Node node = atom();
    const bool is_signed_number = at_ == start + 2 && !phrase_[base].is_spaced() && !next().is('^');
    if (take('^')) {
      const bool is_tower = phrase_[at_ + 1].is('^');
      if (next().is_number() && next().text.size() > 1 && (is_tower || phrase_.source().is_latex()))
        guess(long_exponent, phrase_.between(base, at_ + (is_tower ? 3 : 1)));
      const bool is_braced = next().is('{');
      node = made_of(Kind::power, base, std::move(node), factor());
      if (is_braced) after_braced_exponent_ = at_;
    }
    --depth_;
    if (!is_negative) return node;
    return is_signed_number && node.kind == Kind::number
               ? made_of(Kind::number, start)
               : made_of(Kind::negation, start, std::move(node));
  }

  /// atom = number | name | name bracket | "\frac" bracket bracket | bracket
  Node atom() {
    const std::size_t start = at_;
    const Token& first = next();
    if (first.kind == Token::Kind::mark) return bracket();
    ++at_;
    if (first.is_number()) return {Kind::number, first.text};
    if (first.is_word()) return {Kind::name, first.text};
    if (first.kind == Token::Kind::function) {
      if (!next().is('(')) fail_expecting("the arguments of " + std::string(first.text));
      return made_of(Kind::application, start, Node{Kind::name, first.text}, bracket());
    }
    Node numerator = bracket();
    const std::size_t below = at_;
    Node denominator = made_of(Kind::reciprocal, below, bracket());
    return made_of(Kind::product, start, std::move(numerator), std::move(denominator));
  }

  /// bracket = "(" entries ")", or the same in [], {} or quotes
  Node bracket() {
    const std::size_t start = at_;
    const char closer = next().is('\'') ? '\'' : Brackets::closer_of(next().mark);
    if (closer == '\0' || closer == '>') {
      fail_expecting("a number, a name or a bracket");
      return {};
    }
    Node node = entries(++at_);
    if (!take(closer)) fail_expecting(std::string("an operator, a comma or '") + closer + "'");
    if (node.kind == Kind::list) node.place = since(start).place();
    // With no name inside, square brackets around one number are a citation.
    if (closer == ']' && node.kind != Kind::list && !since(start).has_word()) {
      const std::string citation = excerpt_of(since(start));
      at_ = start;
      fail("unexpected " + citation + ", a list with 1 entry");
    }
    return node;
  }

  /// As the 3 of 2^{4}3^{3} does.
  [[nodiscard]] bool follows_exponent() const {
    return next().is_number() && at_ == after_braced_exponent_ &&
           (!next().is_spaced() || phrase_[at_ + 1].is('^'));
  }

  /// The bracket that the factor starts with, if that holds one term and so is not needed, as in
  /// "(t)^2", "(-2t)" and "[ii]". Otherwise it is empty.
  static Phrase needless_bracket(const Phrase& factor) {
    const Phrase rest = factor.from(factor[1].is('-') ? 2 : 1);
    const Token* const end =
        std::ranges::find_if(rest, [](const Token& token) { return token.is_any("+-()[]"); });
    const bool is_needless = factor[0].is_any("([") && end != rest.end() && end->is_any(")]");
    return factor.before(is_needless ? end + 1 - factor.begin() : 0);
  }

  /// As "(a)", "(2b)" and "[Kub]" may.
  static bool may_be_tag(const Phrase& factor) {
    return needless_bracket(factor).size() == factor.size() && factor.has_word() &&
           !factor.has("*/^");
  }

  /// The left factor starts at `start`, and the right one at `middle`.
  void check_unwritten_product(std::size_t start, std::size_t middle) {
    const Phrase left = phrase_.between(start, middle);
    const Phrase right = since(middle);
    const Phrase bracket = needless_bracket(right);
    if (left[0].is('/')) {
      guess(after_division, since(start));
    } else if (left.last().is_word() && !bracket.empty() &&
               (bracket.has_word() || !left.last().is_among({"x", "y"}))) {
      guess(name_before_bracket, left.from(left.size() - 1).through(bracket));
    } else if (right[0].gap >= Gap::wide || (right[0].is_spaced() && may_be_tag(right))) {
      guess(tag_as_factor, right);
    } else if (start == 0 && may_be_tag(left)) {
      guess(tag_as_factor, left);
    }
  }

  /// In "y^2 = x^3 + 1  -1" a number with its sign stands apart, as no other term does.
  void check_last_term() {
    const auto stands_apart = [&](std::size_t sign) {
      return phrase_[sign].is_spaced() && !phrase_[sign + 1].is_spaced();
    };
    const Phrase term = phrase_.from(last_sign_);
    if (last_sign_ > 0 && stands_apart(last_sign_) && !term.has_word() && !term.has("=") &&
        (term[0].gap >= Gap::wide || (previous_sign_ > 0 && !stands_apart(previous_sign_))))
      guess(last_term, term);
  }

  Phrase phrase_;
  Formula& result_;
  std::size_t at_ = 0;
  int depth_ = 0;
  std::size_t after_braced_exponent_ = 0;
  std::string_view fault_place_;
  /// Of the sums outside all brackets, or 0.
  std::size_t last_sign_ = 0;
  std::size_t previous_sign_ = 0;
};

Node tree_of(const Phrase& phrase, NameCutter* names, Formula& result) {
  if (names == nullptr || phrase.empty()) return FormulaParser(phrase, result).formula();
  const std::vector<Token> tokens = names->cut(phrase, result.guesses);
  return FormulaParser({phrase.source(), tokens}, result).formula();
}

}  // namespace

Node Formula::accept(const Source& source, Remarks& remarks) && {
  if (!fault.empty()) refuse(source, tree.place, fault);
  for (Remark& guess : guesses) remarks.add(*guess.topic, std::move(guess.place));
  return std::move(tree);
}

Formula parse_formula(const Phrase& phrase, NameCutter* names) {
  Formula result;
  const std::vector<Phrase> entries =
      phrase.is_enclosed("[{(") ? spaced_entries(phrase.inside()) : std::vector<Phrase>();
  result.tree =
      entries.empty() ? tree_of(phrase, names, result) : Node{Node::Kind::list, phrase.place()};
  for (const Phrase& entry : entries) {
    result.tree.parts.push_back(tree_of(entry, names, result));
    if (!result.fault.empty()) return {std::move(result.tree.parts.back()), result.fault};
  }
  return result;
}

std::vector<Phrase> spaced_entries(const Phrase& phrase) {
  if (std::ranges::none_of(phrase.from(1), &Token::is_spaced) || phrase.find("=,;") < phrase.size())
    return {};
  std::vector<Phrase> entries = phrase.split(' ');
  const auto is_incomplete = [](const Phrase& entry) {
    return entry.last().is_any("+-*/^") || entry[0].is_any("*/^");
  };
  if (entries.size() < 2 || std::ranges::any_of(entries, is_incomplete)) return {};
  return entries;
}

}  // namespace ectors::input
