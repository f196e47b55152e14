// The growable array behind every arena, queue, table and list of the solvers.
//
// It differs from std::vector in that it charges a budget, and that plain data grows in place: a
// search of many gigabytes never pauses to copy itself, nor needs twice its memory to grow. It is
// also several times as quick to compile, which every program pays for dozens of element types.
#pragma once

#include <algorithm>
#include <cstring>
#include <initializer_list>
#include <new>
#include <type_traits>
#include <utility>

#include <polypath/detail/blocks.hpp>
#include <polypath/detail/span.hpp>

namespace polypath::detail {

/// Its loops are written out, since each standard algorithm would add several functions to compile.
template <class T, class Block = charged_block>
class buffer {
  static constexpr bool is_list = std::is_same_v<Block, plain_block>;

  static_assert(alignof(T) <= alignof(std::max_align_t), "over-aligned types are not supported");

 public:
  using value_type = T;

  explicit buffer(budget& spent) : block_(spent) {}
  buffer(std::size_t size, const T& value, budget& spent) : buffer(spent) { resize(size, value); }
  buffer(buffer&& other) noexcept : block_(other.block_.empty_twin()) { swap(other); }
  buffer& operator=(buffer&& other) noexcept {
    clear();
    swap(other);
    return *this;
  }

  // The rest are for a `list`, whose block needs no budget.
  buffer() = default;
  explicit buffer(std::size_t size) : buffer() {
    reserve(size);
    while (size_ < size) push_back(T());
  }
  buffer(std::size_t size, const T& value) : buffer() { resize(size, value); }
  buffer(std::initializer_list<T> values) : buffer() { append(values); }
  buffer(const buffer& other)
    requires is_list
      : buffer() {
    append(other);
  }
  buffer& operator=(const buffer& other)
    requires is_list
  {
    if (this != &other) assign(other);
    return *this;
  }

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
  [[nodiscard]] const T& front() const { return (*this)[0]; }
  [[nodiscard]] T& back() { return (*this)[size_ - 1]; }
  [[nodiscard]] const T& back() const { return (*this)[size_ - 1]; }

  T& operator[](std::size_t i) {
    POLYPATH_ASSERT(i < size_);
    return static_cast<T*>(block_.data)[i];
  }
  const T& operator[](std::size_t i) const {
    POLYPATH_ASSERT(i < size_);
    return static_cast<const T*>(block_.data)[i];
  }

  [[nodiscard]] span<T> slice(std::size_t first, std::size_t count) {
    return span<T>(data(), size_).slice(first, count);
  }
  [[nodiscard]] span<const T> slice(std::size_t first, std::size_t count) const {
    return span<const T>(data(), size_).slice(first, count);
  }

  /// Returns the new element's position. Taken by value, so it may be a copy of an element.
  POLYPATH_INLINE index push_back(T value) {
    if (size_ == capacity_) grow(size_ + 1);
    ::new (static_cast<void*>(data() + size_)) T(static_cast<T&&>(value));
    return static_cast<index>(size_++);
  }

  /// Returns the first new element's position. `values` must lie outside this buffer.
  template <class Range>
  index append(const Range& values) {
    const std::size_t first = size_;
    const std::size_t count = values.size();
    reserve(first + count);
    if constexpr (std::is_trivially_copyable_v<T> &&
                  requires { static_cast<const T*>(values.data()); }) {
      if (count > 0) std::memcpy(data() + first, values.data(), count * sizeof(T));
      size_ += count;
    } else {
      for (const auto& value : values) push_back(T(value));
    }
    return static_cast<index>(first);
  }

  template <class Range>
  void assign(const Range& values) {
    clear();
    append(values);
  }

  template <class Range>
  static buffer copy_of(const Range& values) {
    buffer made;
    made.append(values);
    return made;
  }

  void insert(const T* place, T value) {
    const auto position = static_cast<std::size_t>(place - data());
    for (std::size_t i = push_back(static_cast<T&&>(value)); i > position; --i) {
      std::swap(data()[i], data()[i - 1]);
    }
  }

  void reserve(std::size_t capacity) {
    if (capacity > capacity_) grow(capacity);
  }

  POLYPATH_NOINLINE void resize(std::size_t size, const T& value = T()) {
    reserve(size);
    // NOLINTNEXTLINE(performance-unnecessary-copy-initialization): it cannot alias what is written.
    for (const T filler = value; size_ < size;) {
      const std::size_t step = std::min(size - size_, huge_page / 8);
      T* next = data() + size_;
      for (const T* const last = next + step; next != last; ++next)
        ::new (static_cast<void*>(next)) T(filler);
      size_ += step;
      if constexpr (!is_list) {
        if (size_ < size) spent().poll();
      }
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
    Block larger = block_.empty_twin();
    capacity_ = larger.grow(capacity_, needed, sizeof(T));
    for (std::size_t i = 0; i < size_; ++i) {
      ::new (static_cast<void*>(static_cast<T*>(larger.data) + i)) T(static_cast<T&&>(data()[i]));
      data()[i].~T();
    }
    block_.swap(larger);
  }

  std::size_t size_ = 0;
  std::size_t capacity_ = 0;
  Block block_;
};

/// A small array that is a value: it needs no budget, and can be copied.
template <class T>
using list = buffer<T, plain_block>;

}  // namespace polypath::detail
