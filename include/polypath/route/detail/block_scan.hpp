// The dominance scan over column-wise blocks, written once for every vector width.
//
// A block holds 64 bytes of each objective in turn. The scan uses the compiler's portable vector
// types, and is compiled once for each instruction set; the processor's best is chosen at run
// time, so a plain -O2 build gets AVX2 or AVX-512. Other compilers get the scalar loop.
#pragma once

#include <array>
#include <cstring>

#include <polypath/core/cost.hpp>

#if defined(__GNUC__) && defined(__x86_64__)
#define POLYPATH_X86_DISPATCH
#endif

namespace polypath::detail {

inline constexpr std::size_t column_bytes = 64;

template <cost_number T>
inline constexpr std::size_t lanes = column_bytes / sizeof(T);

/// Which entries a scan looks for, in relation to the query.
enum class relation : std::uint8_t { at_most, at_least };

/// `Columns` is the number of columns if it is known at compile time, and otherwise 0.
template <cost_number T, std::size_t Columns>
struct block_scan {
  const T* blocks;
  const T* query;
  std::size_t columns;

  /// One past the last block before `end` with an entry in `Wanted` relation; 0 if there is none.
  template <relation Wanted>
  [[nodiscard]] std::size_t last_match(std::size_t end) const {
#if defined(POLYPATH_X86_DISPATCH)
    if (has_avx512()) return with_avx512<Wanted>(end);
    if (has_avx2()) return with_avx2<Wanted>(end);
#endif
    return with_width<Wanted, 16>(end);
  }

  template <relation Wanted, std::size_t Bytes>
  [[nodiscard]] POLYPATH_INLINE std::size_t with_width(std::size_t end) const {
    const std::size_t count = Columns > 0 ? Columns : columns;
    for (; end > 0; --end) {
      if (has_match<Wanted, Bytes>(blocks + (end - 1) * count * lanes<T>, count)) break;
    }
    return end;
  }

#if defined(POLYPATH_X86_DISPATCH)
  static bool has_avx2() { return __builtin_cpu_supports("avx2"); }
  static bool has_avx512() {
    return __builtin_cpu_supports("avx512bw") && __builtin_cpu_supports("avx512dq");
  }

  template <relation Wanted>
  [[nodiscard, gnu::target("avx2")]] std::size_t with_avx2(std::size_t end) const {
    return with_width<Wanted, 32>(end);
  }

  template <relation Wanted>
  [[nodiscard, gnu::target("avx512f,avx512bw,avx512dq")]] std::size_t with_avx512(
      std::size_t end) const {
    return with_width<Wanted, 64>(end);
  }
#endif

 private:
  template <relation Wanted, std::size_t Bytes>
  [[nodiscard]] POLYPATH_INLINE bool has_match(const T* block, std::size_t count) const {
#if defined(__GNUC__)
    // GCC ignores the attribute on an alias of a dependent type.
    typedef T pack __attribute__((vector_size(Bytes)));  // NOLINT(modernize-use-using)
    using mask = decltype(pack{} < pack{});
    mask all_fail = ~mask{};
#pragma GCC unroll 4
    for (std::size_t lane = 0; lane < lanes<T>; lane += Bytes / sizeof(T)) {
      mask fails{};
#pragma GCC unroll 8
      for (std::size_t column = 0; column < count; ++column) {
        pack values;
        std::memcpy(&values, block + column * lanes<T> + lane, Bytes);
        fails |= Wanted == relation::at_most ? values > query[column] : values < query[column];
      }
      all_fail &= fails;
    }
    std::array<std::uint64_t, Bytes / 8> words{};
    std::memcpy(words.data(), &all_fail, Bytes);
    std::uint64_t folded = ~std::uint64_t{0};
#pragma GCC unroll 8
    for (const std::uint64_t word : words) folded &= word;
    return folded != ~std::uint64_t{0};
#else
    bool found = false;
    for (std::size_t lane = 0; lane < lanes<T>; ++lane) {
      bool fails = false;
      for (std::size_t column = 0; column < count; ++column) {
        const T value = block[column * lanes<T> + lane];
        fails |= Wanted == relation::at_most ? value > query[column] : value < query[column];
      }
      found |= !fails;
    }
    return found;
#endif
  }
};

}  // namespace polypath::detail
