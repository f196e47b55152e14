// Seeded random instances, as plain data.
#pragma once

#include <cstdint>
#include <random>
#include <vector>

#include <polypath/graph/grid_map.hpp>

namespace test {

using vertex = std::uint32_t;
using costs = std::vector<std::int64_t>;
using front = std::vector<costs>;

/// How many seeds to try: `usual`, times POLYPATH_TEST_EFFORT if that is set.
int seeds(int usual);

class dice {
 public:
  explicit dice(int seed) : engine_(static_cast<unsigned>(seed)) {}
  /// From `least` to `most`, both included.
  int operator()(int least, int most) {
    return least + static_cast<int>(below(static_cast<unsigned>(most - least + 1)));
  }
  std::uint32_t below(std::size_t count) { return static_cast<std::uint32_t>(engine_() % count); }

 private:
  std::mt19937 engine_;
};

struct arc {
  vertex from;
  vertex to;
  costs cost;
};

struct network {
  vertex vertices = 0;
  std::size_t objectives = 1;
  std::vector<arc> arcs{};
};

/// Up to 9 vertices, with self-loops, parallel arcs, and depending on the seed ties and zeros.
network random_network(int seed, std::size_t objectives);

/// A 4-connected square with costs from 1 to `most`. Vertices are numbered row by row.
network random_grid(int seed, int side, std::size_t objectives, int most = 10);

/// Agents in lock step. On a grid, vertices are the cells' numbers.
struct team_case {
  network graph{};
  polypath::grid_map map{};
  std::vector<vertex> starts{};
  std::vector<std::vector<vertex>> goals{};
  /// By agent: the cost of a wait, which also multiplies the arcs' costs. Empty for unit costs.
  std::vector<costs> prices{};
  bool ordered = false;
  bool vanish = false;
  bool makespan = false;
};

struct team_shape {
  int width = 3;
  int height = 3;
  int obstacles = 2;
  std::size_t agents = 3;
  int most_goals = 1;
  std::size_t objectives = 0;  // 0 for unit costs.
};

/// The seed's lowest three bits choose `vanish`, `makespan` and `ordered`.
team_case team_on_grid(int seed, const team_shape& shape);

/// The same on a directed graph of `width * height` vertices.
team_case team_on_digraph(int seed, const team_shape& shape);

}  // namespace test
