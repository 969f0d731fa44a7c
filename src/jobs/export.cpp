#include "jobs/export.hpp"

#include "text/strings.hpp"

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

constexpr Dialect gp{
    "\\\\ Each entry is [a, b, structure, generators], for ellinit([a, b]).\ncurves = "
    "List([[]]);\n",
    "{listput(curves, [\n",
    "\n]);}\n",
    "[",
    "]",
    "curves = concat(Vec(curves));\n"};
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

void export_program(const Reader& reader, const Dialect& dialect, std::optional<Group> group,
                    const Sink& sink) {
  constexpr std::size_t block_size = 5000;
  std::vector<std::string> block;
  const auto flush = [&] {
    if (!block.empty()) {
      sink(
          std::string(dialect.open_block).append(joined(block, ",\n")).append(dialect.close_block));
    }
    block.clear();
  };
  sink(dialect.start);
  reader.for_each_row(group, [&](const Row& row) {
    const bool trivial = row.torsion.group == Group::trivial;
    const std::string entry =
        joined({std::to_string(row.curve.a), std::to_string(row.curve.b),
                std::string(trivial ? dialect.no_structure : structure(row.torsion.group)),
                trivial ? std::string(dialect.no_generators) : generators_of(row)},
               ", ");
    block.push_back(std::string(dialect.open_entry).append(entry).append(dialect.close_entry));
    if (block.size() == block_size) flush();
  });
  flush();
  sink(dialect.end);
}

void export_csv(const Reader& reader, std::optional<Group> group, const Sink& sink) {
  TableWriter table(Format::csv,
                    {"a", "b", "structure", "torsion_order", "generators", "good_prime",
                     "points_mod_p", "minimal"},
                    sink);
  reader.for_each_row(group, [&](const Row& row) {
    const Torsion<Word>& torsion = row.torsion;
    table.add({exact_cell(row.curve.a), exact_cell(row.curve.b),
               json_cell(structure(torsion.group)), count_cell(order(torsion.group)),
               json_cell(generators_of(row)), count_cell(torsion.good_prime),
               count_cell(torsion.points_mod_p), count_cell(row.minimal ? 1 : 0)});
  });
  table.finish();
}

}  // namespace

void export_curves(const Reader& reader, ExportTarget target, std::optional<Group> group,
                   const Sink& sink) {
  if (group == Group::trivial && reader.contents().store != Store::all) {
    throw InputError(
        "trivial curves have rows only in a database made with --store all; `ectors list` lists "
        "them for any region");
  }
  if (target == ExportTarget::csv) return export_csv(reader, group, sink);
  if (target == ExportTarget::gp) return export_program(reader, gp, group, sink);
  export_program(reader, target == ExportTarget::sage ? sage : magma, group, sink);
}

}  // namespace ectors
