#include "support/cases.hpp"

#include <algorithm>
#include <cstdlib>
#include <string>

namespace test {
namespace {

costs random_costs(dice& roll, std::size_t objectives, int least, int most) {
  costs cost(objectives);
  for (std::int64_t& each : cost) each = roll(least, most);
  return cost;
}

network network_of(const polypath::grid_map& map, dice& roll, std::size_t objectives, int most) {
  network made{static_cast<vertex>(map.size()), objectives};
  for (vertex v = 0; v < made.vertices; ++v) {
    const auto [x, y] = map.cell_at(v);
    for (const polypath::cell next :
         {polypath::cell{x + 1, y}, {x - 1, y}, {x, y + 1}, {x, y - 1}}) {
      if (!map.is_free({x, y}) || !map.is_free(next)) continue;
      made.arcs.push_back(
          {v, static_cast<vertex>(map.index_of(next)), random_costs(roll, objectives, 1, most)});
    }
  }
  return made;
}

void add_agents(team_case& made, std::vector<vertex> places, int seed, dice& roll,
                const team_shape& shape) {
  made.vanish = seed % 2 == 1;
  made.makespan = seed / 2 % 2 == 1 && shape.objectives == 0;
  made.ordered = seed / 4 % 2 == 1;
  std::vector<vertex> unused = places;
  for (std::size_t a = 0; a < shape.agents; ++a) {
    made.goals.emplace_back();
    for (int count = roll(1, shape.most_goals); count > 0; --count)
      made.goals[a].push_back(places[roll.below(places.size())]);
    // Mostly an end of its own, or nearly every problem would be infeasible.
    if (roll(0, 9) > 0) made.goals[a].back() = unused[roll.below(unused.size())];
    std::erase(unused, made.goals[a].back());
    if (shape.objectives > 0) made.prices.push_back(random_costs(roll, shape.objectives, 1, 4));
  }
  while (made.starts.size() < shape.agents) {
    made.starts.push_back(places[roll.below(places.size())]);
    std::erase(places, made.starts.back());
  }
}

}  // namespace

int seeds(int usual) {
  const char* effort = std::getenv("POLYPATH_TEST_EFFORT");
  return effort == nullptr ? usual : static_cast<int>(usual * std::stod(effort));
}

network random_network(int seed, std::size_t objectives) {
  dice roll(seed);
  network made{static_cast<vertex>(roll(2, 9)), objectives};
  const int most = seed % 3 == 0 ? 2 : 20;
  for (int count = roll(1, 5 * static_cast<int>(made.vertices)); count > 0; --count) {
    made.arcs.push_back({roll.below(made.vertices), roll.below(made.vertices),
                         random_costs(roll, objectives, seed % 2, most)});
  }
  return made;
}

network random_grid(int seed, int side, std::size_t objectives, int most) {
  dice roll(seed);
  return network_of({side, side}, roll, objectives, most);
}

team_case team_on_grid(int seed, const team_shape& shape) {
  dice roll(seed);
  team_case made{.map = {shape.width, shape.height}};
  for (int count = roll(0, shape.obstacles); count > 0; --count)
    made.map.block(made.map.cell_at(roll.below(made.map.size())));
  made.graph = network_of(made.map, roll, std::max<std::size_t>(shape.objectives, 1), 5);
  std::vector<vertex> places;
  for (vertex v = 0; v < made.graph.vertices; ++v) {
    if (made.map.is_free(made.map.cell_at(v))) places.push_back(v);
  }
  add_agents(made, places, seed, roll, shape);
  return made;
}

team_case team_on_digraph(int seed, const team_shape& shape) {
  dice roll(seed);
  const auto size = static_cast<vertex>(shape.width * shape.height);
  team_case made{.graph = {size, std::max<std::size_t>(shape.objectives, 1)}};
  std::vector<vertex> places;
  for (vertex v = 0; v < size; ++v) {
    places.push_back(v);
    for (const vertex next : {(v + 1) % size, roll.below(size), roll.below(size)}) {
      if (roll(0, 4) > 0)
        made.graph.arcs.push_back({v, next, random_costs(roll, made.graph.objectives, 1, 5)});
    }
  }
  add_agents(made, places, seed, roll, shape);
  return made;
}

}  // namespace test
