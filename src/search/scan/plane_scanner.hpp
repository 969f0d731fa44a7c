// The curves y^2 = x^3 + ax + b, each at the position (a, b).
#pragma once

#include <optional>
#include <vector>

#include "search/scan/scanner.hpp"

namespace ectors::search {

class PlaneScanner final : public Scanner {
 public:
  explicit PlaneScanner(const Layout& layout = {}) : Scanner(layout) {}

  [[nodiscard]] std::optional<Row> row_at(const Position& position) const override;
  [[nodiscard]] bool generators_are_right(const Row& row) const override;
  [[nodiscard]] Frequencies<Integer> count(const BoxSet& boxes,
                                           const Control& control) const override;
  [[nodiscard]] bool has_census() const override { return true; }
  [[nodiscard]] std::vector<Engine> engines() const override {
    return {Engine::parametrization, Engine::sieve};
  }
  [[nodiscard]] TileScanner tile_scanner(Engine engine, const Box& whole,
                                         const Control& control) const override;
  [[nodiscard]] Workload workload_of(const Box& box) const override;
  [[nodiscard]] double set_up_seconds(Engine engine, const Box& whole) const override;
  [[nodiscard]] TileScanner rehearsal(Engine engine, const Box& whole) const override;
};

}  // namespace ectors::search
