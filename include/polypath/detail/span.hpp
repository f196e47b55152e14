// Elements that lie in a row, and that another object owns.
//
// Each conversion to std::span checks the range concepts, which together would be a tenth of the
// time to compile a small program.
#pragma once

#include <type_traits>

#include <polypath/detail/base.hpp>

namespace polypath::detail {

template <class T>
class span {
 public:
  using value_type = std::remove_const_t<T>;

  span() = default;
  span(T* first, std::size_t count) : data_(first), size_(count) {}

  template <class Range>
    requires std::is_same_v<typename std::remove_reference_t<Range>::value_type, value_type> &&
             requires(Range& values, T* first) { first = values.data(); }
  span(Range&& values) : span(values.data(), values.size()) {}  // NOLINT(*-explicit-constructor)

  [[nodiscard]] T* data() const { return data_; }
  [[nodiscard]] std::size_t size() const { return size_; }
  [[nodiscard]] bool empty() const { return size_ == 0; }
  [[nodiscard]] T* begin() const { return data_; }
  [[nodiscard]] T* end() const { return data_ + size_; }
  [[nodiscard]] T& back() const { return (*this)[size_ - 1]; }

  T& operator[](std::size_t i) const {
    POLYPATH_ASSERT(i < size_);
    return data_[i];
  }

  [[nodiscard]] span slice(std::size_t first, std::size_t count) const {
    POLYPATH_ASSERT(first + count <= size_);
    return {data_ + first, count};
  }

 private:
  T* data_ = nullptr;
  std::size_t size_ = 0;
};

}  // namespace polypath::detail
