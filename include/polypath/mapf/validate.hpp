/// \file
/// Checks a plan against its problem. The check shares no logic with the solvers.
#pragma once

#include <polypath/core/detail/vertex_numbers.hpp>
#include <polypath/mapf/fault.hpp>
#include <polypath/mapf/plan.hpp>
#include <polypath/mapf/problem.hpp>

namespace polypath {

namespace detail {

/// The rules that every kind of plan must keep. Each check returns the first fault.
template <graph_like Graph>
class referee {
 public:
  using vertex = vertex_t<Graph>;
  using verdict = std::optional<fault<vertex>>;
  using paths = std::vector<std::vector<vertex>>;

  explicit referee(const team<Graph>& problem) : problem_(problem) {}

  template <class... Parts>
  [[nodiscard]] fault<vertex> blame(fault_kind kind, std::vector<std::size_t> agents,
                                    const vertex& place, double time, const Parts&... parts) const {
    std::string who = problem_.name_of(agents[0]);
    if (agents.size() > 1) who += concat(" and ", problem_.name_of(agents[1]));
    return {kind, std::move(agents), place, time, concat(who, " ", parts..., " at time ", time)};
  }

  template <class Stated, class Actual>
  static fault<vertex> wrong_cost(const Stated& stated, const Actual& actual) {
    return {.kind = fault_kind::wrong_cost,
            .message = concat("the paths cost ", actual, ", not the stated ", stated)};
  }

  [[nodiscard]] verdict check_starts(const paths& all) const {
    if (all.size() != problem_.agents.size()) {
      return fault<vertex>{.message = concat("the plan has ", all.size(), " paths for ",
                                             problem_.agents.size(), " agents")};
    }
    for (std::size_t a = 0; a < all.size(); ++a) {
      const vertex& start = problem_.agents[a].start;
      if (all[a].empty() || all[a][0] != start || !detail::contains(problem_.graph(), start)) {
        return blame(fault_kind::wrong_start, {a}, start, 0, "is not on its start ", start);
      }
    }
    return std::nullopt;
  }

  [[nodiscard]] bool has_arc(const vertex& from, const vertex& to) const {
    bool found = false;
    problem_.graph().for_each_successor(
        from, [&](const vertex& next, const cost_t<Graph>&) { found = found || next == to; });
    return found;
  }

  [[nodiscard]] verdict check_goals(std::size_t a, const std::vector<vertex>& path, double end,
                                    bool ordered) const {
    const std::vector<vertex>& goals = problem_.agents[a].goals;
    auto from = path.begin();
    for (const vertex& goal : goals) {
      from = std::find(ordered ? from : path.begin(), path.end(), goal);
      if (from == path.end()) {
        return blame(fault_kind::missed_goal, {a}, goal, end, "has not visited its goal ", goal,
                     ordered && goals.size() > 1 ? " in its turn" : "", " when its path ends");
      }
    }
    const auto finals = ordered && !goals.empty() ? goals.end() - 1 : goals.begin();
    if (std::find(finals, goals.end(), path.back()) != goals.end()) return std::nullopt;
    return blame(fault_kind::missed_goal, {a}, path.back(), end, "ends off its goal, on ",
                 path.back(), ",");
  }

  /// Everything but the cost, for a plan in lock step.
  [[nodiscard]] verdict check_lock_step(const paths& all, bool ordered) const {
    if (verdict found = check_starts(all)) return found;
    std::size_t longest = 0;
    for (const auto& path : all) longest = std::max(longest, path.size());
    budget unlimited;
    vertex_numbers<Graph> seen(problem_.graph(), unlimited);
    for (std::size_t t = 0; t < longest; ++t) {
      if (verdict found = check_moves(all, t)) return found;
      if (verdict found = check_meetings(all, t, seen)) return found;
    }
    for (std::size_t a = 0; a < all.size(); ++a) {
      const auto end = static_cast<double>(all[a].size() - 1);
      if (verdict found = check_goals(a, all[a], end, ordered)) return found;
    }
    return std::nullopt;
  }

  /// Waits on the last vertex are not paid for.
  static std::size_t final_arrival(const std::vector<vertex>& path) {
    std::size_t time = path.size() - 1;
    while (time > 0 && path[time - 1] == path.back()) --time;
    return time;
  }

 private:
  [[nodiscard]] verdict check_moves(const paths& all, std::size_t t) const {
    for (std::size_t a = 0; t > 0 && a < all.size(); ++a) {
      const std::vector<vertex>& path = all[a];
      if (t >= path.size() || path[t - 1] == path[t] || has_arc(path[t - 1], path[t])) continue;
      return blame(fault_kind::illegal_move, {a}, path[t], static_cast<double>(t),
                   "has no move from ", path[t - 1], " to ", path[t]);
    }
    return std::nullopt;
  }

  [[nodiscard]] verdict check_meetings(const paths& all, std::size_t t,
                                       vertex_numbers<Graph>& seen) const {
    const auto at = [&](std::size_t a, std::size_t time) -> const vertex& {
      return all[a][std::min(time, all[a].size() - 1)];
    };
    const auto now = static_cast<double>(t);
    seen.clear();
    std::vector<std::size_t> occupant;
    for (std::size_t a = 0; a < all.size(); ++a) {
      if (t >= all[a].size() && problem_.at_goal == goal_rule::vanish) continue;
      const auto [place, fresh] = seen.intern(at(a, t));
      if (!fresh) {
        return blame(fault_kind::collision, {occupant[place], a}, at(a, t), now, "collide on ",
                     at(a, t));
      }
      occupant.push_back(a);
    }
    for (std::size_t i = 0; t > 0 && i < occupant.size(); ++i) {
      const std::size_t a = occupant[i];
      const index left = seen.find(at(a, t - 1));
      if (left != none && left != i && at(occupant[left], t - 1) == at(a, t)) {
        return blame(fault_kind::swap, {a, occupant[left]}, at(a, t), now, "swap between ",
                     at(a, t - 1), " and ", at(a, t));
      }
    }
    return std::nullopt;
  }

  const team<Graph>& problem_;
};

}  // namespace detail

/// Returns the first fault of a plan, or nothing if it is valid and costs what it states. It does
/// not check that the plan is optimal.
template <graph_like Graph>
std::optional<fault<vertex_t<Graph>>> validate(const plan_problem<Graph>& problem,
                                               const plan_t<Graph>& checked) {
  const detail::referee<Graph> referee(problem);
  if (auto found = referee.check_lock_step(checked.paths, problem.ordered)) return found;
  std::int64_t cost = 0;
  for (const auto& path : checked.paths) {
    const auto arrival = static_cast<std::int64_t>(referee.final_arrival(path));
    cost = problem.objective == plan_objective::makespan ? std::max(cost, arrival) : cost + arrival;
  }
  if (cost != checked.cost[0]) return referee.wrong_cost(checked.cost[0], cost);
  return std::nullopt;
}

}  // namespace polypath
