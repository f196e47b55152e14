#include <polypath/route/namoa_star.hpp>
#include <polypath/route/pareto_routes.hpp>
#include <polypath/route/pareto_tree.hpp>
#include <polypath/route/rme_moa_star.hpp>

#include "support/routes.hpp"

namespace test::route_errors {

TEST_CASE("a caller's mistake throws, and names the value") {
  pp::graph_builder<ints<2>> builder;
  builder.add_arc(0, 1, {1, 2});
  REQUIRE_THROWS_WITH(builder.add_arc(0, 1, {1, -7}), MENTIONS("(1, -7)") && MENTIONS("negative"));
  REQUIRE_THROWS_WITH(
      (pp::graph_builder<pp::cost_vector<double, 1>>().add_arc(0, 1, {std::nan("")})),
      MENTIONS("not finite"));
  REQUIRE_THROWS_WITH(builder.add_arc((std::int64_t{1} << 32U) + 1, 0, {1, 1}),
                      MENTIONS("4294967297"));
  REQUIRE_THROWS_WITH(builder.add_arc(0, -1, {1, 1}), MENTIONS("to -1"));
  const auto graph = builder.build();
  REQUIRE_THROWS_WITH(pp::pareto_routes(graph, 0, 77), MENTIONS("target 77"));
  REQUIRE_THROWS_WITH(pp::pareto_routes(graph, 5, 1), MENTIONS("source 5"));
  REQUIRE_THROWS_WITH(pp::pareto_routes(graph, 0, 1, {.epsilon = -0.5}), MENTIONS("-0.5"));
  REQUIRE_THROWS_WITH(pp::pareto_routes(graph, 0, 1, {.max_cost = {1}}), MENTIONS("2 objectives"));
  REQUIRE_THROWS_WITH(pp::pareto_routes(graph, 0, 1, {.threads = 0}), MENTIONS("threads"));
  REQUIRE_THROWS_WITH(pp::rme_moa_star(graph, 0, 1, {.partial = -3}), MENTIONS("-3"));
  REQUIRE_THROWS_WITH(pp::rme_moa_star(graph, 0, 1, {.partial = {1, 2, 3}}), MENTIONS("3 values"));
  REQUIRE_THROWS_WITH(
      pp::pareto_routes(graph, 0, 1, {.heuristic = [](vertex) { return ints<2>{1, 0}; }}),
      MENTIONS("not zero"));
  REQUIRE_THAT(pp::pareto_routes(graph, 1, 0).reason, MENTIONS("no route"));
}

TEST_CASE("an overflowing sum is an error exactly when it is on the front") {
  pp::graph_builder<ints<2>> builder;
  builder.add_arc(0, 1, {1, 2'000'000'000});
  builder.add_arc(1, 2, {1, 2'000'000'000});
  REQUIRE_THROWS_AS(pp::pareto_routes(builder.build(), 0, 2), std::overflow_error);
  REQUIRE_THROWS_AS(pp::namoa_star(builder.build(), 0, 2), std::overflow_error);
  REQUIRE_THROWS_AS(pp::pidmoa_star(builder.build(), 0, 2), std::overflow_error);
  builder.add_arc(0, 2, {2, 5});
  REQUIRE(front_of(pp::pareto_routes(builder.build(), 0, 2).solutions) == front{{2, 5}});
}

using roads = pp::adjacency_graph<ints<2>>;
static_assert(!std::constructible_from<pp::pareto_tree<roads>, roads, vertex,
                                       pp::pareto_tree_options<roads>>);
static_assert(!std::constructible_from<pp::route_search<roads>, roads> &&
              std::movable<pp::route_search<roads>>);

TEST_CASE("the observer of a search to all vertices sees each route") {
  pp::graph_builder<ints<2>> builder;
  builder.add_arc(0, 1, {1, 2});
  builder.add_arc(0, 1, {2, 1});
  const roads graph = builder.build();
  std::vector<pp::route_t<roads>> seen;
  REQUIRE(pp::pareto_routes_from(
              graph, 0,
              {.observer = {.on_solution = [&](const auto& found) { seen.push_back(found); }}})
              .solved());
  REQUIRE(front_of(seen) == front{{0, 0}, {1, 2}, {2, 1}});
  REQUIRE(seen.back().path == std::vector<vertex>{0, 1});
}

}  // namespace test::route_errors
