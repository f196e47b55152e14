// The growable array behind every arena, queue and table.
//
// It differs from std::vector in that it charges a budget, and that plain data grows in place: a
// search of many gigabytes never pauses to copy itself, nor needs twice its memory to grow.
#pragma once

#include <algorithm>
#include <memory>
#include <span>
#include <type_traits>
#include <utility>

#include <polypath/detail/budget.hpp>
#include <polypath/detail/pages.hpp>

namespace polypath::detail {

POLYPATH_COLD inline void* grow_charged(void* block, std::size_t old_bytes, std::size_t bytes,
                                        budget& spent) {
  spent.charge(bytes - old_bytes);
  try {
    return grow_block(block, old_bytes, bytes);
  } catch (...) {
    spent.refund(bytes - old_bytes);
    throw;
  }
}

POLYPATH_NOINLINE inline void free_charged(void* block, std::size_t bytes, budget& spent) noexcept {
  if (block == nullptr) return;
  free_block(block, block_size(bytes));
  spent.refund(block_size(bytes));
}

/// The bytes for at least `needed` elements. A block that grows in place takes small steps once it
/// is large, so that little of what is charged lies unused.
POLYPATH_COLD inline std::size_t grown_size(std::size_t capacity, std::size_t needed,
                                            std::size_t element, bool in_place) {
  // Positions are 32-bit, and the top value means "none".
  if (needed >= none) throw interrupted::memory;
  const std::size_t step = in_place && capacity * element >= huge_page ? capacity / 16 : capacity;
  const std::size_t wanted = std::max({needed, capacity + step, std::size_t{4}});
  return block_size(std::min<std::size_t>(wanted, none - 1) * element);
}

template <class T>
class buffer {
  static_assert(alignof(T) <= alignof(std::max_align_t), "over-aligned types are not supported");

 public:
  using value_type = T;

  explicit buffer(budget& spent) : budget_(&spent) {}
  buffer(std::size_t size, const T& value, budget& spent) : buffer(spent) { resize(size, value); }
  buffer(buffer&& other) noexcept : budget_(other.budget_) { swap(other); }
  buffer& operator=(buffer&& other) noexcept {
    swap(other);
    return *this;
  }
  buffer(const buffer&) = delete;
  buffer& operator=(const buffer&) = delete;
  ~buffer() {
    clear();
    free_charged(data_, capacity_ * sizeof(T), *budget_);
  }

  [[nodiscard]] budget& spent() const { return *budget_; }
  [[nodiscard]] std::size_t size() const { return size_; }
  [[nodiscard]] bool empty() const { return size_ == 0; }
  [[nodiscard]] T* data() { return data_; }
  [[nodiscard]] const T* data() const { return data_; }
  [[nodiscard]] T* begin() { return data_; }
  [[nodiscard]] T* end() { return data_ + size_; }
  [[nodiscard]] const T* begin() const { return data_; }
  [[nodiscard]] const T* end() const { return data_ + size_; }
  [[nodiscard]] T& back() { return (*this)[size_ - 1]; }
  [[nodiscard]] const T& back() const { return (*this)[size_ - 1]; }
  T& operator[](std::size_t i) {
    assert(i < size_);
    return data_[i];
  }
  const T& operator[](std::size_t i) const {
    assert(i < size_);
    return data_[i];
  }
  [[nodiscard]] std::span<T> slice(std::size_t first, std::size_t count) {
    assert(first + count <= size_);
    return {data_ + first, count};
  }
  [[nodiscard]] std::span<const T> slice(std::size_t first, std::size_t count) const {
    assert(first + count <= size_);
    return {data_ + first, count};
  }

  /// Returns the new element's position. Taken by value, so it may be a copy of an element.
  POLYPATH_INLINE index push_back(T value) {
    if (size_ == capacity_) grow(size_ + 1);
    ::new (static_cast<void*>(data_ + size_)) T(std::move(value));
    return static_cast<index>(size_++);
  }

  /// Returns the first new element's position. `values` must lie outside this buffer.
  index append(std::span<const T> values) {
    reserve(size_ + values.size());
    std::uninitialized_copy(values.begin(), values.end(), end());
    return static_cast<index>(std::exchange(size_, size_ + values.size()));
  }

  void reserve(std::size_t capacity) {
    if (capacity > capacity_) grow(capacity);
  }

  POLYPATH_NOINLINE void resize(std::size_t size, const T& value = T()) {
    reserve(size);
    while (size_ < size) {
      const std::size_t step = std::min(size - size_, huge_page / 8);
      std::uninitialized_fill_n(end(), step, value);
      size_ += step;
      if (size_ < size) budget_->poll();
    }
    truncate(size);
  }

  void assign(std::size_t size, const T& value) {
    clear();
    resize(size, value);
  }

  void truncate(std::size_t size) noexcept {
    std::destroy(data_ + size, end());
    size_ = size;
  }
  /// Keeps the order of the rest.
  template <std::predicate<const T&> Drop>
  void erase_if(Drop drop) {
    truncate(static_cast<std::size_t>(std::remove_if(begin(), end(), drop) - begin()));
  }
  void pop_back() noexcept { truncate(size_ - 1); }
  void clear() noexcept { truncate(0); }

  void swap(buffer& other) noexcept {
    std::swap(data_, other.data_);
    std::swap(size_, other.size_);
    std::swap(capacity_, other.capacity_);
    std::swap(budget_, other.budget_);
  }

 private:
  POLYPATH_COLD void grow(std::size_t needed) {
    constexpr bool in_place = std::is_trivially_copyable_v<T>;
    const std::size_t bytes = grown_size(capacity_, needed, sizeof(T), in_place);
    if constexpr (in_place) {
      data_ =
          static_cast<T*>(grow_charged(data_, block_size(capacity_ * sizeof(T)), bytes, *budget_));
    } else {
      auto* grown = static_cast<T*>(grow_charged(nullptr, 0, bytes, *budget_));
      std::uninitialized_move(begin(), end(), grown);
      std::destroy(begin(), end());
      free_charged(std::exchange(data_, grown), capacity_ * sizeof(T), *budget_);
    }
    capacity_ = std::min<std::size_t>(bytes / sizeof(T), none - 1);
  }

  T* data_ = nullptr;
  std::size_t size_ = 0;
  std::size_t capacity_ = 0;
  budget* budget_;
};

}  // namespace polypath::detail
