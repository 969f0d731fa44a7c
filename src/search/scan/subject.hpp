// The sources of candidates. Either proposes every curve with torsion, and the Hensel method
// decides on each, so the two give the same rows.
#pragma once

#include <memory>
#include <vector>

#include "search/parallel/control.hpp"
#include "search/region/rectangle.hpp"
#include "search/region/row.hpp"

namespace ectors {

enum class Engine { sieve, families };

constexpr std::string_view name(Engine engine) {
  return engine == Engine::sieve ? "sieve" : "families";
}

using Candidates = std::vector<ShortCurve<Word>>;

class CandidateSource {
 public:
  virtual ~CandidateSource() = default;

  /// Curves of the tile, in any order and perhaps repeated, among them all that have torsion.
  /// Thread-safe.
  [[nodiscard]] virtual Candidates candidates(const Rectangle& tile) const = 0;
};

/// A source for the tiles of `rectangle`.
std::unique_ptr<CandidateSource> make_source(Engine engine, const Rectangle& rectangle,
                                             const Control& control);

/// The rows of a tile.
Tile scan_tile(const CandidateSource& source, const Rectangle& rectangle, Store store);

}  // namespace ectors
