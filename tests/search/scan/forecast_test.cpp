#include "search/scan/forecast.hpp"

#include <gmock/gmock.h>

#include <atomic>
#include <thread>

#include "support/namespaces.hpp"

namespace ectors::test {
namespace {

/// Its model says that the tables take an hour, and those of a piece a fiftieth of a second. A
/// piece really takes so long, and every tenth curve has a row.
class ScannerWithDearTables final : public Scanner {
 public:
  static constexpr double hour = 3600;
  static constexpr std::chrono::duration<double> piece_time{0.02};

  ScannerWithDearTables() : Scanner({}) {}

  /// A box of one line is not. Each of its positions is a part.
  static bool is_dear(const Box& whole) { return whole[0].size() > 1; }

  mutable std::atomic<bool> has_built_all = false;

  TileScanner tile_scanner(Engine /*engine*/, const Box& whole,
                           const Control& /*control*/) const override {
    const auto attempt = [this, whole](const Box& tile) {
      if (is_dear(whole)) has_built_all = true;
      return Attempt{Tile{tile}};
    };
    Grid parts(whole);
    if (!is_dear(whole)) parts.cut(1, 1);
    return {attempt, parts, 0, is_dear(whole) ? hour : 0};
  }
  TileScanner rehearsal_at(Engine /*engine*/, const Box& whole, const Position& position,
                           double /*table_seconds*/) const override {
    const auto attempt = [is_built = false](const Box& tile) mutable {
      if (!std::exchange(is_built, true)) std::this_thread::sleep_for(piece_time);
      return Attempt{Tile{tile, std::vector<Row>(static_cast<Word>(tile.volume()) / 10)}};
    };
    Box piece = whole;
    piece[0] = {position[0], position[0]};
    return {attempt, Grid(piece), 0, piece_time.count()};
  }
  Workload workload_of(const Box& box) const override {
    const auto curves = static_cast<double>(box.volume());
    return {.curves = curves, .sieve_seconds = 1e-12 * curves, .worst_seconds = 1e-12 * curves};
  }

  std::optional<Row> row_at(const Position& /*position*/) const override { return {}; }
  bool generators_are_right(const Row& /*row*/) const override { return false; }
  Frequencies<Integer> count(const BoxSet& /*boxes*/, const Control& /*control*/) const override {
    return {};
  }
  bool has_census() const override { return false; }
  std::vector<Engine> engines() const override { return {Engine::sieve}; }
  double set_up_seconds(Engine /*engine*/, const Box& /*whole*/) const override { return 0; }
};

TEST(Forecast, TablesThatTakeTooLongAreForeseenFromPiecesAndNotBuilt) {
  const ScannerWithDearTables scanner;
  const Forecast found = forecast(Rectangle{{1, 1000}, {1, 100}}, scanner, Engine::sieve, 1, 0.2);
  EXPECT_FALSE(scanner.has_built_all);
  // A sleep is never short, so no load on the machine can make this fail.
  EXPECT_GT(found.seconds, ScannerWithDearTables::hour / 2);
  EXPECT_NEAR(found.load.rows, 10'000, 1);
}

TEST(Forecast, ACheapFirstBoxDoesNotLeadToBuildingDearTables) {
  const ScannerWithDearTables scanner;
  const BoxSet resumed = BoxSet(Rectangle{{1, 1000}, {1, 100}}) - Rectangle{{1, 1}, {1, 50}};
  ASSERT_FALSE(ScannerWithDearTables::is_dear(*resumed.begin()));
  static_cast<void>(forecast(resumed, scanner, Engine::sieve, 1, 0.2));
  EXPECT_FALSE(scanner.has_built_all);
}

TEST(Forecast, EachBoxOfAResumedSweepNeedsItsTables) {
  const ScannerWithDearTables scanner;
  const BoxSet resumed = BoxSet(Rectangle{{1, 1000}, {1, 100}}) - Rectangle{{400, 600}, {40, 60}};
  ASSERT_EQ(resumed.size(), 4);
  EXPECT_GT(forecast(resumed, scanner, Engine::sieve, 1, 0.2).seconds,
            2 * ScannerWithDearTables::hour);
}

TEST(Forecast, ManyCheapPartsAreNotChargedForTheDearTablesOfAnotherBox) {
  const ScannerWithDearTables scanner;
  const BoxSet resumed =
      BoxSet(Rectangle{{0, 0}, {1, 1'000'000}}) | Rectangle{{1, 10'000'000}, {1, 100}};
  const double hours =
      forecast(resumed, scanner, Engine::sieve, 1, 0.2).seconds / ScannerWithDearTables::hour;
  EXPECT_GT(hours, 0.5);
  // It is one hour, and would be a million. Only a stall of half a minute could make it so many.
  EXPECT_LT(hours, 10'000);
}

}  // namespace
}  // namespace ectors::test
