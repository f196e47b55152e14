// A growable array that lives in an arena: two words in size, and never destroyed.
#pragma once

#include <cstring>
#include <memory_resource>
#include <type_traits>

#include <polypath/detail/base.hpp>

namespace polypath::detail {

/// A copy refers to the same elements.
template <class T>
  requires std::is_trivially_copyable_v<T>
class pool_vector {
 public:
  [[nodiscard]] index size() const { return size_; }
  [[nodiscard]] bool empty() const { return size_ == 0; }
  [[nodiscard]] T* begin() const { return data_; }
  [[nodiscard]] T* end() const { return data_ + size_; }
  T& operator[](std::size_t i) const {
    POLYPATH_ASSERT(i < size_);
    return data_[i];
  }

  /// Puts `value` in place of the elements from `first` up to `last`.
  POLYPATH_INLINE void replace(index first, index last, T value,
                               std::pmr::memory_resource& memory) {
    if (last != first + 1) {
      if (last == first && size_ == capacity_) grow(memory);
      if (last != size_) std::memmove(data_ + first + 1, data_ + last, (size_ - last) * sizeof(T));
      size_ = size_ + 1 - (last - first);
    }
    data_[first] = value;
  }

  void push_back(T value, std::pmr::memory_resource& memory) {
    replace(size_, size_, value, memory);
  }

  void clear() { size_ = 0; }

  /// Gives the storage back, which ends the use of this array and of its copies.
  void release(std::pmr::memory_resource& memory) {
    if (data_ != nullptr) memory.deallocate(data_, capacity_ * sizeof(T), alignof(T));
  }

  /// Keeps the order of the rest.
  template <class Predicate>
  void erase_if(Predicate drop) {
    index kept = 0;
    for (const T& value : *this) {
      if (!drop(value)) data_[kept++] = value;
    }
    size_ = kept;
  }

 private:
  POLYPATH_NOINLINE void grow(std::pmr::memory_resource& memory) {
    const index capacity = capacity_ == 0 ? 2 : 2 * capacity_;
    auto* grown = static_cast<T*>(memory.allocate(capacity * sizeof(T), alignof(T)));
    if (data_ != nullptr) std::memcpy(grown, data_, size_ * sizeof(T));
    release(memory);
    data_ = grown;
    capacity_ = capacity;
  }

  T* data_ = nullptr;
  index size_ = 0;
  index capacity_ = 0;
};

}  // namespace polypath::detail
