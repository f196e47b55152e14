// The memory under a growable array. A block has no element type, so its code is compiled once.
#pragma once

#include <algorithm>
#include <utility>

#include <polypath/detail/budget.hpp>
#include <polypath/detail/pages.hpp>

namespace polypath::detail {

/// A block that charges its bytes to a budget.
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

  [[nodiscard]] charged_block empty_twin() const { return charged_block(*spent); }

  void swap(charged_block& other) noexcept {
    std::swap(data, other.data);
    std::swap(spent, other.spent);
    std::swap(bytes_, other.bytes_);
  }

 private:
  std::size_t bytes_ = 0;
};

/// A block for small arrays, which counts against no limit.
class plain_block {
 public:
  void* data = nullptr;

  plain_block() = default;
  plain_block(const plain_block&) = delete;
  plain_block& operator=(const plain_block&) = delete;
  ~plain_block() { std::free(data); }

  POLYPATH_NOINLINE std::size_t grow(std::size_t capacity, std::size_t needed,
                                     std::size_t element) {
    const std::size_t wanted = std::max(needed, std::max(2 * capacity, std::size_t{4}));
    if (wanted > PTRDIFF_MAX / element) throw std::bad_alloc();
    void* const grown =
        data == nullptr ? std::malloc(wanted * element) : std::realloc(data, wanted * element);
    if (grown == nullptr) throw std::bad_alloc();
    data = grown;
    return wanted;
  }

  [[nodiscard]] static plain_block empty_twin() { return {}; }
  void swap(plain_block& other) noexcept { std::swap(data, other.data); }
};

}  // namespace polypath::detail
