#include <iostream>

#include <polypath/polypath.hpp>

int main() {
  polypath::graph_builder<polypath::cost_vector<int, 2>> roads;
  roads.add_arc(0, 1, {10, 4});  // Minutes, euros.
  roads.add_arc(1, 2, {15, 2});
  roads.add_arc(0, 2, {40, 0});

  const auto result = polypath::pareto_routes(roads.build(), 0, 2);
  for (const auto& route : result.solutions) {
    std::cout << route.cost[0] << " min, " << route.cost[1] << " euros\n";
  }
}
