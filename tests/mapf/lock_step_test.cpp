#include <polypath/mapf/cbs.hpp>
#include <polypath/mapf/continuous/icts.hpp>
#include <polypath/mapf/independent_a_star.hpp>
#include <polypath/mapf/joint_search.hpp>
#include <polypath/mapf/lacam.hpp>
#include <polypath/mapf/plan_paths.hpp>

#include "support/teams.hpp"

namespace test::lock_step {

TEST_CASE("the complete solvers agree with exhaustive joint search") {
  for_random_teams(100, {}, [](const auto& problem, const front& exact) {
    require_optimal(problem, pp::plan_paths(problem, {.limits = {.expansions = 1'000'000}}), exact);
    for (const bool decompose : {false, true}) {
      for (const bool apart : {false, true}) {
        CAPTURE(decompose, apart);
        require_optimal(problem,
                        pp::joint_a_star(problem, {.operator_decomposition = decompose,
                                                   .independence_detection = apart}),
                        exact);
      }
    }
    if (problem.objective == pp::plan_objective::makespan)
      require_optimal(problem, pp::joint_bfs(problem), exact);
  });
}

TEST_CASE("CBS and the classic ICTS agree with exhaustive joint search") {
  tree_search_check cbs;
  tree_search_check icts;
  for_random_teams(100, {}, [&](const auto& problem, const front& exact) {
    cbs(problem, pp::cbs(problem, {.limits = {.expansions = exact.empty() ? 10 : 300}}), exact);
    icts(problem, pp::icts(problem, {.limits = {.expansions = exact.empty() ? 10 : 300}}), exact);
  });
  REQUIRE(cbs.solved() > 0.95);
  REQUIRE(icts.solved() > 0.95);
}

TEST_CASE("greedy search and LaCAM find a plan exactly when there is one") {
  int infeasible = 0;
  for_random_teams(100, {.obstacles = 4}, [&](const auto& problem, const front& exact) {
    infeasible += exact.empty() ? 1 : 0;
    for (const auto& found : {pp::joint_greedy(problem), pp::lacam(problem, {.improve = false}),
                              pp::lacam(problem, {.limits = {.expansions = 200'000}})}) {
      CAPTURE(found.algorithm);
      require_valid(problem, found);
      REQUIRE(found.solved() == !exact.empty());
      if (found.status != pp::status::feasible) {
        require_optimal(problem, found, exact);
      } else {
        REQUIRE(found.lower_bound.value()[0] <= exact[0][0]);
      }
    }
  });
  REQUIRE(infeasible > 20);
}

TEST_CASE("inserting waits gives a valid plan, or gives up") {
  std::set<pp::status> seen;
  for_random_teams(100, {}, [&](const auto& problem, const front& exact) {
    const auto found = pp::independent_a_star(problem);
    require_valid(problem, found);
    seen.insert(found.status);
    if (found.status == pp::status::optimal || found.status == pp::status::infeasible)
      require_optimal(problem, found, exact);
  });
  REQUIRE(seen == std::set{pp::status::optimal, pp::status::feasible, pp::status::infeasible,
                           pp::status::gave_up});
}

TEST_CASE("a problem without a plan is proven so, with the reason") {
  const grid corridor(pp::grid_map::from_rows({".....#."}));
  const auto reason = [&](pp::cell first_goal, pp::cell second_goal) {
    pp::plan_problem problem(corridor);
    problem.add_agent({0, 0}, first_goal, "ann");
    problem.add_agent({4, 0}, second_goal, "bob");
    const auto found = pp::plan_paths(problem);
    REQUIRE(found.status == pp::status::infeasible);
    return found.reason;
  };
  REQUIRE(reason({6, 0}, {3, 0}) == "ann cannot get from (0, 0) to (6, 0)");
  REQUIRE(reason({2, 0}, {2, 0}) == "ann and bob must both end on (2, 0)");
  REQUIRE(reason({4, 0}, {0, 0}) == "ann and bob cannot get past each other");
  REQUIRE_THROWS_WITH(reason({5, 0}, {0, 0}), MENTIONS("goal (5, 0) of ann"));
}

TEST_CASE("two agents on one start are an error, and no agents are a plan") {
  const grid graph({2, 2});
  pp::plan_problem problem(graph);
  require_optimal(problem, pp::plan_paths(problem), {{0}});
  problem.add_agent({0, 0}, {1, 0});
  problem.add_agent({0, 0}, {1, 1});
  REQUIRE_THROWS_WITH(pp::cbs(problem), MENTIONS("agent 0 and agent 1 both start on (0, 0)"));
}

TEST_CASE("a crowd gets better and better plans, and the same ones in each run") {
  const team_case plain =
      team_on_grid(8, {.width = 12, .height = 12, .obstacles = 0, .agents = 70});
  const grid graph(plain.map);
  auto problem = with_agents(pp::plan_problem(graph), plain);
  for (std::size_t a = 0; a < 70; ++a)
    problem.agents[a].goals = {problem.agents[(a + 1) % 70].start};
  std::vector<std::int64_t> seen;
  const auto watch = [&](const pp::plan_t<grid>& plan) {
    REQUIRE(!pp::validate(problem, plan));
    REQUIRE((seen.empty() || plan.cost[0] < seen.back()));
    seen.push_back(plan.cost[0]);
  };
  const auto found =
      pp::plan_paths(problem, {.limits = {.expansions = 300}, .observer = {.on_solution = watch}});
  REQUIRE(found.status == pp::status::feasible);
  REQUIRE(seen.size() > 2);
  REQUIRE(found.solutions[0].cost[0] == seen.back());
  REQUIRE(found.lower_bound.value()[0] < seen.back());
  REQUIRE((pp::plan_paths(problem, {.limits = {.expansions = 300}}).solutions[0].paths ==
           found.solutions[0].paths));

  const auto loose = pp::plan_paths(problem, {.weight = 2.5});
  REQUIRE(loose.status == pp::status::bounded);
  REQUIRE(2 * loose.solutions[0].cost[0] <= 5 * loose.lower_bound.value()[0]);
}

/// A one-way ring, with a helper whose name the grid uses too.
struct ring {
  using vertex_type = int;
  using cost_type = std::array<int, 1>;

  template <class Visit>
  static void for_each_successor(int from, Visit visit) {
    visit((from + 1) % 6, {1});
  }

  template <class Visit>
  static void for_each_neighbor(int at, Visit visit) {
    visit((at + 1) % 6);
    visit((at + 5) % 6);
  }
};

TEST_CASE("agents follow only a graph's successors") {
  const ring graph;
  pp::plan_problem problem(graph);
  problem.add_agent(1, 0);
  const auto found = pp::joint_a_star(problem);
  REQUIRE(found.solutions.at(0).cost[0] == 5);
  REQUIRE(!validate(problem, found.solutions[0]));
}

}  // namespace test::lock_step
