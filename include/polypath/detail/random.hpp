// A small random generator that gives the same numbers with every compiler and library.
#pragma once

#include <utility>

#include <polypath/detail/hash.hpp>

namespace polypath::detail {

class random {
 public:
  explicit random(std::uint64_t seed) : state_(mix(seed)) {}

  std::uint64_t next() { return mix(state_ += 0x9e3779b97f4a7c15ULL); }

  /// From 0 to `count` - 1.
  index below(std::size_t count) { return static_cast<index>((next() >> 32U) * count >> 32U); }

  /// From 0 up to 1.
  double fraction() { return static_cast<double>(next() >> 11U) * 0x1p-53; }

  template <class Range>
  void shuffle(Range& items) {
    for (std::size_t i = items.size(); i > 1; --i) std::swap(items[i - 1], items[below(i)]);
  }

 private:
  std::uint64_t state_;
};

}  // namespace polypath::detail
