// Runs a solver for a `plan_problem`, and keeps the best plan that it has offered.
#pragma once

#include <polypath/mapf/detail/run_team.hpp>
#include <polypath/mapf/plan.hpp>

namespace polypath::detail {

/// What is known so far. It outlives a search that a limit cuts short.
struct incumbent {
  path_set paths{};
  std::optional<std::int64_t> cost{};
  std::int64_t lower_bound = 0;
  group stuck{};
  std::function<void()> on_improvement{};

  [[nodiscard]] bool within(double factor) const {
    return cost && static_cast<double>(*cost) <= factor * static_cast<double>(lower_bound);
  }
  [[nodiscard]] bool proven() const { return within(1); }

  void offer(const instance& problem, const path_set& found) {
    const std::int64_t offered = problem.cost(found);
    if (cost && *cost <= offered) return;
    paths = found;
    cost = offered;
    if (on_improvement) on_improvement();
  }

  /// Takes a solver's verdict, or its lower bound if it is `exact`.
  void take(const instance& problem, solver<path_set>& search, verdict state, bool exact = true) {
    if (exact) lower_bound = std::max(lower_bound, search.lower_bound);
    if (state == verdict::no_plan) stuck = search.stuck;
    if (state != verdict::solved) return;
    for (auto& path : search.outcome) trim(path);
    offer(problem, search.outcome);
    if (exact) lower_bound = *cost;
  }

  /// Runs a solver to its verdict.
  status finish(const instance& problem, solver<path_set>& search, bool exact = true) {
    verdict state = verdict::running;
    while (state == verdict::running) {
      state = search.run_for(problem.spent, 1);
      take(problem, search, state, exact);
    }
    return state == verdict::solved ? status::feasible : status::infeasible;
  }
};

/// `search(numbered, best)` returns `feasible`, `bounded`, `infeasible` or `gave_up`.
template <graph_like Graph, std::invocable<numbered_problem<Graph>&, incumbent&> Search>
plan_result<Graph> run_plan(std::string_view algorithm, const plan_problem<Graph>& problem,
                            const limits& wanted, const observer<plan_t<Graph>>& watcher,
                            Search search) {
  incumbent best;
  const auto best_plan = [&](const numbered_problem<Graph>& numbered) {
    plan_t<Graph> made{{best.cost.value_or(0)}};
    for (const auto& path : best.paths) made.paths.push_back(numbered.vertices(path));
    return made;
  };
  const auto solve = [&](numbered_problem<Graph>& numbered, plan_result<Graph>& found) {
    instance& solved = numbered.numbered;
    solved.makespan = problem.objective == plan_objective::makespan;
    if (plainly_infeasible(numbered, found.reason)) return status::infeasible;
    if (watcher.on_solution) {
      best.on_improvement = [&] {
        watcher.on_solution(best_plan(numbered));
        solved.spent.poll();
      };
    }
    best.lower_bound = solved.lower_bound(solved.everyone());
    if (solved.agents() > 0) return search(numbered, best);
    best.offer(solved, {});
    return status::feasible;
  };
  const auto collect = [&](const numbered_problem<Graph>& numbered, plan_result<Graph>& found) {
    if (best.cost) {
      if (stopped_early(found.status) && !best.proven()) found.reason = to_string(found.status);
      if (found.status != status::bounded) found.status = status::feasible;
      if (best.proven()) found.status = status::optimal;
      found.solutions.push_back(best_plan(numbered));
    }
    if (found.status != status::infeasible) found.lower_bound = {best.lower_bound};
    if (found.status == status::infeasible && found.reason.empty()) {
      found.reason = numbered.deadlock(best.stuck);
    }
  };
  return run_team(algorithm, problem, {.ordered = problem.ordered}, wanted, watcher, solve,
                  collect);
}

}  // namespace polypath::detail
