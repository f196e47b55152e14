/// \file
/// Chooses the fastest frontier for a cost type.
#pragma once

#include <polypath/route/frontier/scalar_frontier.hpp>
#include <polypath/route/frontier/staircase_frontier.hpp>
#include <polypath/route/frontier/vector_frontier.hpp>

namespace polypath {

namespace detail {

template <cost_like Cost>
constexpr auto choose_frontier() {
  if constexpr (fixed_size<Cost> == 1 || fixed_size<Cost> == 2) {
    return std::type_identity<scalar_frontier<Cost>>{};
  } else if constexpr (fixed_size<Cost> == 3) {
    return std::type_identity<staircase_frontier<Cost>>{};
  } else {
    return std::type_identity<vector_frontier<Cost>>{};
  }
}

}  // namespace detail

/// `scalar_frontier` for one or two objectives, `staircase_frontier` for three, and otherwise
/// `vector_frontier`.
template <cost_like Cost>
using default_frontier = typename decltype(detail::choose_frontier<Cost>())::type;

}  // namespace polypath
