// Indices and compiler hints that every internal header uses.
#pragma once

#include <cassert>
#include <cstddef>
#include <cstdint>

#if defined(__GNUC__)
#define POLYPATH_INLINE [[gnu::always_inline]] inline
#define POLYPATH_INLINE_LAMBDA __attribute__((always_inline))
#define POLYPATH_NOINLINE [[gnu::noinline]]
#define POLYPATH_FLATTEN [[gnu::flatten, gnu::noinline]]
#define POLYPATH_COLD [[gnu::cold, gnu::noinline]]
#else
#define POLYPATH_INLINE inline
#define POLYPATH_INLINE_LAMBDA
#define POLYPATH_NOINLINE
#define POLYPATH_FLATTEN
#define POLYPATH_COLD
#endif

namespace polypath::detail {

/// Numbers a vertex, label, agent or tree node. Half a pointer, and stable when an arena moves.
using index = std::uint32_t;

inline constexpr index none = ~index{0};

constexpr index to_index(std::size_t value) {
  assert(value <= none);
  return static_cast<index>(value);
}

POLYPATH_INLINE void prefetch([[maybe_unused]] const void* address) {
#if defined(__GNUC__)
  __builtin_prefetch(address);
#endif
}

}  // namespace polypath::detail
