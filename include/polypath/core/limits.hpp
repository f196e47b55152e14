/// \file
/// The limits that every solver takes.
#pragma once

#include <chrono>
#include <cstdint>
#include <optional>
#include <stop_token>

namespace polypath {

/// When to stop early. The limits cover preprocessing too. A search that reaches one returns what
/// it has found, with a `status` that says which.
struct limits {
  /// Wall time, from the call to its return.
  std::optional<std::chrono::duration<double>> time{};
  /// Bytes that the search may hold, beyond the graph.
  std::optional<std::size_t> memory{};
  /// The most that `statistics::expanded` may reach.
  std::optional<std::uint64_t> expansions{};
  /// Ends the search when another thread, or an observer, requests a stop.
  std::stop_token stop{};
};

}  // namespace polypath
