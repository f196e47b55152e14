// What every solver for many agents does before and after its own search.
#pragma once

#include <polypath/core/detail/run.hpp>
#include <polypath/mapf/detail/numbered_problem.hpp>
#include <polypath/mapf/detail/solver.hpp>

namespace polypath::detail {

template <std::invocable Call>
struct at_exit {
  Call& call;
  ~at_exit() { call(); }
};

/// Numbers the problem, and runs `search(numbered, found)`, which returns a status.
/// `collect(numbered, found)` runs even after a limit, and `release()` even after an exception.
template <class Solution, graph_like Graph, class Search, class Collect,
          std::invocable Release = void(*)()>
result<Solution> run_team(
    std::string_view algorithm, const team<Graph>& problem, numbering rules, const limits& wanted,
    const observer<Solution>& watcher, Search search, Collect collect, Release release = [] {}) {
  result<Solution> found{.algorithm = algorithm};
  budget spent;
  start(spent, wanted, watcher.on_progress);
  {
    std::optional<numbered_problem<Graph>> numbered;
    const at_exit<Release> guard{release};
    found.status = run_limited(spent, [&] {
      numbered.emplace(problem, rules, spent);
      return search(*numbered, found);
    });
    if (numbered) collect(*numbered, found);
  }
  found.stats = statistics_of(spent);
  return found;
}

inline void check_weight(double weight) {
  if (!std::isfinite(weight) || weight < 1)
    reject("the weight must be a finite number of at least 1, not ", weight);
}

/// Whether one of the cheap proofs holds; `reason` then says which.
template <graph_like Graph>
bool plainly_infeasible(const numbered_problem<Graph>& numbered, std::string& reason) {
  reason = numbered.obstacle();
  return !reason.empty();
}

}  // namespace polypath::detail
