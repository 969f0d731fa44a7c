#include "output/export.hpp"

#include <span>

#include "base/strings.hpp"
#include "output/number_text.hpp"

namespace ectors {
namespace {

/// The rows come in blocks, since interpreters run out of stack on one long literal.
struct Dialect {
  std::string_view start;
  std::string_view open_block;
  std::string_view close_block;
  std::string_view open_entry;
  std::string_view close_entry;
  std::string_view end;
  /// Magma needs to be told the type of an empty sequence.
  std::string_view no_structure = "[]";
  std::string_view no_generators = "[]";
};

// gp's stack is 8 MB, and its variables live on the heap. So each entry is put in its place in
// turn, and `curves` is defined only once all are there. `gp FILE` also keeps every statement on
// the stack to the end of the file, and there the stack is allowed to grow for that long. `read`
// does not, and would be cut short by the change.
constexpr Dialect gp{
    R"(\\ Each entry is [a, b, structure, generators], for ellinit([a, b]).
ectors_count = @ROWS@; ectors_done = 0; ectors_old = [default(debugmem), default(parisizemax)];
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

constexpr Dialect sage{
    "# Each entry is [a, b, structure, generators], for EllipticCurve([a, b]).\ncurves = []\n",
    "curves += [\n",
    "\n]\n",
    "[",
    "]",
    ""};
constexpr Dialect magma{
    "// Each entry is <a, b, structure, generators>, for EllipticCurve([a, b]).\ncurves := [];\n",
    "curves cat:= [\n",
    "\n];\n",
    "<",
    ">",
    "",
    "[Integers() |]",
    "[PowerSequence(Integers()) |]"};

std::string generators_of(const Row& row) {
  std::vector<std::string> points;
  for (const auto& [x, y] :
       std::span(row.torsion.generators).first(generator_count(row.torsion.group))) {
    points.push_back("[" + std::to_string(x) + "," + std::to_string(y) + "]");
  }
  return "[" + joined(points, ",") + "]";
}

/// A word for each entry, and room for a block.
std::string gp_stack_for(const Integer& rows) {
  return to_string(ceil_div(8 * rows, 1'000'000) + 8) + "M";
}

void export_program(const Dialect& dialect, const Integer& count, const RowSource& rows,
                    const Sink& sink) {
  constexpr std::size_t block_size = 1000;
  std::vector<std::string> block;
  const auto flush = [&] {
    if (!block.empty()) {
      sink(
          std::string(dialect.open_block).append(joined(block, ",\n")).append(dialect.close_block));
    }
    block.clear();
  };
  sink(replaced(replaced(dialect.start, "@ROWS@", to_string(count)), "@STACK@",
                gp_stack_for(count)));
  rows([&](const Row& row) {
    const bool trivial = row.torsion.group == Group::trivial;
    const std::string entry =
        joined({std::to_string(row.position[0]), std::to_string(row.position[1]),
                std::string(trivial ? dialect.no_structure : structure(row.torsion.group)),
                trivial ? std::string(dialect.no_generators) : generators_of(row)},
               ", ");
    block.push_back(std::string(dialect.open_entry).append(entry).append(dialect.close_entry));
    if (block.size() == block_size) flush();
  });
  flush();
  sink(dialect.end);
}

void export_csv(const RowSource& rows, const Sink& sink) {
  TableWriter table(Format::csv,
                    {"a", "b", "structure", "torsion_order", "generators", "good_prime",
                     "points_mod_p", "minimal"},
                    sink);
  rows([&](const Row& row) {
    const Torsion<Word>& torsion = row.torsion;
    table.add({exact_cell(row.position[0]), exact_cell(row.position[1]),
               json_cell(structure(torsion.group)), count_cell(order(torsion.group)),
               json_cell(generators_of(row)), count_cell(torsion.good_prime),
               count_cell(torsion.points_mod_p), count_cell(row.minimal ? 1 : 0)});
  });
  table.finish();
}

}  // namespace

void write_export(ExportTarget target, const Integer& count, const RowSource& rows,
                  const Sink& sink) {
  switch (target) {
    case ExportTarget::gp:
      return export_program(gp, count, rows, sink);
    case ExportTarget::sage:
      return export_program(sage, count, rows, sink);
    case ExportTarget::magma:
      return export_program(magma, count, rows, sink);
    case ExportTarget::csv:
      return export_csv(rows, sink);
  }
}

std::optional<std::string> export_advice(ExportTarget target, const Integer& count) {
  constexpr Word most_for_default_stack = 900'000;
  if (target != ExportTarget::gp || count <= most_for_default_stack) return std::nullopt;
  return with_separators(count) +
         " curves are too many to `read` with gp's default stack: start gp with -s " +
         gp_stack_for(count);
}

}  // namespace ectors
