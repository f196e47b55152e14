// Generated maps, agents and costs. The same seed gives the same instance everywhere.
#pragma once

#include <string>
#include <vector>

#include <polypath/detail/random.hpp>
#include <polypath/graph/grid_map.hpp>
#include <polypath/mapf/problem.hpp>

#include "common/harness.hpp"

namespace bench {

using dice = pp::detail::random;

// In each of these maps, all free cells are connected.
pp::grid_map random_map(int side, double density, int seed);
/// Rooms of 3 by 3 cells, with doors.
pp::grid_map room_map(int side);
/// Corridors of this width.
pp::grid_map maze_map(int side, int corridor);
/// Like a game's level: open areas joined by narrow passes.
pp::grid_map cave_map(int side);

struct named_map {
  std::string name;
  pp::grid_map map;
};

/// The maps that --map names, or else the generated ones.
std::vector<named_map> maps_or(const settings& given, std::vector<named_map> generated);

/// Starts are all different, and so are the agents' last goals.
std::vector<pp::agent<pp::cell>> random_agents(const pp::grid_map& map, int count, int seed,
                                               int goals = 1);

/// From 1 to 10 in each objective, and the same in both directions. Nothing is stored.
template <pp::cost_like Cost>
struct random_costs {
  int seed;
  std::size_t objectives = pp::detail::fixed_size<Cost>;

  Cost operator()(pp::cell from, pp::cell to) const {
    const auto [low, high] = std::minmax(from, to);
    dice roll(pp::detail::hash_words(std::array{seed, low.x, low.y, high.x, high.y}));
    Cost cost = pp::detail::filled<Cost>(objectives);
    for (std::size_t i = 0; i < objectives; ++i) cost[i] = 1 + static_cast<int>(roll.below(10));
    return cost;
  }
};

}  // namespace bench
