#include "jobs/region/list.hpp"

#include <utility>
#include <vector>

#include "jobs/columns/added_cells.hpp"
#include "search/parallel/blocks.hpp"

namespace ectors::jobs {

void print_list(const Region& region, Group group, ListOptions options, AddedColumns& added,
                output::Format format, const Control& control, const output::Sink& sink) {
  output::TableWriter table(format, added.after({"a", "b", "structure", "height"}), sink);
  InBlocks<ShortCurve<Integer>, std::vector<output::Cell>> rows(
      control,
      [&](std::span<const ShortCurve<Integer>> curves) {
        std::vector<std::vector<output::Cell>> found;
        AddedCells cells(added, control);
        for (const ShortCurve<Integer>& curve : curves) {
          found.push_back({output::exact_cell(curve.a), output::exact_cell(curve.b),
                           output::json_cell(structure(group)),
                           output::exact_cell(naive_height(curve))});
          if (added.empty()) continue;
          CurveFacts facts{RationalCurve(over_rationals(curve))};
          cells.add(facts, std::array<Rational, 2>{curve.a, curve.b});
        }
        cells.finish();
        for (std::size_t i = 0; i < cells.size(); ++i) cells.append(i, format, found[i]);
        return found;
      },
      [&](std::vector<output::Cell>& row) { table.add(std::move(row)); });
  options.pause = [&, pause = options.pause] {
    rows.flush();
    table.flush();
    pause();
  };
  list_curves(region, group, options, control,
              [&](const ShortCurve<Integer>& curve) { rows.add(curve); });
  rows.flush();
  table.finish();
}

}  // namespace ectors::jobs
