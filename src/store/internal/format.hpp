// What makes a file an ectors database. schema/ has the tables.
#pragma once

#include "search/region/row.hpp"
#include "store/internal/sqlite.hpp"

namespace ectors {

/// "ECTR".
inline constexpr Word application_id = 0x45435452;
inline constexpr Word format_version = 1;

/// Throws unless the file is empty or is a database that this release can read. Reads only the
/// header, because SQLite may write to a file that it opens. No connection of this process may
/// have the file open: closing any descriptor would drop SQLite's locks.
void check_file_header(const Path& path);

/// Whether the database has no tables yet. Otherwise throws unless this release can read it.
bool is_blank(const Connection& connection);

/// Inside a transaction.
void create_schema(const Connection& connection, Store store);

/// The column `reduction`. Assumes that the least good prime is below 256, as it is for words.
constexpr Word pack_reduction(const Row& row) {
  const Word p = row.torsion.good_prime;
  const Word code = 32 * (p - 2) + p + 1 - row.torsion.points_mod_p;
  return row.minimal ? code : -code;
}

constexpr void unpack_reduction(Word code, Row& row) {
  const auto size = static_cast<std::int32_t>(std::min<std::uint64_t>(magnitude(code), 1 << 30));
  row.torsion.good_prime = size / 64 * 2 + 3;
  row.torsion.points_mod_p = row.torsion.good_prime + 33 - size % 64;
  row.minimal = code > 0;
}

/// Roughly what the rows of a rectangle take on disk.
double estimated_bytes(const Rectangle& rectangle, Store store);

}  // namespace ectors
