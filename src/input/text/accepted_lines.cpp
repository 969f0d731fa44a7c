#include "input/text/accepted_lines.hpp"

#include <algorithm>
#include <array>

#include "input/text/frame.hpp"
#include "input/text/refusals.hpp"
#include "input/text/reserved_words.hpp"
#include "input/text/second_readings.hpp"

namespace ectors::input {
namespace {

constexpr Topic likelier_of_two{"{} is read as the curve", "another item of its kind may be",
                                "Leave one, or name the columns"};

/// What may stand beside the curve of any text. The other two are only for the lines of a file.
constexpr unsigned names = Item::heading | Item::definitions | Item::ring;
constexpr unsigned labels = names | Item::words;
constexpr unsigned data = labels | Item::number | Item::lists;

struct Entry {
  std::string_view description;
  /// The curve is so many items in a row, of these kinds. With 0, it is two or more anywhere.
  unsigned kinds;
  std::size_t count;
  unsigned beside;
  /// If two items fit and this is true of just one, that one is a guess.
  bool (*is_likely)(const Item&) = nullptr;
};

bool defines_equation(const Item& definition) { return has_coordinate(definition.body); }

constexpr auto accepted_lines = std::to_array<Entry>({
    {"an equation or a polynomial", Item::equation, 1, data},
    {"a call", Item::call, 1, data},
    {"a list of five", Item::five, 1, data, is_reduced},
    {"a list of two", Item::pair, 1, data},
    {"two numbers", Item::number | Item::sum, 2, labels | Item::other_list},
    {"five numbers", Item::number | Item::sum, 5, labels | Item::other_list},
    {"a tuple", Item::tuple, 1, names},
    {"one sum", Item::sum, 1, names},
    {"definitions of coefficients", Item::coefficient, 0, labels},
    {"a definition", Item::definition, 1, labels | Item::number, defines_equation},
});

bool may_stand_beside(const Item& item, const Entry& entry, Context context) {
  return item.is(context == Context::line ? entry.beside : entry.beside & names);
}

/// The curve, for each way in which the first entry that fits the items does so.
struct Fits {
  const Entry* entry = nullptr;
  std::vector<Items> curves;
};

Fits first_fits(Items items, Context context) {
  for (const Entry& entry : accepted_lines) {
    const auto is_curve = [&](const Item& item) { return item.is(entry.kinds); };
    const auto is_stray = [&](const Item& item) { return !may_stand_beside(item, entry, context); };
    if (std::ranges::count_if(items, is_curve) < (entry.count == 0 ? 2 : 1)) continue;
    const auto strays = std::ranges::count_if(items, is_stray);
    const std::size_t count = std::max<std::size_t>(entry.count, 1);
    Fits fits{&entry};
    for (std::size_t i = 0; i + count <= items.size(); ++i) {
      const Items curve = items.subspan(i, count);
      if (std::ranges::all_of(curve, is_curve) && std::ranges::count_if(curve, is_stray) == strays)
        fits.curves.push_back(curve);
    }
    if (!fits.curves.empty()) return fits;
  }
  return {};
}

/// Says how the items differ from the first entry that has some of them for its curve.
void refuse_as_nearest(Items items, Context context) {
  const std::string remedy = context == Context::line ? ". Name the columns with --columns" : "";
  for (const Entry& entry : accepted_lines) {
    const auto is_curve = [&](const Item& item) { return item.is(entry.kinds); };
    const auto first = std::ranges::find_if(items, is_curve);
    const auto count = std::ranges::count_if(items, is_curve);
    if (count < (entry.count == 1 ? 1 : 2)) continue;
    const auto stray = std::ranges::find_if(items, [&](const Item& item) {
      return is_curve(item) ? entry.count == 1 && &item != &*first
                            : !may_stand_beside(item, entry, context);
    });
    if (stray == items.end() || (entry.count > 1 && count != 2 && count != 5))
      refuse(first->body, "it has " + std::to_string(count) +
                              " numbers; expected two or five side by side, or a list" + remedy);
    const Phrase found = stray->whole();
    if (stray->is(Item::equation) && context != Context::line)
      refuse(found,
             "the parameters cannot be constrained: a definition is NAME = VALUE. `ectors batch "
             "--curve` takes a list of the values that meet a condition");
    refuse(found, stray->is(Item::equation | Item::call)
                      ? two_candidates(first->body.place(), found.place())
                      : unexpected(found, 0,
                                   "only names and definitions beside " +
                                       std::string(entry.description) + remedy));
  }
}

[[noreturn]] void refuse_unmatched(const Phrase& text, Items items, Context context) {
  if (is_table_label(text.before(3)) && !text.has("[=")) refuse_bare_label(text.before(3));
  check_over_rationals(text);
  check_commas(text);
  // The parser says best what is wrong with a list.
  Remarks ignored;
  if (text[0].is_any("[{(") && text[0].reach == 0)
    parse_formula(text).accept(text.source(), ignored);
  for (const Item& item : items) {
    const Node tree = Formula(item.formula).accept(text.source(), ignored);
    if (const Node* const list = list_in(tree); list != nullptr && item.is(Item::other_list))
      refuse(item.body, wrong_count(list->parts.size()));
  }
  if (items.size() == 1 && items[0].is(Item::number)) refuse(text, wrong_count(1));
  refuse_as_nearest(items, context);
  refuse(text, "no curve was found in it; expected a b, [a,b], [a1,a2,a3,a4,a6] or an equation");
}

/// A list has none, and an equation has two, or three if one is z.
bool has_letters_of_one_curve(const Item& item) {
  const std::string letters = letters_in(item.body);
  if (!item.is(Item::equation)) return item.is(Item::call) || letters.empty();
  return letters.size() == 2 || (letters.size() == 3 && contains(letters, "z"));
}

}  // namespace

Items choose_curve(const Phrase& text, Items items, Context context, Remarks& remarks) {
  const auto [entry, curves] = first_fits(items, context);
  if (curves.empty()) refuse_unmatched(text, items, context);
  if (curves.size() == 1 || entry->count == 0) return curves[0];
  const auto is_likely = [test = entry->is_likely](Items curve) {
    return test != nullptr && test(curve[0]);
  };
  const Phrase second = curves[1][0].whole();
  if (std::ranges::count_if(curves, is_likely) != 1)
    refuse(second, two_candidates(curves[0][0].whole().place(), second.place()));
  const Items curve = *std::ranges::find_if(curves, is_likely);
  remarks.add(likelier_of_two, excerpt_of(curve[0].whole()));
  return curve;
}

std::string numbers_as_curve(Items items) {
  const std::vector<Items> curves = first_fits(items, Context::line).curves;
  if (curves.empty() || !curves[0][0].is(Item::number | Item::pair)) return "";
  std::vector<std::string> numbers;
  for (const Item& item : curves[0]) numbers.emplace_back(without_brackets(item.body).place());
  return "[" + replaced(joined(numbers, ","), " ", "") + "]";
}

Outline outline_of(const Phrase& line, Context context) {
  const std::vector<Item> items = parse_items(line, {context});
  const auto has = [&](unsigned kinds) {
    return std::ranges::any_of(items, [&](const Item& item) { return item.is(kinds); });
  };
  const bool has_values = has(Item::definition | Item::coefficient);
  const auto is_whole = [&](const Item& item) {
    return item.formula.fault.empty() && !item.is(Item::definition) &&
           (has_values || has_letters_of_one_curve(item));
  };
  const std::vector<Items> curves = first_fits(items, context).curves;
  return {!curves.empty() && std::ranges::all_of(curves[0], is_whole),
          !has(Item::equation | Item::call | Item::five) && !has_values,
          std::ranges::count(items, Item::number, &Item::kind)};
}

bool is_reduced(const Item& five) {
  const std::vector<Node>& a = list_in(five.formula.tree)->parts;
  return (a[0].place == "0" || a[0].place == "1") && (a[2].place == "0" || a[2].place == "1");
}

}  // namespace ectors::input
