// Two forms of a staircase: a set of pairs, none of which is at most another in both numbers.
//
// Both live in an arena, and a copy refers to the same steps.
#pragma once

#include <polypath/core/detail/cost_math.hpp>
#include <polypath/detail/pool_vector.hpp>

namespace polypath::detail {

/// How far `high` is above `low`, without overflow. Huge if it is below.
template <std::integral T>
constexpr std::uint64_t gap_between(T low, T high) {
  return static_cast<std::uint64_t>(high) - static_cast<std::uint64_t>(low);
}

/// The steps by rising key, and so by falling value. A query is a binary search without branches.
template <cost_number T>
class step_list {
 public:
  struct step {
    T key;
    T value;
  };

  pool_vector<step> steps;

  /// Whether some step has no larger key and no larger value.
  [[nodiscard]] bool covers(T key, T value) const {
    if (steps.empty()) return false;
    const step& nearest = *last_at_most(key);
    return (nearest.key <= key) & (nearest.value <= value);
  }

  /// Returns false if the pair is covered.
  bool insert(T key, T value, std::pmr::memory_resource& memory) {
    index first = 0;
    if (!steps.empty()) {
      const step* nearest = last_at_most(key);
      if (nearest->key <= key && nearest->value <= value) return false;
      first = static_cast<index>(nearest - steps.begin()) + (nearest->key < key ? 1 : 0);
    }
    index last = first;
    while (last < steps.size() && steps[last].value >= value) ++last;
    steps.replace(first, last, {key, value}, memory);
    return true;
  }

 private:
  /// The last step whose key is at most `key`; failing that, the first step.
  [[nodiscard]] const step* last_at_most(T key) const {
    const step* low = steps.begin();
    for (index count = steps.size(); count > 1;) {
      const index half = count / 2;
      low = low[half].key <= key ? low + half : low;
      count -= half;
    }
    return low;
  }
};

/// For whole numbers: a cell for each key in a range, which holds the least value of any step whose
/// key is no larger. A query is one read.
template <cost_number T>
class step_table {
 public:
  /// It has no steps yet.
  step_table(T first, T last, std::pmr::memory_resource& memory)
      : first_(first),
        size_(to_index(gap_between(first, last) + 1)),
        cells_(static_cast<T*>(memory.allocate(size_ * sizeof(T), alignof(T)))) {
    for (index i = 0; i < size_; ++i) cells_[i] = infinite<T>;
  }

  void release(std::pmr::memory_resource& memory) {
    memory.deallocate(cells_, size_ * sizeof(T), alignof(T));
  }

  [[nodiscard]] POLYPATH_INLINE bool covers(T key, T value) const {
    const std::uint64_t cell = std::min<std::uint64_t>(gap_between(first_, key), size_ - 1);
    return (key >= first_) & (cells_[cell] <= value);
  }

  [[nodiscard]] POLYPATH_INLINE bool has_cell(T key) const {
    return gap_between(first_, key) < size_;
  }

  /// The key must have a cell.
  POLYPATH_INLINE void add(T key, T value) {
    const T* const end = cells_ + size_;
    for (T* cell = cells_ + gap_between(first_, key); cell != end && *cell > value; ++cell) {
      *cell = value;
    }
  }

  /// Calls `visit(key, value)` for each step, by rising key.
  template <std::invocable<T, T> Visit>
  void for_each_step(Visit visit) const {
    for (index i = 0; i < size_; ++i) {
      if (cells_[i] < (i == 0 ? infinite<T> : cells_[i - 1])) {
        visit(static_cast<T>(static_cast<std::uint64_t>(first_) + i), cells_[i]);
      }
    }
  }

 private:
  T first_;
  index size_;
  T* cells_;
};

}  // namespace polypath::detail
