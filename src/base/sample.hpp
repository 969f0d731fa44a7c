// A seeded sample of items that come one at a time.
#pragma once

#include <cstddef>
#include <cstdint>
#include <random>
#include <utility>
#include <vector>

namespace ectors::base {

/// Each item is as likely as any other to be in it, and at any place.
template <class Item>
class Sample {
 public:
  Sample(std::size_t size, std::uint64_t seed) : size_(size), random_(seed) {}

  void offer(Item item) {
    const std::size_t place = random_() % ++seen_;
    if (items_.size() < size_) {
      items_.push_back(std::move(item));
      std::swap(items_[place], items_.back());
    } else if (place < size_) {
      items_[place] = std::move(item);
    }
  }

  [[nodiscard]] const std::vector<Item>& items() const { return items_; }

 private:
  std::size_t size_;
  std::mt19937_64 random_;
  std::size_t seen_ = 0;
  std::vector<Item> items_;
};

}  // namespace ectors::base
