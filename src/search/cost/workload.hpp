// How much work a box holds. These figures size tiles, shards and estimates; no result depends on
// them. They use only IEEE arithmetic, so every machine cuts the same shards.
#pragma once

#include <array>
#include <optional>
#include <string_view>

#include "search/cost/cost_model.hpp"

namespace ectors::search {

/// The sources of candidates. Either proposes every curve that needs a row, and the Hensel method
/// decides on each, so the two give the same rows.
enum class Engine { sieve, parametrization };

inline constexpr std::array all_engines{Engine::sieve, Engine::parametrization};

constexpr std::string_view name(Engine engine) {
  return engine == Engine::sieve ? "sieve" : "parametrization";
}

/// In databases and in output for programs, which every release must read alike.
constexpr std::string_view released_name(Engine engine) {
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
  double parametrization_seconds = 0;

  /// What the parametrization engine takes to count the groups that it does not list.
  double counting_seconds = 0;

  /// Where nothing tells the candidates in advance, what they would take if every curve were one.
  double worst_seconds = 0;

  /// With no engine, the rows are only read.
  [[nodiscard]] double seconds(std::optional<Engine> engine) const {
    return cost::least + cost::row * rows + (engine == Engine::sieve ? sieve_seconds : 0) +
           (engine == Engine::parametrization ? parametrization_seconds + counting_seconds : 0);
  }

  /// As a share of the largest tile, if this share of the curves are unforeseen candidates, and
  /// each takes so much more than the model says. Counting holds no memory and is cheaper in
  /// bulk, so a tile may spend eight times as long on it.
  [[nodiscard]] double tiles(std::optional<Engine> engine, double density,
                             double more_per_curve = 0) const {
    const double spread = engine == Engine::parametrization ? counting_seconds * 7 / 8 : 0;
    return (seconds(engine) - spread + density * worst_seconds + more_per_curve * curves) /
           cost::tile;
  }

  Workload& operator+=(const Workload& other) {
    for (const auto part :
         {&Workload::curves, &Workload::weight, &Workload::rows, &Workload::order_two_rows,
          &Workload::higher_rows, &Workload::sieve_seconds, &Workload::parametrization_seconds,
          &Workload::counting_seconds, &Workload::worst_seconds}) {
      this->*part += other.*part;
    }
    return *this;
  }
};

}  // namespace ectors::search
