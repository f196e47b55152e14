/// \file
/// A map and its agents, as files give them.
#pragma once

#include <polypath/graph/grid_map.hpp>
#include <polypath/io/objective.hpp>
#include <polypath/mapf/problem.hpp>

namespace polypath::io {

/// Made by `read_scenario` and `read_instance`.
struct grid_instance {
  grid_map map{};                     ///< The obstacles.
  std::vector<agent<cell>> agents{};  ///< Each on free cells, with a start of its own.
  std::vector<double> radii{};        ///< Each agent's radius, or 0 where the file gives none.
};

/// One objective: the cost of entering each cell. Made by `read_cost_table`.
struct cost_table {
  io::objective objective{};          ///< Its name and scale.
  std::vector<std::int64_t> costs{};  ///< In the order of `grid_map::index_of`.
};

}  // namespace polypath::io
