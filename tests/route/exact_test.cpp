#include <polypath/core/choose.hpp>
#include <polypath/route/frontier/tree_frontier.hpp>
#include <polypath/route/namoa_star.hpp>
#include <polypath/route/pareto_routes.hpp>
#include <polypath/route/pareto_tree.hpp>
#include <polypath/route/rme_moa_star.hpp>

#include "support/routes.hpp"

namespace test::exact {

using reals = pp::cost_vector<double, 3>;

TEMPLATE_TEST_CASE("EMOA* and NAMOA* find the front of exhaustive search", "", ints<1>, ints<2>,
                   ints<3>, ints<4>, reals, any_ints) {
  for_random_graphs<TestType>(200, [](const network& plain, const auto& graph, const front& exact) {
    require_front(pp::emoa_star(graph, 0, 1), plain, exact);
    require_front(pp::namoa_star(graph, 0, 1), plain, exact);
  });
}

TEST_CASE("every frontier policy gives the same front") {
  for_random_graphs<any_ints>(200, [](const network& plain, const auto& graph, const front& exact) {
    require_front(pp::emoa_star<pp::tree_frontier>(graph, 0, 1), plain, exact);
  });
  for_random_graphs<reals>(100, [](const network& plain, const auto& graph, const front& exact) {
    require_front(pp::emoa_star<pp::vector_frontier>(graph, 0, 1), plain, exact);
  });
}

TEST_CASE("NAMOA* stays exact with an inconsistent heuristic, which EMOA* refuses") {
  int refused = 0;
  for_random_graphs<ints<3>>(200, [&](const network& plain, const auto& graph, const front& exact) {
    // The exact distance on some vertices and in some objectives, and zero elsewhere.
    const auto patchy = [&](vertex from) {
      const front ahead = exhaustive_routes(plain, from, 1);
      ints<3> least{};
      for (std::size_t i = 0; i < 3 && !ahead.empty(); ++i) {
        if ((from + i) % 2 == 0)
          least[i] = static_cast<int>(
              std::ranges::min(ahead, {}, [i](const costs& each) { return each[i]; })[i]);
      }
      return least;
    };
    require_front(pp::namoa_star(graph, 0, 1, {.heuristic = patchy}), plain, exact);
    try {
      require_front(pp::emoa_star(graph, 0, 1, {.heuristic = patchy}), plain, exact);
    } catch (const std::invalid_argument& error) {
      REQUIRE_THAT(error.what(), MENTIONS("not consistent"));
      ++refused;
    }
  });
  REQUIRE(refused > 20);
}

TEST_CASE("with rounded costs no route dominates another") {
  for (int seed = 0; seed < 20; ++seed) {
    CAPTURE(seed);
    const network plain = random_grid(seed, 6, 3, 4);
    const auto found = pp::emoa_star(build<reals>(plain, 0.1), 0, 35).solutions;
    front tenths;
    for (const auto& each : found) {
      REQUIRE(std::ranges::count_if(found, [&](const auto& other) {
                return pp::pareto_dominance{}(other.cost, each.cost);
              }) == 1);
      tenths.push_back(as_plain(each.cost, 0.1));
    }
    REQUIRE(pareto_filter(tenths) ==
            front_of(pp::emoa_star(build<ints<3>>(plain), 0, 35).solutions));
  }
}

TEST_CASE("one search finds the fronts to all vertices") {
  for_random_graphs<ints<3>>(
      80, [](const network& plain, const auto& graph, const front& /*exact*/) {
        const auto tree = pp::pareto_routes_from(graph, 0);
        REQUIRE(tree.status == pp::status::optimal);
        for (vertex target = 0; target < plain.vertices; ++target) {
          REQUIRE(checked_front(plain, 0, target, tree.routes_to(target)) ==
                  exhaustive_routes(plain, 0, target));
          REQUIRE(tree.costs_to(target).size() == tree.routes_to(target).size());
        }
      });
}

TEST_CASE("a search object answers one query after another, also after a limit") {
  for_random_graphs<ints<3>>(
      40, [](const network& plain, const auto& graph, const front& /*exact*/) {
        pp::route_search search(graph);
        for (vertex source = 0; source < plain.vertices; ++source) {
          const vertex target = (3 * source + 1) % plain.vertices;
          search(target, source, {.limits = {.expansions = 2}});
          REQUIRE(checked_front(plain, source, target, search(source, target).solutions) ==
                  exhaustive_routes(plain, source, target));
        }
      });
}

TEST_CASE("paths stay whole when the records of dead labels are swept away") {
  const network plain = random_grid(3, 36, 3);
  const auto graph = build<ints<3>>(plain);
  for (const auto& found :
       {pp::pareto_routes(graph, 0, 1295), pp::rme_moa_star(graph, 0, 1295, {.partial = 0})}) {
    REQUIRE(found.stats.expanded > 200'000);
    REQUIRE(found.stats.peak_bytes < 24 * found.stats.expanded);
    checked_front(plain, 0, 1295, pp::choose_spread(found.solutions, 20));
  }
}

TEST_CASE("the heuristic is exact for costs of any size") {
  for (const int most : {3, 300, 30'000}) {
    const auto graph = build<ints<1>>(random_grid(most, 15, 1, most));
    const auto tree = pp::pareto_routes_from(graph, 0);
    for (vertex target = 0; target < 225; target += 7) {
      REQUIRE(pp::pareto_routes(graph, 0, target).lower_bound == tree.costs_to(target).at(0));
    }
  }
}

TEST_CASE("a route may end on any of several targets, and paths may be left out") {
  for_random_graphs<ints<2>>(100, [](const network& plain, const auto& graph, front either) {
    const vertex last = plain.vertices - 1;
    for (const costs& each : exhaustive_routes(plain, 0, last)) either.push_back(each);
    const auto found = pp::pareto_routes(graph, 0, 1, {.other_targets = {last}, .paths = false});
    REQUIRE(front_of(found.solutions) == pareto_filter(either));
    for (const auto& each : found.solutions) REQUIRE(each.path.empty());
  });
}

TEST_CASE("the observer sees the front in order, and a limit leaves its first part") {
  const auto graph = build<ints<3>>(random_grid(1, 9, 3));
  front seen;
  const auto whole =
      pp::pareto_routes(graph, 0, 80, {.observer = {.on_solution = [&](const auto& route) {
                                         seen.push_back(as_plain(route.cost));
                                       }}});
  REQUIRE(seen == front_of(whole.solutions));
  const auto part =
      pp::pareto_routes(graph, 0, 80, {.limits = {.expansions = whole.stats.expanded / 2}});
  REQUIRE(part.status == pp::status::expansion_limit);
  REQUIRE((!part.solutions.empty() && part.solutions.size() < seen.size()));
  seen.resize(part.solutions.size());
  REQUIRE(front_of(part.solutions) == seen);
}

}  // namespace test::exact
