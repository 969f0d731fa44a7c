#include "jobs/stats.hpp"

#include "jobs/stored_tiles.hpp"

namespace ectors {

Growth stored_growth(Reader& reader, Measure measure, const Control& control) {
  Growth growth = growth_steps_within(measure, reader.contents().coverage);
  if (growth.steps.empty()) {
    throw InputError("the database has no complete cut-off by " + std::string(name(measure)) +
                     ": its coverage does not surround a = b = 0");
  }
  std::vector<Rectangle> nested;
  for (const GrowthStep& step : growth.steps) {
    nested.push_back(region_up_to(measure, step.cutoff).as<Word>());
  }

  // For each step, the curves that no earlier one has.
  using Shells = std::vector<Frequencies<Word>>;
  Shells shells(nested.size());
  reader.release_snapshot();
  const auto subject = subject_of(reader.contents().layout);
  for_each_stored_tile(
      reader, Tiler(nested.back(), *subject, {}), control,
      [&](const Tile& tile) {
        Shells part(nested.size());
        for (const Row& row : tile.rows) {
          const auto first = std::ranges::partition_point(nested, [&](const Rectangle& box) {
            return !box.contains(plane_curve(row.position));
          });
          part[first - nested.begin()].add_curve(row.torsion.group, row.minimal);
        }
        return part;
      },
      [&](const Shells& part) {
        for (std::size_t i = 0; i < shells.size(); ++i) shells[i] += part[i];
      });

  Frequencies<Word> cumulative;
  for (std::size_t i = 0; i < shells.size(); ++i) {
    cumulative += shells[i];
    cumulative.count_rest_as_trivial(nested[i].as<Integer>());
    growth.steps[i].frequencies = cumulative.widened();
  }
  return growth;
}

}  // namespace ectors
