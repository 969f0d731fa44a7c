#include "input/files/columns.hpp"

#include <algorithm>
#include <array>
#include <iterator>
#include <utility>

#include "input/text/accepted_lines.hpp"
#include "input/text/family_text.hpp"
#include "input/text/frame.hpp"
#include "input/text/number.hpp"
#include "input/text/printed_curve.hpp"
#include "input/text/refusals.hpp"

namespace ectors::input {
namespace {

constexpr Topic column_of_field{"the column {} may name a field, and is ignored",
                                "the curves may not be over Q", "Remove it, or rename it"};
constexpr Topic equation_beside{"the curve is taken from the columns of coefficients",
                                "{} beside them names a curve too",
                                "Give the equation of those columns with --curve"};

/// The names of a column with a whole curve that give way to a and b, by preference.
constexpr std::array equation_names{"weierstrassequation", "equation", "coefficients", "curve"};

Names normal_names(Names names) {
  std::ranges::transform(names, names.begin(), normal_name);
  return names;
}

bool has(const Names& names, std::string_view name) { return std::ranges::count(names, name) > 0; }

/// Empty unless all are there.
std::vector<std::size_t> positions_of(const Names& wanted, const Names& names) {
  if (!std::ranges::all_of(wanted, [&](const std::string& name) { return has(names, name); }))
    return {};
  std::vector<std::size_t> positions;
  for (const std::string& name : wanted) {
    if (std::ranges::count(names, name) > 1)
      throw InputError("the header has two columns named '" + name + "'");
    positions.push_back(std::ranges::find(names, name) - names.begin());
  }
  return positions;
}

/// Some of a1 to a6, where the others are 0.
bool choose_a_invariants(const Names& names, Columns& columns) {
  const Names all{"a1", "a2", "a3", "a4", "a6"};
  Names present;
  std::ranges::copy_if(all, std::back_inserter(present),
                       [&](const std::string& name) { return has(names, name); });
  if (present.size() < 2) return false;
  if (present != all && (has(names, "a0") || has(names, "a5") || has(names, "a7")))
    throw InputError(
        "the header has only some of the columns a1, a2, a3, a4 and a6, and others like them: "
        "give the equation with --curve");
  columns.of_curve = positions_of(present, names);
  columns.is_usual = present == all || present == Names{"a4", "a6"};
  columns.build = [places = positions_of(present, all)](std::vector<Rational> values) {
    std::vector<Rational> a(5);
    for (std::size_t i = 0; i < values.size(); ++i) a[places[i]] = std::move(values[i]);
    return curve_from(std::move(a));
  };
  return true;
}

/// By preference. A column "curve" comes late, since it often holds labels.
bool choose_by_name(const Names& names, Columns& columns) {
  const auto choose = [&](const Names& wanted) {
    columns.of_curve = positions_of(wanted, names);
    return !columns.of_curve.empty();
  };
  columns.is_usual = true;
  if (choose({"ainvs"}) || choose({"ainvariants"}) || choose({"weierstrasscoefficients"}))
    return true;
  if (choose({"a1", "a2", "a3", "a4", "a6"})) return choose_a_invariants(names, columns);
  if (choose({"a", "b"})) {
    if (has(names, "c"))
      throw InputError(
          "the column c beside a and b may be a coefficient, so it needs --curve, such as "
          "--curve 'y^2 = x^3 + ax^2 + bx + c', or --curve '[a,b]' to leave it out");
    columns.build = curve_from;
    return true;
  }
  if (choose({"a4", "a6"})) return choose_a_invariants(names, columns);
  if (std::ranges::any_of(equation_names, [&](const char* name) { return choose({name}); }))
    return true;
  if (!choose({"c4", "c6"})) return choose_a_invariants(names, columns);
  columns.is_usual = false;
  columns.build = [](const std::vector<Rational>& c) {
    return curve_from({-27 * c[0], -54 * c[1]});
  };
  return true;
}

FamilyEquation curve_in(const Names& names, const std::string& curve, Remarks& remarks) {
  // With x among them, the names are never taken to be unknown.
  Names known{"x"};
  for (const std::string& column : names) {
    const std::string name = is_name(column) ? column : parse_name(column);
    if (name != "xy" && is_name(name)) known.push_back(name);
  }
  FamilyEquation parsed = read_family(curve, {known}, remarks);
  if (parsed.parameters().empty())
    throw InputError("--curve has no parameters; `ectors curve` takes one curve");
  return parsed;
}

/// A name in another case will do, unless that would confuse two of them.
bool choose_parameters(const std::string& text, Columns& columns) {
  const FamilyEquation curve = curve_in(columns.names, text, columns.remarks);
  columns.of_curve = positions_of(curve.parameters(), columns.names);
  const Names wanted = normal_names(curve.parameters());
  if (columns.of_curve.empty() && std::set(wanted.begin(), wanted.end()).size() == wanted.size())
    columns.of_curve = positions_of(wanted, normal_names(columns.names));
  columns.build = [curve](const std::vector<Rational>& values) { return curve.at(values); };
  return !columns.of_curve.empty();
}

/// The first column that is not the curve's, and whose name passes the test.
template <class Test>
std::optional<std::size_t> other_column(const Names& names, const Columns& columns,
                                        const Test& test) {
  for (std::size_t i = 0; i < names.size(); ++i) {
    if (test(names[i]) && std::ranges::count(columns.of_curve, i) == 0) return i;
  }
  return std::nullopt;
}

/// A column named like a label, or else the first, unless that holds the curve.
std::optional<std::size_t> label_column(const Names& names, const Columns& columns) {
  for (const std::string_view end : {"label", "name", "curve", "id"}) {
    const auto is_label = [&](const std::string& name) {
      return end == "id" ? name == end : name.ends_with(end);
    };
    if (const auto column = other_column(names, columns, is_label)) return column;
  }
  return other_column({names[0]}, columns, [](const std::string& name) { return !name.empty(); });
}

bool may_name_curve(const std::string& name) {
  return name == "model" || std::ranges::count(equation_names, name) > 0;
}

bool may_name_field(const std::string& name) {
  return has({"p", "q", "prime", "mod", "modulus", "char", "characteristic"}, name) ||
         name.starts_with("field") || name.ends_with("basefield");
}

/// Nothing if the cell has none. Even a singular one is no fault of a row that does not need it.
std::optional<RationalCurve> unneeded_curve(const Phrase& cell) {
  try {
    if (auto curve = printed_curve(cell)) return curve;
    if (!outline_of(cell, Context::cell).is_curve) return std::nullopt;
    Remarks ignored;
    return read_curve(cell, Context::cell, ignored);
  } catch (const InputError&) {
    return std::nullopt;
  }
}

/// A curve beside the coefficients is no guess if it is the same one, in any model.
void check_curve_beside(const GivenCurve& curve, const Phrase& cell, const std::string& name,
                        Remarks& remarks) {
  const auto other = unneeded_curve(cell);
  if (other ? are_isomorphic(other->short_model(), curve.short_model()) : !has_other_equation(cell))
    return;
  if (other && other->j_invariant() != curve.j_invariant() && cell.has("=") &&
      normal_name(name) == "equation")
    refuse_two_readings(cell, "this equation", equation_as_read(curve) + " from the coefficients",
                        "Give the equation of their columns with --curve");
  remarks.add(equation_beside, excerpt_of(cell));
}

}  // namespace

std::string normal_name(const std::string& name) {
  const Source source(name, false);
  std::string normal;
  for (const Token& token : source.tokens())
    normal += token.is_word() ? plain_name(token.text) : token.text;
  std::erase_if(normal, [](char c) { return is_one_of(c, "_-.:'\"{}"); });
  return lower_case(normal);
}

bool has_other_equation(const Phrase& text) {
  if (!text.has("=[")) return false;
  // With no spaces, but for one before a y^2 that has no coefficient.
  std::string packed = " ";
  bool has_square_as_side = false;
  for (std::size_t i = 0; i < text.size(); ++i) {
    has_square_as_side |= text[i].is_word() && text.from(i + 1).starts_with("^ 2 =");
    const bool may_start = text[i].is_spaced() && !text[i - 1].is_any("+-*") &&
                           (text[i + 1].is('^') || text[i].text.ends_with('2'));
    if (may_start && is_one_of(text[i].text[0], "yY")) packed += ' ';
    if (!text[i].is_any("*^{}")) packed += lower_case(plain_name(text[i].text));
  }
  packed = replaced(packed, "_", "") + ' ';
  for (const std::string_view usual : {"y2=x3+ax+b", "y2=x3+a4x+a6", "y2=x3-27c4x-54c6",
                                       "y2+a1xy+a3y=x3+a2x2+a4x+a6", "=[0,0,0,a,b]"}) {
    const std::size_t at = packed.find(usual);
    if (at != npos && (usual[0] == '=' || is_one_of(packed[at - 1], " :(#%/")) &&
        !is_one_of(packed[at + usual.size()], "+-/x23"))
      return false;
  }
  const Phrase rest = text.from(text.find("["));
  const Phrase list = rest.before(rest.next(0));
  return has_square_as_side ||
         (text.has("=") && (contains(packed, "y2") || contains(packed, "y3"))) ||
         (list.inside().split(',').size() == 5 && list.has_word() &&
          std::ranges::any_of(list, &Token::is_number));
}

bool Columns::fit(const Cells& cells) const {
  return std::ranges::all_of(of_curve, [&](std::size_t i) {
    return i < cells.size() && (build ? parse_number_cell(cells[i]).is(Item::number)
                                      : outline_of(cells[i], Context::cell).is_curve);
  });
}

GivenCurve Columns::read(Cells cells, Remarks& row) const {
  cells.resize(names.size(), cells.back().from(cells.back().size()));
  for (const Remark& remark : remarks.all) row.add(*remark.topic, remark.place);
  if (of_label && row.label.empty()) row.label = label_text(cells[*of_label]);
  if (!build) return read_curve(without_quotation(cells[of_curve[0]]), Context::cell, row);
  std::vector<Rational> values;
  values.reserve(of_curve.size());
  for (const std::size_t i : of_curve) values.push_back(number_in_cell(cells[i], row));
  GivenCurve curve = build(std::move(values));
  row.is_from_numbers = remarks.is_from_numbers;
  for (std::size_t i = 0; i < cells.size() && row.is_from_numbers; ++i) {
    if (cells[i].size() > 4 && (i == of_equation || contains(cells[i].place(), "=")))
      check_curve_beside(curve, without_quotation(cells[i]), names[i], row);
  }
  return curve;
}

std::string Columns::description() const {
  Names used;
  for (const std::size_t i : of_curve) used.push_back(excerpt(names[i]));
  return std::string("the curve is in the column") + (used.size() == 1 ? " " : "s ") +
         joined(used, ", ") + (of_label ? ", and the label in " + excerpt(names[*of_label]) : "");
}

std::optional<Columns> columns_named(const Names& names, const std::string& curve) {
  Columns columns{names};
  const Names normal = normal_names(names);
  if (!(curve.empty() ? choose_by_name(normal, columns) : choose_parameters(curve, columns)))
    return std::nullopt;
  columns.remarks.is_from_numbers = curve.empty();
  columns.is_usual &= std::ranges::is_sorted(columns.of_curve);
  columns.of_label = label_column(normal, columns);
  columns.of_equation = other_column(normal, columns, may_name_curve);
  columns.of_field = other_column(normal, columns, may_name_field);
  if (columns.of_field) columns.remarks.add(column_of_field, excerpt(names[*columns.of_field]));
  return columns;
}

Columns require_columns(const Names& names, const std::string& curve) {
  if (auto columns = columns_named(names, curve)) return std::move(*columns);
  const std::string listed = excerpt(joined(names, ","));
  if (curve.empty())
    throw InputError("the columns " + listed +
                     " hold no curve: name a and b, a1 to a6, c4 and c6, ainvs or "
                     "equation, or give an equation in them with --curve");
  Remarks ignored;
  throw InputError(
      "--curve needs the columns " + joined(curve_in(names, curve, ignored).parameters(), ", ") +
      ", but the file has " + listed + "; --columns names those of a file with no header");
}

Columns download_columns(const Names& names, const std::string& curve) {
  if (!curve.empty()) return require_columns(names, curve);
  if (const auto field = other_column(normal_names(names), {}, may_name_field))
    throw InputError("the download has the column " + excerpt(names[*field]) +
                     ", so its curves are over number fields, and only Q is supported");
  if (auto columns = columns_named(names, "")) return std::move(*columns);
  throw InputError(
      "the download has no a-invariants: show the column \"Weierstrass coefficients\" (ainvs) in "
      "the LMFDB, and download it again");
}

}  // namespace ectors::input
