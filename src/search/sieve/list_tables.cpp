#include "search/sieve/list_tables.hpp"

namespace ectors::search {

ListTables::ListTables(const LineRows& rows, const Box& part, std::size_t first_inner,
                       std::size_t primes)
    : rows_(rows),
      list_(rows.family(), part, first_inner, rows.chunk()),
      tables_(primes),
      chunks_(list_.chunks()),
      building_(primes) {
  const std::vector<Depth::Stack>& stacks = rows.depth(primes).stacks;
  for (std::size_t k = 0; k < stacks.size(); ++k) {
    for (auto& chunk : chunks_) chunk.push_back({{}, stacks[k].first_look});
    for (const std::size_t i : stacks[k].primes) {
      const std::size_t stride = chunk_stride(i);
      tables_[i].push_back({k, aligned_array<std::uint8_t>(chunks_.size() * stride)});
      for (std::size_t chunk = 0; chunk < chunks_.size(); ++chunk)
        chunks_[chunk][k].patterns.push_back({&tables_[i].back().bytes[chunk * stride], i});
    }
  }
}

std::size_t ListTables::chunk_stride(std::size_t i) const {
  return list_.row_count(rows_.modulo(i).prime().value()) * rows_.chunk_bytes();
}

void ListTables::complete(const Control& control) const {
  building_.complete([&](std::size_t i) {
    if (tables_[i].empty()) return;
    const std::size_t stride = chunk_stride(i);
    list_.for_each_row(rows_.modulo(i), rows_.kernel(),
                       [&](std::size_t row, const std::uint8_t* entries) {
                         control.check_interrupt();
                         for (const auto& [stack, bytes] : tables_[i]) {
                           for (std::size_t chunk = 0; chunk < chunks_.size(); ++chunk) {
                             rows_.write_chunk(entries + chunk * rows_.chunk(), stack,
                                               &bytes[chunk * stride + row * rows_.chunk_bytes()]);
                           }
                         }
                       });
  });
}

}  // namespace ectors::search
