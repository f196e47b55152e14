/// \file
/// What the validators report.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace polypath {

/// The ways in which a plan can be wrong.
enum class fault_kind : std::uint8_t {
  path_count,    ///< There is not one path for each agent.
  wrong_start,   ///< A path does not begin on its agent's start at time 0.
  illegal_move,  ///< A step is neither an arc nor a wait, or takes the wrong time.
  missed_goal,   ///< A path misses a goal, or does not end on one.
  collision,     ///< Two agents share a vertex, or their discs overlap.
  swap,          ///< Two agents swap along an edge.
  wrong_cost,    ///< The paths do not cost what the plan states.
};

/// The first thing that is wrong with a plan.
template <class Vertex>
struct fault {
  fault_kind kind = fault_kind::path_count;  ///< What is wrong.
  std::vector<std::size_t> agents{};         ///< The agents involved: none, one or two.
  std::optional<Vertex> place{};             ///< Where, if it has a place.
  double time = 0;                           ///< When, if it has a place.
  std::string message{};                     ///< All of that as one line.
};

}  // namespace polypath
