// Multi-objective Dijkstra over all joint states.
#include <algorithm>
#include <map>
#include <set>

#include "support/oracles.hpp"

namespace test {
namespace {

struct robot {
  vertex at;
  unsigned visited = 0;  // The set of goals, as bits.
  bool finished = false;
  friend auto operator<=>(const robot&, const robot&) = default;
};

using state = std::vector<robot>;

class joint_dijkstra {
 public:
  explicit joint_dijkstra(const team_case& problem) : problem_(problem) {}

  front run() {
    state start;
    for (const vertex at : problem_.starts) start.push_back(arrive(start.size(), {at}, at));
    open_.insert({costs(problem_.prices.empty() ? 1 : problem_.graph.objectives), start});
    while (!open_.empty()) {
      const auto [cost, from] = open_.extract(open_.begin()).value();
      if (is_dominated(cost, from)) continue;
      closed_[from].push_back(cost);
      if (std::all_of(from.begin(), from.end(), [](const robot& each) { return each.finished; }))
        found_.push_back(cost);
      state to;
      extend(from, to, cost);
    }
    return found_;
  }

 private:
  bool is_dominated(const costs& cost, const state& at) {
    const auto better = [&](const costs& other) { return at_most(other, cost); };
    const front& here = closed_[at];
    return std::any_of(here.begin(), here.end(), better) ||
           std::any_of(found_.begin(), found_.end(), better);
  }

  [[nodiscard]] robot arrive(std::size_t a, robot moved, vertex at) const {
    moved.at = at;
    for (unsigned i = 0; i < problem_.goals[a].size(); ++i) {
      const bool in_turn = !problem_.ordered || moved.visited + 1 == 1U << i;
      if (in_turn && problem_.goals[a][i] == at) moved.visited |= 1U << i;
    }
    return moved;
  }

  [[nodiscard]] bool may_finish(std::size_t a, const robot& now) const {
    const std::vector<vertex>& goals = problem_.goals[a];
    const bool on_end = problem_.ordered ? goals.back() == now.at
                                         : std::count(goals.begin(), goals.end(), now.at) > 0;
    return on_end && now.visited + 1 == 1U << goals.size();
  }

  [[nodiscard]] bool collides(const state& from, const state& to, const robot& next) const {
    for (std::size_t b = 0; b < to.size(); ++b) {
      if (problem_.vanish && (next.finished || to[b].finished)) continue;
      if (to[b].at == next.at || (to[b].at == from[to.size()].at && from[b].at == next.at))
        return true;
    }
    return false;
  }

  /// Tries everything that the next agent can do.
  void extend(const state& from, state& to, const costs& cost) {  // NOLINT(misc-no-recursion)
    const std::size_t a = to.size();
    if (a == from.size()) {
      if (!is_dominated(cost, to)) open_.insert({cost, to});
      return;
    }
    const bool paid = problem_.makespan && std::any_of(to.begin(), to.end(), [](const robot& each) {
                        return !each.finished;
                      });
    const auto take = [&](const robot& next, const costs* arc_cost) {  // NOLINT(misc-no-recursion)
      if (collides(from, to, next)) return;
      costs longer = cost;
      for (std::size_t i = 0; i < cost.size() && !next.finished && !paid; ++i) {
        longer[i] += problem_.prices.empty()
                         ? 1
                         : problem_.prices[a][i] * (arc_cost != nullptr ? (*arc_cost)[i] : 1);
      }
      to.push_back(next);
      extend(from, to, longer);
      to.pop_back();
    };
    if (may_finish(a, from[a])) take({from[a].at, from[a].visited, true}, nullptr);
    if (from[a].finished) return;
    take(from[a], nullptr);
    for (const arc& next : problem_.graph.arcs) {
      if (next.from == from[a].at && next.to != next.from)
        take(arrive(a, from[a], next.to), &next.cost);
    }
  }

  const team_case& problem_;
  std::set<std::pair<costs, state>> open_;
  std::map<state, front> closed_;
  front found_;
};

}  // namespace

front exhaustive_plans(const team_case& problem) { return joint_dijkstra(problem).run(); }

}  // namespace test
