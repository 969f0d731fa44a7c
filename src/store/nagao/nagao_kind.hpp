// The file of a search for high rank: the members of its coverage with the best scores, whatever
// their groups. It counts nothing else.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "search/nagao/nagao_settings.hpp"
#include "store/kind.hpp"

namespace ectors::store {

class NagaoKind final : public Kind {
 public:
  static constexpr std::string_view kind_name = "a search by `ectors nagao`";

  NagaoKind(std::shared_ptr<const ParameterSpace> space, NagaoSettings settings);
  static std::shared_ptr<const Kind> read(const Connection& connection);

  [[nodiscard]] const NagaoSettings& settings() const { return settings_; }
  [[nodiscard]] std::string_view name() const override { return kind_name; }
  [[nodiscard]] std::string options() const override;
  [[nodiscard]] std::unique_ptr<Scanner> scanner() const override;

  [[nodiscard]] Word version() const override { return 4; }
  void create_tables(const Connection& connection) const override;
  [[nodiscard]] std::vector<RowTable> row_tables() const override;
  [[nodiscard]] std::unique_ptr<Inserter> inserter(const Connection& connection) const override;
  [[nodiscard]] Size size_of(const Box& box, const Integer& curves,
                             const Workload& load) const override;

  void read_totals(const Connection& connection, Contents& contents) const override;
  [[nodiscard]] std::unique_ptr<Ledger> ledger(const Connection& connection) const override;
  void check_has_frequencies() const override;

  [[nodiscard]] std::vector<std::string> views() const override { return {"best"}; }
  [[nodiscard]] std::string instead_of(std::string_view /*table*/) const override {
    return "This file holds a search for high rank: query `best`";
  }
  [[nodiscard]] std::string counted() const override {
    return "the members with the best Mestre-Nagao sums";
  }
  [[nodiscard]] bool shows_trivial_rows() const override { return true; }
  [[nodiscard]] std::optional<Shortlist> shortlist() const override;

  void check_settings(const Path& path, const Kind& other) const override;
  /// Its rows are the best of all its coverage, and not of each part.
  [[nodiscard]] bool agrees_on_overlaps() const override { return false; }
  [[nodiscard]] std::vector<PlannedCheck> checks(const Audit& audit) const override;

 private:
  NagaoSettings settings_;
};

}  // namespace ectors::store
