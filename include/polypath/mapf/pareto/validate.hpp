/// \file
/// Checks a plan with many objectives against its problem.
#pragma once

#include <polypath/mapf/pareto/problem.hpp>
#include <polypath/mapf/validate.hpp>

namespace polypath {

namespace detail {

/// What one step can cost: parallel arcs give it several costs.
template <graph_like Graph>
std::vector<cost_t<Graph>> step_costs(const pareto_problem<Graph>& problem, std::size_t agent,
                                      const vertex_t<Graph>& from, const vertex_t<Graph>& to) {
  if (from == to) return {problem.wait_cost(agent, from)};
  std::vector<cost_t<Graph>> costs;
  problem.graph().for_each_successor(
      from, [&](const vertex_t<Graph>& next, const cost_t<Graph>& arc) {
        if (next == to)
          costs.push_back(problem.move_cost ? problem.move_cost(agent, from, to, arc) : arc);
      });
  return costs;
}

}  // namespace detail

/// Returns the first fault of a plan, or nothing if it is valid and costs what it states.
template <graph_like Graph>
std::optional<fault<vertex_t<Graph>>> validate(const pareto_problem<Graph>& problem,
                                               const pareto_plan_t<Graph>& checked) {
  using cost = cost_t<Graph>;
  const detail::referee<Graph> referee(problem);
  if (auto found = referee.check_lock_step(checked.paths, false)) return found;
  std::vector<cost> totals{detail::filled<cost>(detail::objective_count(problem.graph()))};
  for (std::size_t a = 0; a < checked.paths.size(); ++a) {
    const auto& path = checked.paths[a];
    for (std::size_t t = 0, end = referee.final_arrival(path); t < end; ++t) {
      std::vector<cost> next;
      for (const cost& step : detail::step_costs(problem, a, path[t], path[t + 1])) {
        for (const cost& total : totals) {
          const cost longer = detail::sum(total, step);
          const auto equal = [&](const cost& other) { return detail::same(other, longer); };
          if (std::none_of(next.begin(), next.end(), equal)) next.push_back(longer);
        }
      }
      totals = std::move(next);
    }
  }
  const double slack = 1 + 16.0 * detail::rounding<cost_value_t<cost>>;
  for (const cost& total : totals) {
    if (total.size() == checked.cost.size() &&
        detail::at_most(detail::shrunk(total, slack), checked.cost) &&
        detail::at_most(detail::shrunk(checked.cost, slack), total)) {
      return std::nullopt;
    }
  }
  return referee.wrong_cost(checked.cost, totals[0]);
}

}  // namespace polypath
