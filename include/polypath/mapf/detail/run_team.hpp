// What every solver for many agents does before and after its own search.
#pragma once

#include <polypath/core/detail/run.hpp>
#include <polypath/mapf/detail/numbered_problem.hpp>
#include <polypath/mapf/detail/solver.hpp>

namespace polypath::detail {

/// Numbers the problem, tries the cheap proofs that it has no plan, and runs `search(numbered,
/// found)`, which returns a status. `collect(numbered, found)` runs even after a limit.
template <class Solution, graph_like Graph, class Search, class Collect>
result<Solution> run_team(std::string_view algorithm, const team<Graph>& problem, bool ordered,
                          const limits& wanted, const observer<Solution>& watcher, Search search,
                          Collect collect) {
  result<Solution> found{.algorithm = algorithm};
  budget spent;
  start(spent, wanted, watcher.on_progress);
  {
    std::optional<numbered_problem<Graph>> numbered;
    found.status = run_limited(spent, [&] {
      numbered.emplace(problem, ordered, spent);
      return search(*numbered, found);
    });
    if (numbered) collect(*numbered, found);
  }
  found.stats = statistics_of(spent);
  return found;
}

/// Whether one of the cheap proofs holds; `reason` then says which.
template <graph_like Graph>
bool plainly_infeasible(const numbered_problem<Graph>& numbered, std::string& reason) {
  reason = numbered.obstacle();
  return !reason.empty();
}

}  // namespace polypath::detail
