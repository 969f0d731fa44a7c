// The gnuplot script for the stored curves, by their first two parameters.
#pragma once

#include <map>

#include "output/plot/frame.hpp"
#include "output/plot/map_axis.hpp"
#include "search/space/layout.hpp"

namespace ectors::output {

/// Takes any number of rows in bounded memory. A group in few cells has a mark in each, and the
/// others together shade the cells. With one parameter, each group has a line of marks.
class CurveMap {
 public:
  CurveMap(const Box& extent, BoxSet covered, const Layout& layout);

  void add(const Row& row);
  [[nodiscard]] std::string script(const Frame& frame) const;

 private:
  struct Tally {
    /// Where the first of its curves lies.
    Point<double> mark;
    Word count = 0;
  };
  using Cells = std::map<std::pair<Word, Word>, Tally>;

  [[nodiscard]] bool is_line() const { return layout_.dimension() == 1; }
  [[nodiscard]] std::string rectangle(const Interval<Word>& across, const Interval<Word>& up) const;
  [[nodiscard]] std::vector<std::string> notes() const;
  // Each adds its data and settings to the script, and its layers to the plot.
  void draw_coverage(std::string& script, std::vector<std::string>& layers) const;
  void draw_shading(const std::vector<Group>& groups, const Frame& frame, std::string& script,
                    std::vector<std::string>& layers) const;
  void draw_marks(std::vector<Group> groups, std::string& script,
                  std::vector<std::string>& layers) const;

  Box extent_;
  BoxSet covered_;
  Layout layout_;
  MapAxis across_;
  MapAxis up_;
  std::array<Cells, group_count> cells_;
};

}  // namespace ectors::output
