// The growable array behind every arena, queue and table.
//
// It differs from std::vector in that it charges a budget, and that plain data grows in place: a
// search of many gigabytes never pauses to copy itself, nor needs twice its memory to grow.
#pragma once

#include <algorithm>
#include <cstring>
#include <new>
#include <span>
#include <type_traits>
#include <utility>

#include <polypath/detail/budget.hpp>
#include <polypath/detail/pages.hpp>

namespace polypath::detail {

/// A buffer's memory. It has no element type, so its code is compiled only once.
class charged_block {
 public:
  void* data = nullptr;
  budget* spent;

  explicit charged_block(budget& account) : spent(&account) {}
  charged_block(const charged_block&) = delete;
  charged_block& operator=(const charged_block&) = delete;

  POLYPATH_NOINLINE ~charged_block() {
    if (data == nullptr) return;
    free_block(data, bytes_);
    spent->refund(bytes_);
  }

  /// Keeps the bytes, and returns the new capacity. A block that grows in place takes small steps
  /// once it is large, so that little of what is charged lies unused.
  POLYPATH_COLD std::size_t grow(std::size_t capacity, std::size_t needed, std::size_t element) {
    // Positions are 32-bit, and the top value means "none".
    if (needed >= none) throw interrupted::memory;
    const std::size_t step = bytes_ >= huge_page ? capacity / 16 : capacity;
    const std::size_t wanted = std::max(std::max(needed, capacity + step), std::size_t{4});
    const std::size_t bytes = block_size(std::min<std::size_t>(wanted, none - 1) * element);
    spent->charge(bytes - bytes_);
    try {
      data = grow_block(data, bytes_, bytes);
    } catch (...) {
      spent->refund(bytes - bytes_);
      throw;
    }
    bytes_ = bytes;
    return std::min<std::size_t>(bytes / element, none - 1);
  }

  void swap(charged_block& other) noexcept {
    std::swap(data, other.data);
    std::swap(spent, other.spent);
    std::swap(bytes_, other.bytes_);
  }

 private:
  std::size_t bytes_ = 0;
};

/// Its loops are written out: the standard algorithms would each add several functions to compile,
/// for each of dozens of element types.
template <class T>
class buffer {
  static_assert(alignof(T) <= alignof(std::max_align_t), "over-aligned types are not supported");

 public:
  using value_type = T;

  explicit buffer(budget& spent) : block_(spent) {}
  buffer(std::size_t size, const T& value, budget& spent) : buffer(spent) { resize(size, value); }
  buffer(buffer&& other) noexcept : block_(other.spent()) { swap(other); }
  buffer& operator=(buffer&& other) noexcept {
    swap(other);
    return *this;
  }
  buffer(const buffer&) = delete;
  buffer& operator=(const buffer&) = delete;
  ~buffer() {
    if constexpr (!std::is_trivially_destructible_v<T>) clear();
  }

  [[nodiscard]] budget& spent() const { return *block_.spent; }
  [[nodiscard]] std::size_t size() const { return size_; }
  [[nodiscard]] bool empty() const { return size_ == 0; }
  [[nodiscard]] T* data() { return static_cast<T*>(block_.data); }
  [[nodiscard]] const T* data() const { return static_cast<const T*>(block_.data); }
  [[nodiscard]] T* begin() { return data(); }
  [[nodiscard]] T* end() { return data() + size_; }
  [[nodiscard]] const T* begin() const { return data(); }
  [[nodiscard]] const T* end() const { return data() + size_; }
  [[nodiscard]] T& back() { return (*this)[size_ - 1]; }
  [[nodiscard]] const T& back() const { return (*this)[size_ - 1]; }

  T& operator[](std::size_t i) {
    assert(i < size_);
    return static_cast<T*>(block_.data)[i];
  }
  const T& operator[](std::size_t i) const {
    assert(i < size_);
    return static_cast<const T*>(block_.data)[i];
  }

  [[nodiscard]] std::span<T> slice(std::size_t first, std::size_t count) {
    assert(first + count <= size_);
    return {data() + first, count};
  }
  [[nodiscard]] std::span<const T> slice(std::size_t first, std::size_t count) const {
    assert(first + count <= size_);
    return {data() + first, count};
  }

  /// Returns the new element's position. Taken by value, so it may be a copy of an element.
  POLYPATH_INLINE index push_back(T value) {
    if (size_ == capacity_) grow(size_ + 1);
    ::new (static_cast<void*>(data() + size_)) T(static_cast<T&&>(value));
    return static_cast<index>(size_++);
  }

  /// Returns the first new element's position. `values` must lie outside this buffer.
  index append(std::span<const T> values)
    requires std::is_trivially_copyable_v<T>
  {
    reserve(size_ + values.size());
    if (!values.empty()) std::memcpy(data() + size_, values.data(), values.size_bytes());
    return static_cast<index>(std::exchange(size_, size_ + values.size()));
  }

  void reserve(std::size_t capacity) {
    if (capacity > capacity_) grow(capacity);
  }

  POLYPATH_NOINLINE void resize(std::size_t size, const T& value = T()) {
    reserve(size);
    for (const T filler = value; size_ < size;) {
      const std::size_t step = std::min(size - size_, huge_page / 8);
      T* next = data() + size_;
      for (const T* const last = next + step; next != last; ++next)
        ::new (static_cast<void*>(next)) T(filler);
      size_ += step;
      if (size_ < size) spent().poll();
    }
    truncate(size);
  }

  void assign(std::size_t size, const T& value) {
    clear();
    resize(size, value);
  }

  void truncate(std::size_t size) noexcept {
    if constexpr (!std::is_trivially_destructible_v<T>) {
      for (std::size_t i = size; i < size_; ++i) data()[i].~T();
    }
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
    block_.swap(other.block_);
    std::swap(size_, other.size_);
    std::swap(capacity_, other.capacity_);
  }

 private:
  void grow(std::size_t needed) {
    if constexpr (std::is_trivially_copyable_v<T>) {
      capacity_ = block_.grow(capacity_, needed, sizeof(T));
    } else {
      move_to_larger(needed);
    }
  }

  POLYPATH_COLD void move_to_larger(std::size_t needed) {
    buffer larger(spent());
    larger.capacity_ = larger.block_.grow(capacity_, needed, sizeof(T));
    for (T& each : *this)
      ::new (static_cast<void*>(larger.data() + larger.size_++)) T(std::move(each));
    swap(larger);
  }

  std::size_t size_ = 0;
  std::size_t capacity_ = 0;
  charged_block block_;
};

}  // namespace polypath::detail
