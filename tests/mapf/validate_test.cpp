#include "support/teams.hpp"

namespace test::validator {

using paths = std::vector<std::vector<pp::cell>>;

TEST_CASE("the validator names the first fault: agents, place and time") {
  const grid graph(pp::grid_map::from_rows({"...", ".#.", "..."}));
  pp::plan_problem problem(graph);
  problem.add_agent({0, 0}, {1, 0}, "ann");
  problem.add_agent({2, 0}, {0, 0}, "bob");
  const auto fault_of = [&](const paths& all, std::int64_t cost = 0) {
    const auto found = pp::validate(problem, {{cost}, all});
    return found ? found->message : "valid";
  };
  const std::vector<pp::cell> round{{2, 0}, {2, 1}, {2, 2}, {1, 2}, {0, 2}, {0, 1}, {0, 0}};
  REQUIRE(fault_of({{{0, 0}, {1, 0}}, round}, 7) == "valid");
  REQUIRE(fault_of({{{0, 0}, {1, 0}, {1, 0}}, round}, 7) == "valid");
  REQUIRE(fault_of({{{0, 0}, {1, 0}}, round}, 8) == "the paths cost 7, not the stated 8");
  REQUIRE(fault_of({round}) == "the plan has 1 paths for 2 agents");
  REQUIRE(fault_of({{{1, 0}}, round}) == "ann is not on its start (0, 0) at time 0");
  REQUIRE(fault_of({{{0, 0}, {1, 1}}, round}) == "ann has no move from (0, 0) to (1, 1) at time 1");
  REQUIRE(fault_of({{{0, 0}, {1, 0}}, {{2, 0}, {1, 0}}}) ==
          "ann and bob collide on (1, 0) at time 1");
  REQUIRE_THAT(fault_of({{{0, 0}, {0, 0}, {1, 0}}, {{2, 0}, {1, 0}, {0, 0}}}),
               MENTIONS("swap between (0, 0) and (1, 0) at time 2"));
  REQUIRE_THAT(fault_of({{{0, 0}, {1, 0}}, {{2, 0}}}),
               MENTIONS("bob has not visited its goal (0, 0)"));
  REQUIRE_THAT(fault_of({{{0, 0}, {1, 0}, {2, 0}}, round}), MENTIONS("ann ends off its goal"));

  const paths through_parked{{{0, 0}, {1, 0}}, {{2, 0}, {2, 0}, {1, 0}, {0, 0}}};
  const auto found = pp::validate(problem, {{4}, through_parked}).value_or(pp::fault<pp::cell>{});
  REQUIRE((found.kind == pp::fault_kind::collision && found.place == pp::cell{1, 0} &&
           found.time == 2));
  REQUIRE(found.agents == std::vector<std::size_t>{0, 1});
  problem.at_goal = pp::goal_rule::vanish;
  REQUIRE(fault_of(through_parked, 4) == "valid");
}

TEST_CASE("the validator checks the order of goals, and costs with many objectives") {
  const pp::grid_graph graph({3, 1}, [](pp::cell, pp::cell to) { return ints<2>{1 + to.x, 5}; });
  pp::plan_problem tours(graph);
  tours.add_tour({0, 0}, {{2, 0}, {1, 0}});
  const paths straight{{{0, 0}, {1, 0}, {2, 0}}};
  REQUIRE(!pp::validate(tours, {{2}, straight}));
  tours.ordered = true;
  REQUIRE(pp::validate(tours, {{2}, straight}));

  pp::pareto_problem costed(graph, {7, 1});
  costed.add_agent({0, 0}, {1, 0});
  REQUIRE(!pp::validate(costed, {{9, 6}, {{{0, 0}, {0, 0}, {1, 0}}}}));
  REQUIRE(pp::validate(costed, {{9, 5}, {{{0, 0}, {0, 0}, {1, 0}}}}));
}

}  // namespace test::validator
