// How a sweep accounts for the curves that have no row. In format 1 every curve with torsion has
// one, so the other nonsingular curves of any box are trivial, and a formula counts them. The later
// formats keep the counts of each piece of the coverage. There a part of a piece can be counted
// only by a census, or by scanning it again.
#include <algorithm>
#include <utility>

#include "store/sweep/sweep_kind.hpp"

namespace ectors::store {
namespace {

class LedgerOfRows final : public Ledger {
 public:
  using Ledger::Ledger;

  [[nodiscard]] TileSource tiles_in(const BoxSet& part) const override {
    return [tiler = Tiler(part, scanner())]() mutable { return tiler.next(); };
  }

  [[nodiscard]] Frequencies<Integer> counts_of(const Tile& tile) const override {
    Frequencies<Integer> frequencies = frequencies_of(tile.rows);
    frequencies.count_rest_as_trivial(tile.box.region());
    return frequencies;
  }

  [[nodiscard]] bool adds_up_to(const Contents& contents) const override {
    Frequency<Integer> curves;
    for (const Box& box : contents.coverage)
      curves += {count_nonsingular(box.region()), count_minimal(box.region())};
    return curves == contents.frequencies.total();
  }
};

class LedgerOfPieces final : public Ledger {
 public:
  LedgerOfPieces(std::vector<Piece> pieces, std::unique_ptr<Scanner> scanner)
      : Ledger(std::move(scanner)), pieces_(std::move(pieces)) {}

  [[nodiscard]] TileSource tiles_in(const BoxSet& part) const override {
    std::vector<Box> tiles;
    if (part.size() == 1 && piece_at(*part.begin()) != nullptr) {
      tiles.push_back(*part.begin());
    } else {
      for (const Piece& piece : pieces_) {
        const BoxSet common = is_inside(piece, part) ? piece.box : BoxSet(piece.box) & part;
        tiles.insert(tiles.end(), common.begin(), common.end());
      }
    }
    return one_by_one(std::move(tiles));
  }

  [[nodiscard]] std::vector<Box> countable(const BoxSet& part) const override {
    std::vector<Box> boxes;
    for (const Piece& piece : pieces_) {
      if (is_inside(piece, part)) boxes.push_back(piece.box);
    }
    return boxes;
  }

  /// All are 0 for a tile that is no piece, which only damage can cause.
  [[nodiscard]] Frequencies<Integer> counts_of(const Tile& tile) const override {
    const Piece* const piece = piece_at(tile.box);
    return piece == nullptr ? Frequencies<Integer>() : piece->frequencies;
  }

  [[nodiscard]] Frequencies<Integer> count(const BoxSet& part,
                                           const Control& control) const override {
    if (scanner().has_census()) return scanner().count(part, control);
    const std::vector<Box> whole = countable(part);
    Frequencies<Integer> counts = scanner().count(part - BoxSet(whole), control);
    for (const Box& box : whole) counts += counts_of({box});
    return counts;
  }

  [[nodiscard]] bool adds_up_to(const Contents& contents) const override {
    Frequencies<Integer> total;
    Integer volume;
    std::vector<Box> boxes;
    for (const Piece& piece : pieces_) {
      total += piece.frequencies;
      volume += piece.box.volume();
      boxes.push_back(piece.box);
    }
    return total == contents.frequencies && volume == contents.coverage.volume() &&
           BoxSet(boxes) == contents.coverage;
  }

 private:
  static bool is_inside(const Piece& piece, const BoxSet& part) {
    return (BoxSet(piece.box) - part).empty();
  }

  /// The one that is just this box, or null.
  [[nodiscard]] const Piece* piece_at(const Box& box) const {
    const auto found = std::ranges::lower_bound(
        pieces_, box.first(), {}, [](const Piece& piece) { return piece.box.first(); });
    return found != pieces_.end() && found->box == box ? &*found : nullptr;
  }

  std::vector<Piece> pieces_;
};

}  // namespace

std::unique_ptr<Ledger> SweepKind::ledger(const Connection& connection) const {
  if (has_pieces()) return std::make_unique<LedgerOfPieces>(read_pieces(connection), scanner());
  return std::make_unique<LedgerOfRows>(scanner());
}

}  // namespace ectors::store
