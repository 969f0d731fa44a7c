#include "store/internal/row_inserter.hpp"

#include <chrono>

#include "base/strings.hpp"
#include "store/internal/format.hpp"

namespace ectors {
namespace {

constexpr std::size_t rows_at_once = 64;

/// OR FAIL spares SQLite a statement journal: any failure rolls back the whole transaction anyway.
std::string insert_sql(const std::string& table, std::size_t columns, std::size_t rows) {
  const std::string row = "(" + joined(std::vector<std::string>(columns, "?"), ",") + ")";
  return "INSERT OR FAIL INTO " + table + " VALUES " + joined(std::vector(rows, row), ",");
}

}  // namespace

BulkInsert::BulkInsert(const Connection& connection, const std::string& table, std::size_t columns)
    : columns_(columns),
      many_(connection, insert_sql(table, columns, rows_at_once)),
      one_(connection, insert_sql(table, columns, 1)) {}

void BulkInsert::insert(std::span<const Word> values) {
  while (!values.empty()) {
    const bool many = values.size() >= rows_at_once * columns_;
    Statement& statement = many ? many_ : one_;
    const std::size_t size = (many ? rows_at_once : 1) * columns_;
    for (std::size_t i = 0; i < size; ++i) statement.bind_at(static_cast<int>(i + 1), values[i]);
    statement.run();
    values = values.subspan(size);
  }
}

RowInserter::RowInserter(const Connection& connection, Store store)
    : order_two_(connection, "order_two", 4),
      higher_(connection, insert_sql("higher_torsion", 9, 1)) {
  if (store == Store::all) trivial_.emplace(connection, "trivial", 3);
}

void RowInserter::insert(const std::vector<Row>& rows) {
  order_two_values_.clear();
  trivial_values_.clear();
  for (const Row& row : rows) {
    const auto& [a, b] = row.curve;
    const Group group = row.torsion.group;
    const auto& [first, second] = row.torsion.generators;
    if (group == Group::z2) {
      order_two_values_.insert(order_two_values_.end(), {a, b, pack_reduction(row), first.x});
    } else if (group == Group::trivial) {
      trivial_values_.insert(trivial_values_.end(), {a, b, pack_reduction(row)});
    } else {
      const auto if_second = [&](Word n) {
        return is_cyclic(group) ? std::nullopt : std::optional(n);
      };
      higher_
          .bind(a, b, pack_reduction(row), structure(group), Word{order(group)}, first.x, first.y,
                if_second(second.x), if_second(second.y))
          .run();
    }
  }
  order_two_.insert(order_two_values_);
  if (trivial_) trivial_->insert(trivial_values_);
}

double RowInserter::measure_seconds_per_row() {
  constexpr Word sample_size = 10'000;
  // Writing the pages to a disk, twice with the log, adds about this much.
  constexpr double disk_factor = 1.6;
  const Connection connection("timing", "mode=memory");
  connection.execute("BEGIN");
  create_schema(connection, Store::nontrivial);
  RowInserter inserter(connection, Store::nontrivial);
  std::chrono::duration<double> fastest = std::chrono::hours(1);
  for (Word pass = 0; pass < 3; ++pass) {
    std::vector<Row> rows;
    for (Word i = 0; i < sample_size; ++i) {
      rows.push_back({{pass * sample_size + i / 16, i}, {Group::z2, 3, 4}});
    }
    const auto start = std::chrono::steady_clock::now();
    inserter.insert(rows);
    fastest = std::min<decltype(fastest)>(fastest, std::chrono::steady_clock::now() - start);
  }
  return disk_factor * fastest.count() / sample_size;
}

}  // namespace ectors
