// The rows of a list of members.
#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "base/control.hpp"
#include "search/sieve/line_rows.hpp"
#include "search/sieve/member_list.hpp"
#include "search/sieve/shared_work.hpp"

namespace ectors::search {

/// For each prime and stack, the first chunks of all the rows lie together, then the second ones,
/// and so on. So the chunks that a run of lines reads stay in the cache. Thread-safe.
class ListTables {
 public:
  /// The axes of the part from `first_inner` on are those of the list.
  ListTables(const LineRows& rows, const Box& part, std::size_t first_inner, std::size_t primes);

  [[nodiscard]] const MemberList& list() const { return list_; }

  /// The threads that come before the rows are built share out the primes.
  void complete(const Control& control) const;
  [[nodiscard]] std::span<const StackPatterns> stacks_of(std::size_t chunk) const {
    return chunks_[chunk];
  }

 private:
  struct Table {
    std::size_t stack;
    AlignedArray<std::uint8_t> bytes;
  };

  /// The bytes that one chunk of all the rows of the i-th prime takes.
  [[nodiscard]] std::size_t chunk_stride(std::size_t i) const;

  const LineRows& rows_;
  MemberList list_;
  /// For each prime.
  std::vector<std::vector<Table>> tables_;
  std::vector<std::vector<StackPatterns>> chunks_;
  SharedWork building_;
};

}  // namespace ectors::search
