// Between the plain test data and the library's graphs and results.
#pragma once

#include <cmath>
#include <set>

#include <polypath/graph/adjacency_graph.hpp>

#include "support/catch.hpp"
#include "support/oracles.hpp"

namespace test {

template <std::size_t N>
using ints = pp::cost_vector<int, N>;
using any_ints = pp::dynamic_cost_vector<std::int64_t>;

/// Floating-point costs are quarters, whose sums are exact.
template <class Cost>
inline constexpr double unit = pp::detail::integer_cost<Cost> ? 1 : 0.25;

template <class Cost>
Cost as_cost(const costs& plain, double scale = unit<Cost>) {
  auto cost = pp::detail::filled<Cost>(plain.size());
  for (std::size_t i = 0; i < plain.size(); ++i)
    cost[i] = static_cast<pp::cost_value_t<Cost>>(static_cast<double>(plain[i]) * scale);
  return cost;
}

template <class Cost>
costs as_plain(const Cost& cost, double scale = unit<Cost>) {
  costs plain(cost.size());
  for (std::size_t i = 0; i < plain.size(); ++i)
    plain[i] = std::llround(static_cast<double>(cost[i]) / scale);
  return plain;
}

template <class Cost>
pp::adjacency_graph<Cost> build(const network& plain, double scale = unit<Cost>) {
  pp::graph_builder<Cost> builder(plain.vertices, plain.objectives);
  for (const arc& each : plain.arcs)
    builder.add_arc(each.from, each.to, as_cost<Cost>(each.cost, scale));
  return builder.build();
}

template <class Solution>
front front_of(const std::vector<Solution>& solutions) {
  front all;
  all.reserve(solutions.size());
  for (const Solution& each : solutions) all.push_back(as_plain(each.cost));
  return all;
}

/// Whether some choice among parallel arcs makes the path cost that much.
inline bool path_costs(const network& graph, const std::vector<vertex>& path, const costs& stated) {
  std::set<costs> totals{costs(graph.objectives)};
  for (std::size_t step = 1; step < path.size(); ++step) {
    std::set<costs> longer;
    for (const arc& each : graph.arcs) {
      if (each.from != path[step - 1] || each.to != path[step]) continue;
      for (costs total : totals) {
        for (std::size_t i = 0; i < total.size(); ++i) total[i] += each.cost[i];
        longer.insert(total);
      }
    }
    totals = longer;
  }
  return totals.contains(stated);
}

/// Checks that each route is real, and returns their costs.
template <class Route>
front checked_front(const network& graph, vertex source, vertex target,
                    const std::vector<Route>& routes) {
  for (const Route& each : routes) {
    REQUIRE(!each.path.empty());
    REQUIRE((each.path.front() == source && each.path.back() == target));
    REQUIRE(path_costs(graph, each.path, as_plain(each.cost)));
  }
  return front_of(routes);
}

/// Calls `check(plain, graph, exact)` for seeded tiny graphs, from vertex 0 to vertex 1.
template <class Cost, class Check>
void for_random_graphs(int count, Check check) {
  for (int seed = 0; seed < seeds(count); ++seed) {
    CAPTURE(seed);
    const std::size_t fixed = pp::detail::fixed_size<Cost>;
    const network plain =
        random_network(seed, fixed > 0 ? fixed : 1 + static_cast<std::size_t>(seed) / 6 % 6);
    check(plain, build<Cost>(plain), exhaustive_routes(plain, 0, 1));
  }
}

template <class Result>
void require_front(const Result& found, const network& plain, const front& exact) {
  REQUIRE(found.status == (exact.empty() ? pp::status::infeasible : pp::status::optimal));
  REQUIRE(checked_front(plain, 0, 1, found.solutions) == exact);
}

}  // namespace test
