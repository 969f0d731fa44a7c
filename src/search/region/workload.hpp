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
  double with_torsion = 0;
  double rows = 0;
  /// Of the rows, those with a group larger than Z/2.
  double higher_rows = 0;
  /// What each engine takes besides making the rows.
  double sieve_seconds = 0;
  double families_seconds = 0;

  /// With no engine, the rows are only read.
  [[nodiscard]] double seconds(std::optional<Engine> engine) const {
    return cost::least + cost::row * rows + (engine == Engine::sieve ? sieve_seconds : 0) +
           (engine == Engine::families ? families_seconds : 0);
  }

  Workload& operator+=(const Workload& other) {
    for (const auto part :
         {&Workload::curves, &Workload::with_torsion, &Workload::rows, &Workload::higher_rows,
          &Workload::sieve_seconds, &Workload::families_seconds}) {
      this->*part += other.*part;
    }
    return *this;
  }
};

}  // namespace ectors
