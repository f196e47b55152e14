// The dominance scan over column-wise blocks.
//
// A block holds 64 bytes of each objective in turn. The scan uses the compiler's portable vector
// types, and is compiled once for each instruction set; the processor's best is chosen at run
// time, so a plain -O2 build gets AVX2 or AVX-512. Other compilers get the scalar loop.
#pragma once

#include <array>
#include <bit>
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

struct block_match {
  std::size_t end = 0;      // One past the block; 0 if none has a match.
  std::uint64_t bytes = 0;  // A bit for each byte of a column, set for those of matching entries.
};

// Defines the scan for vectors of `Bytes`. `sign_bits` gathers the top bit of each byte of `fails`.
// It is a macro because GCC splits 64-byte vectors into single numbers in any function that is not
// itself compiled for AVX-512, even one that is always inlined into such a function.
#define POLYPATH_SCAN(Bytes, sign_bits)                                                         \
  typedef T pack __attribute__((vector_size(Bytes)));                                           \
  using chars = char __attribute__((vector_size(Bytes)));                                       \
  const std::size_t width = count();                                                            \
  for (; end > 0; --end) {                                                                      \
    std::uint64_t failed = 0;                                                                   \
    _Pragma("GCC unroll 4") for (std::size_t byte = 0; byte < column_bytes; byte += (Bytes)) {  \
      decltype(pack{} < pack{}) fails{};                                                        \
      _Pragma("GCC unroll 8") for (std::size_t i = 0; i < width; ++i) {                         \
        pack values;                                                                            \
        std::memcpy(&values, column(end - 1, i) + byte / sizeof(T), Bytes);                     \
        fails |= Wanted == relation::at_most ? values > query[i] : values < query[i];           \
      }                                                                                         \
      auto bits = sign_bits(reinterpret_cast<chars>(fails));                                    \
      failed |= std::uint64_t{static_cast<std::make_unsigned_t<decltype(bits)>>(bits)} << byte; \
    }                                                                                           \
    if (~failed != 0) return {end, ~failed};                                                    \
  }                                                                                             \
  return {}

/// `Columns` is the number of columns if it is known at compile time, and otherwise 0.
template <cost_number T, std::size_t Columns>
struct block_scan {
  const T* blocks;
  const T* query;
  std::size_t columns;

  /// The last block before `end` with entries in `Wanted` relation.
  template <relation Wanted>
  [[nodiscard]] block_match last_match(std::size_t end) const {
#if defined(POLYPATH_X86_DISPATCH)
    if (has_avx512()) return with_avx512<Wanted>(end);
    if (has_avx2()) return with_avx2<Wanted>(end);
#endif
    return with_any<Wanted>(end);
  }

  template <relation Wanted>
  [[nodiscard]] block_match with_any(std::size_t end) const {
#if defined(__GNUC__)
    POLYPATH_SCAN(16, sign_bits_of);
#else
    for (; end > 0; --end) {
      std::uint64_t matched = 0;
      for (std::size_t lane = 0; lane < lanes<T>; ++lane) {
        bool fails = false;
        for (std::size_t i = 0; i < count(); ++i) {
          const T value = column(end - 1, i)[lane];
          fails |= Wanted == relation::at_most ? value > query[i] : value < query[i];
        }
        if (!fails) matched |= ((std::uint64_t{1} << sizeof(T)) - 1) << lane * sizeof(T);
      }
      if (matched != 0) return {end, matched};
    }
    return {};
#endif
  }

#if defined(POLYPATH_X86_DISPATCH)
  static bool has_avx2() { return __builtin_cpu_supports("avx2"); }
  static bool has_avx512() {
    return __builtin_cpu_supports("avx512bw") && __builtin_cpu_supports("avx512dq");
  }

  template <relation Wanted>
  [[nodiscard, gnu::target("avx2")]] block_match with_avx2(std::size_t end) const {
    POLYPATH_SCAN(32, __builtin_ia32_pmovmskb256);
  }

  template <relation Wanted>
  [[nodiscard, gnu::target("avx512f,avx512bw,avx512dq")]] block_match with_avx512(
      std::size_t end) const {
    POLYPATH_SCAN(64, __builtin_ia32_cvtb2mask512);
  }
#endif

 private:
  [[nodiscard]] POLYPATH_INLINE std::size_t count() const {
    return Columns > 0 ? Columns : columns;
  }

  [[nodiscard]] POLYPATH_INLINE const T* column(std::size_t block, std::size_t i) const {
    return blocks + (block * count() + i) * lanes<T>;
  }

  template <class Chars>
  static std::uint64_t sign_bits_of(const Chars& chars) {
    std::array<std::uint64_t, 2> words{};
    std::memcpy(words.data(), &chars, sizeof(chars));
    // The product moves one bit of each byte to the top byte, in the order of their addresses.
    constexpr std::uint64_t gather =
        std::endian::native == std::endian::little ? 0x0102040810204080 : 0x8040201008040201;
    constexpr std::uint64_t ones = 0x0101010101010101;
    return (words[0] & ones) * gather >> 56U | (words[1] & ones) * gather >> 56U << 8U;
  }
};

}  // namespace polypath::detail

#undef POLYPATH_SCAN
