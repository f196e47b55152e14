// The TIS Forest on its own: how soon can a robot be at a door that is shut at times?
#include <iostream>

#include <polypath/graph/grid_graph.hpp>
#include <polypath/mapf/multi_goal/tis_forest.hpp>

namespace pp = polypath;

int main() {
  const pp::grid_graph hall({5, 2});
  const pp::cell start{0, 0};
  const pp::cell door{4, 0};

  pp::tis_forest forest(hall, {start});
  for (const unsigned time : {3U, 4U, 5U, 9U}) forest.forbid_vertex(door, time);
  forest.forbid_move({3, 0}, door, /*arrival=*/6);
  for (const pp::safe_interval open : forest.safe_intervals(door)) {
    const auto steps = forest.path_length(start, /*time=*/1, door, open);
    if (steps) std::cout << "open from " << open.first << ": " << *steps << " steps\n";
  }
}
