/// \file
/// fmt formatters for the library's values. Cost vectors and paths print through fmt/ranges.h.
#pragma once

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <polypath/core/result.hpp>
#include <polypath/graph/lattice_graph.hpp>

/// \cond
template <class T>
  requires std::same_as<T, polypath::status> || std::same_as<T, polypath::cell> ||
           std::same_as<T, polypath::point> || std::same_as<T, polypath::pose>
struct fmt::formatter<T, char> : fmt::formatter<std::string_view> {
  template <class Context>
  auto format(const T& value, Context& context) const {
    return fmt::formatter<std::string_view>::format(to_string(value), context);
  }
};
/// \endcond
