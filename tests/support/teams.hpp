// Between the plain test data and the library's problems for many agents.
#pragma once

#include <polypath/graph/grid_graph.hpp>
#include <polypath/mapf/continuous/validate.hpp>
#include <polypath/mapf/pareto/validate.hpp>

#include "support/routes.hpp"

namespace test {

using grid = pp::grid_graph<>;
using roadmap = pp::adjacency_graph<ints<1>>;

template <class Problem>
Problem with_agents(Problem problem, const team_case& plain) {
  using vertex_type = decltype(problem.agents[0].start);
  const auto place = [&](vertex v) -> vertex_type {
    return pp::detail::vertex_at(problem.graph(), v);
  };
  for (std::size_t a = 0; a < plain.starts.size(); ++a) {
    problem.agents.push_back({place(plain.starts[a])});
    for (const vertex goal : plain.goals[a]) problem.agents[a].goals.push_back(place(goal));
  }
  if (plain.vanish) problem.at_goal = pp::goal_rule::vanish;
  if constexpr (requires { problem.ordered; }) problem.ordered = plain.ordered;
  if constexpr (requires { problem.objective; }) {
    if (plain.makespan) problem.objective = pp::plan_objective::makespan;
  }
  return problem;
}

/// Calls `check(problem, exact)` for seeded problems on grids and on directed graphs.
template <class Check>
void for_random_teams(int count, const team_shape& shape, Check check) {
  for (int seed = 0; seed < seeds(count); ++seed) {
    CAPTURE(seed);
    const team_case on_grid = team_on_grid(seed, shape);
    const grid cells(on_grid.map);
    check(with_agents(pp::plan_problem(cells), on_grid), exhaustive_plans(on_grid));
    INFO("on a directed graph");
    const team_case directed = team_on_digraph(seed, shape);
    const roadmap arcs = build<ints<1>>(directed.graph);
    check(with_agents(pp::plan_problem(arcs), directed), exhaustive_plans(directed));
  }
}

template <class Problem, class Result>
void require_valid(const Problem& problem, const Result& found) {
  CAPTURE(found.algorithm);
  for (const auto& plan : found.solutions) {
    const auto fault = validate(problem, plan);
    REQUIRE((fault ? fault->message : "") == "");
  }
}

template <class Problem, class Result>
void require_optimal(const Problem& problem, const Result& found, const front& exact) {
  CAPTURE(found.algorithm);
  require_valid(problem, found);
  REQUIRE(found.status == (exact.empty() ? pp::status::infeasible : pp::status::optimal));
  REQUIRE(front_of(found.solutions) == exact);
  REQUIRE(found.reason.empty() != exact.empty());
}

/// A tree search may never end without a plan, or take exponential time on a crowded map. This
/// runs it under a limit, and counts how often it gets to the end.
class tree_search_check {
 public:
  static pp::limits limits() { return {.expansions = 300}; }

  template <class Problem, class Result>
  void operator()(const Problem& problem, const Result& found, const front& exact) {
    solvable_ += exact.empty() ? 0 : 1;
    require_valid(problem, found);
    if (found.lower_bound && !exact.empty()) REQUIRE(as_plain(*found.lower_bound) <= exact[0]);
    if (found.status == pp::status::expansion_limit) return;
    solved_ += exact.empty() ? 0 : 1;
    require_optimal(problem, found, exact);
  }

  /// The share of the solvable problems that it solved.
  [[nodiscard]] double solved() const {
    return solvable_ == 0 ? 0 : static_cast<double>(solved_) / solvable_;
  }

 private:
  int solvable_ = 0;
  int solved_ = 0;
};

}  // namespace test
