// How much work a box holds. These figures size tiles, shards and estimates; no result depends on
// them. They use only IEEE arithmetic, so every machine cuts the same shards.
#pragma once

#include <array>
#include <optional>
#include <string_view>

#include "search/region/cost_model.hpp"

namespace ectors {

/// The sources of candidates. Either proposes every curve that needs a row, and the Hensel method
/// decides on each, so the two give the same rows.
enum class Engine { sieve, families };

inline constexpr std::array all_engines{Engine::sieve, Engine::families};

constexpr std::string_view name(Engine engine) {
  return engine == Engine::sieve ? "sieve" : "families";
}

struct Workload {
  double curves = 0;
  /// What shards share equally, besides the curves.
  double weight = 0;
  double rows = 0;
  /// Of the rows, those with Z/2, and those with a larger group.
  double order_two_rows = 0;
  double higher_rows = 0;
  /// What each engine takes besides making the rows.
  double sieve_seconds = 0;
  double families_seconds = 0;

  /// What the families engine takes to count the groups that it does not list.
  double counting_seconds = 0;

  /// With no engine, the rows are only read.
  [[nodiscard]] double seconds(std::optional<Engine> engine) const {
    return cost::least + cost::row * rows + (engine == Engine::sieve ? sieve_seconds : 0) +
           (engine == Engine::families ? families_seconds + counting_seconds : 0);
  }

  /// As a share of the largest tile. Counting holds no memory, and has a set-up to spread.
  [[nodiscard]] double tiles(std::optional<Engine> engine) const {
    return (seconds(engine) - (engine == Engine::families ? 0.875 * counting_seconds : 0)) /
           cost::tile;
  }

  Workload& operator+=(const Workload& other) {
    for (const auto part :
         {&Workload::curves, &Workload::weight, &Workload::rows, &Workload::order_two_rows,
          &Workload::higher_rows, &Workload::sieve_seconds, &Workload::families_seconds,
          &Workload::counting_seconds}) {
      this->*part += other.*part;
    }
    return *this;
  }
};

}  // namespace ectors
