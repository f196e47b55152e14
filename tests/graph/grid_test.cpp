#include <polypath/graph/clearance.hpp>

#include "support/routes.hpp"

namespace test::grids {

template <class Graph>
std::set<pp::vertex_t<Graph>> successors(const Graph& graph, const pp::vertex_t<Graph>& from) {
  std::set<pp::vertex_t<Graph>> found;
  graph.for_each_successor(from, [&](const auto& to, const auto& /*cost*/) { found.insert(to); });
  return found;
}

template <class Graph>
void require_reversible(const Graph& graph) {
  using listed = std::tuple<pp::vertex_t<Graph>, pp::vertex_t<Graph>, pp::cost_t<Graph>>;
  std::multiset<listed> forward;
  std::multiset<listed> backward;
  for (std::size_t i = 0; i < graph.vertex_count(); ++i) {
    const auto at = graph.vertex_at(i);
    REQUIRE(graph.index_of(at) == i);
    graph.for_each_successor(
        at, [&](const auto& to, const auto& cost) { forward.emplace(at, to, cost); });
    graph.for_each_predecessor(
        at, [&](const auto& from, const auto& cost) { backward.emplace(from, at, cost); });
  }
  REQUIRE(!forward.empty());
  REQUIRE((forward == backward));
}

pp::grid_map scattered() {
  return pp::grid_map::from_rows(
      {".......", "..#....", ".....#.", ".#.....", "....#..", "......."});
}

/// By dense sampling.
double distance_to_obstacles(const pp::grid_map& map, pp::cell from, pp::cell to) {
  double least = 9;
  for (std::size_t i = 0; i < map.size(); ++i) {
    const pp::cell at = map.cell_at(i);
    for (int step = 0; step <= 120 && map.is_blocked(at); ++step) {
      const double x = std::abs(from.x + (to.x - from.x) * step / 120.0 - at.x) - 0.5;
      const double y = std::abs(from.y + (to.y - from.y) * step / 120.0 - at.y) - 0.5;
      least = std::min(least, std::hypot(std::max(x, 0.0), std::max(y, 0.0)));
    }
  }
  return least;
}

TEST_CASE("a 2^k grid has 2^k neighbours") {
  for (const int count : {4, 8, 16, 32}) {
    REQUIRE(std::ssize(successors(pp::grid_graph({7, 7}, {.neighbors = count}), {3, 3})) == count);
  }
  REQUIRE_THROWS_WITH(pp::grid_graph({7, 7}, {.neighbors = 6}), MENTIONS("not 6"));
}

TEST_CASE("a move exists when the swept disc clears every obstacle") {
  const pp::grid_map map = scattered();
  const pp::grid_graph open({map.width(), map.height()}, {.neighbors = 32});
  for (const double radius : {0.0, 0.25, 0.5, 0.8}) {
    const pp::grid_graph graph(map, {.neighbors = 32, .radius = radius});
    require_reversible(graph);
    for (const pp::cell from : {pp::cell{3, 2}, {0, 0}, {2, 3}, {6, 4}}) {
      for (const pp::cell to : successors(open, from)) {
        CAPTURE(radius, to_string(from), to_string(to));
        const bool clear = distance_to_obstacles(map, from, to) >= std::max(radius - 1e-9, 1e-9);
        REQUIRE(successors(graph, from).contains(to) == clear);
        REQUIRE(graph.fits(from, to, radius) == clear);
      }
    }
  }
}

TEST_CASE("the standard lattice has 15 primitives for each of 8 headings") {
  const pp::lattice_graph open(pp::grid_map(9, 9));
  for (int heading = 0; heading < 8; ++heading)
    REQUIRE(successors(open, {4, 4, heading}).size() == 15);
  require_reversible(pp::lattice_graph(scattered()));
}

TEST_CASE("a primitive is checked along its whole sweep") {
  const pp::lattice_graph graph(pp::grid_map::from_rows({".#..", "....", "...."}));
  REQUIRE(!successors(graph, {0, 0, 0}).contains({2, 0, 0}));
  REQUIRE(!successors(graph, {0, 0, 0}).contains({3, 1, 0}));
  REQUIRE(successors(graph, {0, 1, 0}).contains({2, 1, 0}));
}

TEST_CASE("a lattice with one heading has the moves of a grid, near obstacles and far from them") {
  pp::grid_map map(17, 15);
  map.block({8, 7});
  const pp::grid_options options{.neighbors = 16, .radius = 1.2};
  const pp::grid_graph grid(map, options);
  const pp::lattice_graph lattice(map, pp::clearance_cost(map, 3), pp::grid_primitives(options));
  for (std::size_t i = 0; i < map.size(); ++i) {
    REQUIRE(successors(lattice, lattice.vertex_at(i)).size() ==
            successors(grid, grid.vertex_at(i)).size());
  }
  const pp::motion_primitive east = lattice.primitives()[0];
  REQUIRE(pp::clearance_cost(map, 3)(map, {5, 7, 0}, east) == ints<3>{100, 17, 0});
}

TEST_CASE("a lattice costs length, turning and nearby obstacles, or what the user says") {
  const pp::grid_map map = pp::grid_map::from_rows({"..#", "...", "..#"});
  const std::vector<pp::motion_sample> curve{{{}, 0}, {{1, 0}, std::numbers::pi / 2}};
  const pp::motion_primitive turn = pp::make_primitive(0, 1, curve);
  REQUIRE(pp::lattice_cost<3>{}(map, {0, 1, 0}, turn) == ints<3>{100, 90, 2});

  const auto by_row = [](const pp::grid_map&, const pp::pose& from, const pp::motion_primitive&) {
    return ints<1>{from.y};
  };
  const pp::lattice_graph own(map, by_row, {turn});
  std::vector<std::pair<pp::pose, int>> arcs;
  own.for_each_successor(
      {0, 2, 0}, [&](const pp::pose& to, const ints<1>& cost) { arcs.emplace_back(to, cost[0]); });
  REQUIRE((arcs == decltype(arcs){{{1, 2, 1}, 2}}));
  REQUIRE_THROWS_WITH(pp::make_primitive(0, 0, std::vector<pp::motion_sample>{{{0.5, 0}}}),
                      MENTIONS("centre"));
}

TEST_CASE("clearance is the distance to the nearest obstacle") {
  const pp::grid_map map = scattered();
  const std::vector<float> found = pp::clearances(map, 2.5);
  for (std::size_t i = 0; i < map.size(); ++i) {
    double least = 2.5;
    for (std::size_t j = 0; j < map.size(); ++j) {
      const pp::cell a = map.cell_at(i);
      const pp::cell b = map.cell_at(j);
      if (map.is_blocked(b)) least = std::min(least, std::hypot(a.x - b.x, a.y - b.y));
    }
    REQUIRE(std::abs(found[i] - least) < 1e-6);
  }
}

}  // namespace test::grids
