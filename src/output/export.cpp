#include "output/export.hpp"

#include <span>

#include "base/strings.hpp"
#include "math/curve/notation.hpp"
#include "output/number_text.hpp"
#include "output/scope.hpp"

namespace ectors::output {
namespace {

/// The rows come in blocks, since interpreters run out of stack on one long literal.
struct Dialect {
  std::string_view comment;
  std::string_view start;
  std::string_view open_block;
  std::string_view close_block;
  std::string_view open_entry;
  std::string_view close_entry;
  std::string_view end;
  /// Magma needs to be told the type of an empty sequence.
  std::string_view no_structure = "[]";
  std::string_view no_generators = "[]";
  /// And that sequences which may hold fractions are all over Q.
  std::string_view open_rationals = "[";
};

// gp's stack is 8 MB, and its variables live on the heap. So each entry is put in its place in
// turn, and `curves` is defined only once all are there. `gp FILE` also keeps every statement on
// the stack to the end of the file, and there the stack is allowed to grow for that long. `read`
// does not, and would be cut short by the change.
constexpr Dialect gp{
    "\\\\ ",
    R"(ectors_count = @ROWS@; ectors_done = 0; ectors_old = [default(debugmem), default(parisizemax)];
ectors_stack = [0, 0];
ectors_stack[1] = getstack();
ectors_stack[2] = getstack();
ectors_stack = ectors_stack[2] > ectors_stack[1] && ectors_count > 1000;
if(ectors_stack, default(debugmem, 0); default(parisizemax, default(parisize) + 2000 * ectors_count));
ectors_rows = iferr(vector(ectors_count), e, error("for these curves, start gp with -s @STACK@"));
ectors_add(block) = foreach(block, entry, ectors_rows[ectors_done + 1] = entry; ectors_done++);
)",
    "{ectors_add([\n",
    "\n]);}\n",
    "[",
    "]",
    R"(if(ectors_done == ectors_count, curves = ectors_rows; 0, error("some curves are missing"));
if(ectors_stack, default(parisizemax, ectors_old[2]));
default(debugmem, ectors_old[1]);
kill(ectors_rows); kill(ectors_add); kill(ectors_done); kill(ectors_count); kill(ectors_old); kill(ectors_stack);
)"};

constexpr Dialect sage{"# ", "curves = []\n", "curves += [\n", "\n]\n", "[", "]", ""};
constexpr Dialect magma{"// ",
                        "curves := [];\n",
                        "curves cat:= [\n",
                        "\n];\n",
                        "<",
                        ">",
                        "",
                        "[Integers() |]",
                        "[PowerSequence(Integers()) |]",
                        "[Rationals() | "};

std::string ainvs_of(const Row& row, const Layout& layout) {
  return row.as_text ? row.as_text->ainvs : ainvs_text(layout.family->model(row.position));
}

std::string entry_of(const Row& row, const Layout& layout, const Dialect& dialect) {
  const std::string open(layout.is_plane() ? "[" : dialect.open_rationals);
  std::vector<std::string> fields;
  for (std::size_t axis = 0; axis < layout.dimension(); ++axis)
    fields.push_back(std::to_string(row.position[axis]));
  if (!layout.is_plane()) fields.push_back(open + ainvs_of(row, layout).substr(1));
  std::vector<std::string> points;
  for (const auto& [x, y] : row.generators()) points.push_back(open + joined({x, y}, ",") + "]");
  fields.emplace_back(points.empty() ? dialect.no_structure : structure(row.torsion.group));
  fields.push_back(points.empty() ? std::string(dialect.no_generators)
                                  : "[" + joined(points, ",") + "]");
  return std::string(dialect.open_entry).append(joined(fields, ", ")).append(dialect.close_entry);
}

std::string heading(const Layout& layout, const Dialect& dialect) {
  const std::string comment(dialect.comment);
  std::string text = comment + "Each entry is " + std::string(dialect.open_entry) +
                     joined(layout.parameters, ", ") + (layout.is_plane() ? "" : ", ainvs") +
                     ", structure, generators" + std::string(dialect.close_entry) + ", for " +
                     layout.equation() + ".\n";
  if (layout.store.omits_torsion())
    text += comment + "The database has no rows for " + omitted_groups(layout.store) + ".\n";
  return text;
}

/// A word for each entry, and room for a block.
std::string gp_stack_for(const Integer& rows) {
  return to_string(ceil_div(8 * rows, 1'000'000) + 8) + "M";
}

void export_program(const Dialect& dialect, const Layout& layout, const Integer& count,
                    const RowSource& rows, const Sink& sink) {
  constexpr std::size_t block_size = 1000;
  std::vector<std::string> block;
  const auto flush = [&] {
    if (!block.empty()) {
      sink(
          std::string(dialect.open_block).append(joined(block, ",\n")).append(dialect.close_block));
    }
    block.clear();
  };
  sink(heading(layout, dialect));
  sink(replaced(replaced(dialect.start, "@ROWS@", to_string(count)), "@STACK@",
                gp_stack_for(count)));
  rows([&](const Row& row) {
    block.push_back(entry_of(row, layout, dialect));
    if (block.size() == block_size) flush();
  });
  flush();
  sink(dialect.end);
}

void export_csv(const Layout& layout, const RowSource& rows, const Sink& sink) {
  std::vector<std::string> columns = layout.parameters;
  if (!layout.is_plane()) columns.emplace_back("ainvs");
  columns.insert(columns.end(), {"structure", "torsion_order", "generators"});
  if (layout.is_plane()) columns.insert(columns.end(), {"good_prime", "points_mod_p", "minimal"});
  TableWriter table(Format::csv, columns, sink);
  rows([&](const Row& row) {
    const Torsion<Word>& torsion = row.torsion;
    std::vector<Cell> cells;
    cells.reserve(columns.size());
    for (std::size_t axis = 0; axis < layout.dimension(); ++axis)
      cells.push_back(exact_cell(row.position[axis]));
    if (!layout.is_plane()) cells.push_back(text_cell(ainvs_of(row, layout)));
    cells.insert(cells.end(),
                 {json_cell(structure(torsion.group)), count_cell(order(torsion.group)),
                  json_cell(generators_column(row.generators()))});
    if (layout.is_plane()) {
      cells.insert(cells.end(), {count_cell(torsion.good_prime), count_cell(torsion.points_mod_p),
                                 count_cell(row.minimal ? 1 : 0)});
    }
    table.add(std::move(cells));
  });
  table.finish();
}

}  // namespace

void write_export(ExportTarget target, const Layout& layout, const Integer& count,
                  const RowSource& rows, const Sink& sink) {
  switch (target) {
    case ExportTarget::gp:
      return export_program(gp, layout, count, rows, sink);
    case ExportTarget::sage:
      return export_program(sage, layout, count, rows, sink);
    case ExportTarget::magma:
      return export_program(magma, layout, count, rows, sink);
    case ExportTarget::csv:
      return export_csv(layout, rows, sink);
  }
}

std::optional<std::string> export_advice(ExportTarget target, const Integer& count) {
  constexpr Word most_for_default_stack = 900'000;
  if (target != ExportTarget::gp || count <= most_for_default_stack) return std::nullopt;
  return with_separators(count) +
         " curves are too many to `read` with gp's default stack: start gp with -s " +
         gp_stack_for(count);
}

}  // namespace ectors::output
