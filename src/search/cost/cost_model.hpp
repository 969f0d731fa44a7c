// What each step of a search takes, in seconds on one core. These figures choose between
// algorithms, size tiles and cut shards, where nothing may be timed. Estimates come from a sample
// instead. No result depends on them, and only their ratios matter much.
//
// `scripts/bench costs` times each step as its comment says, and prints the time over the figure
// here. On the machine of docs/performance.md most are right to a factor of about three.
#pragma once

#include "base/namespaces.hpp"

namespace ectors::search::cost {

/// A scan by the parametrization engine of a dense tile, over its rows.
inline constexpr double row = 5e-7;
/// A tile of 4 * 10^9 curves through the sieve, over its curves.
inline constexpr double sieved_curve = 8e-12;
/// Building the sieve's tables.
inline constexpr double sieve_tables = 0.02;
/// The candidates of a tall tile that has next to none, over the roots x that are tried.
inline constexpr double root_tried = 1e-8;
/// A census curve by curve of a window at 10^30, over its curves.
inline constexpr double large_curve = 2e-6;

// Parametrization::count on some slices of a parametrization, over their number: at height 10^42
// where 128 bits hold the values, and at 10^100 where they do not.
inline constexpr double order_two_slice = 2e-10;
inline constexpr double large_order_two_slice = 1e-7;
inline constexpr double full_two_torsion_slice = 6e-10;
inline constexpr double large_full_two_torsion_slice = 1e-6;
inline constexpr double order_three_slice = 5e-8;
inline constexpr double large_order_three_slice = 1e-6;
inline constexpr double order_four_slice = 3e-7;
inline constexpr double large_order_four_slice = 1.5e-5;
inline constexpr double lattice_slice = 1e-6;
/// The same where the slices of Z/2 are the values of a, on a region with few of them.
inline constexpr double order_two_column = 1.5e-6;
/// The same for a slice of a rare parametrization, which also costs so much for each parameter in
/// it.
inline constexpr double rare_slice = 2e-5;
inline constexpr double rare_parameter = 4e-7;
/// Finding the slices of one counted parametrization, in one region scaled down by some u.
inline constexpr double scaled_region = 1.5e-6;

/// The same where only the line b = 0 is left of it.
inline constexpr double scaled_line = 5e-8;
/// Trial division of a coefficient of 40 digits, over the numbers that it passes.
inline constexpr double trial_divisor = 1e-9;

// On a family.
/// Lines of 100 values of c in y^2 = x^3 + ax^2 + bx + c through the sieve, over their number and
/// their primes.
inline constexpr double shifted_line = 2e-8;
/// The same on y^2 = x(x-m)(x+n), where all lines share their tables, over their number and the
/// tests.
inline constexpr double shared_line = 3e-7;
/// The patterns of one prime on one line, where each line has its own.
inline constexpr double pattern = 1e-6;
/// Intervals whose rows are dear, so that they have few primes, over their survivors.
inline constexpr double interval_survivor = 6e-8;
/// Short lines that are lists, over their number and their primes.
inline constexpr double list_line = 4e-9;
/// Long ones, over the bytes of the rows that are read.
inline constexpr double list_byte = 1.8e-11;
/// Making a list with one row for each prime, over its entries and primes.
inline constexpr double list_entry = 1.5e-8;
/// Making many rows, over their entries.
inline constexpr double row_entry = 8e-11;
/// The same over their bytes, for the memory that they take.
inline constexpr double table_byte = 7e-10;
/// The same where the rows are short, over their number.
inline constexpr double slice = 2e-7;
/// The same where no two entries have the same residues, over the entries.
inline constexpr double slice_entry = 8e-10;
/// The same on a dense polynomial in many parameters, over its terms and the fixed parameters.
inline constexpr double fixed_parameter = 2e-9;
/// The same with a cover, over the entries and the residues that are tried as its roots.
inline constexpr double cover_residue = 6e-10;
/// The second phase on a short equation, over the members and the products of primes.
inline constexpr double survivor = 1e-8;
/// The same on a long one, over the factors of its terms too.
inline constexpr double array_factor = 5e-11;
/// A scan with no sieve of members whose torsion is trivial, over their number.
inline constexpr double trivial_member = 6e-8;

// In a search for high rank.
/// The first stage on long intervals, over their positions.
inline constexpr double scored_member = 2.5e-10;
/// A later stage, over its members and primes.
inline constexpr double nagao_term = 1.2e-8;
/// The same for a few members at large primes, whose tables are then not in the cache.
inline constexpr double far_nagao_term = 5e-8;
/// Building the tables of those terms, over the sum of their primes.
inline constexpr double term_table_entry = 1e-7;
/// A member that passes those stages, besides its terms from tables.
inline constexpr double finalist = 3e-6;

// These are choices, not measurements.

/// Short enough that an interrupt waits for little, and it holds a tile to 2^15 rows.
inline constexpr double tile = row * (1 << 15);
/// The slices of a parametrization that a thread takes at a time. Less work than this gets no
/// threads.
inline constexpr double batch = 0.01;
/// With more roots than this for each a, Z/2 goes by columns. Listing alone would choose a tenth of
/// it, and counting four times as many.
inline constexpr int roots_per_column = 2000;
/// The least that any work is taken to cost, so that shares of it are defined.
inline constexpr double least = 1e-6;

}  // namespace ectors::search::cost
