/// \file
/// Agents, and the problem of moving them in lock step.
#pragma once

#include <vector>

#include <polypath/core/graph.hpp>

namespace polypath {

/// What a one-objective plan minimises. An agent's cost is the time of its final arrival.
enum class plan_objective : std::uint8_t {
  sum_of_costs,  ///< The sum of the agents' costs.
  makespan,      ///< The largest of them.
};

/// What an agent does after its final arrival.
enum class goal_rule : std::uint8_t {
  stay,    ///< It blocks its vertex for ever.
  vanish,  ///< It is gone.
};

/// The most different goals that an agent may visit in any order. Ordered goals have no limit.
inline constexpr std::size_t max_goals = 32;

/// Where an agent starts, and where it must go.
template <class Vertex>
struct agent {
  Vertex start{};               ///< Where it is at time 0.
  std::vector<Vertex> goals{};  ///< It visits all of these, and ends on one of them.
  std::string name{};           ///< For messages. By default it is "agent" and its number.
};

/// What all problems for many agents have in common. A problem refers to its graph, which must
/// outlive it, and of which the agents must be able to reach only a finite part.
template <graph_like Graph>
class team {
 public:
  std::vector<agent<vertex_t<Graph>>> agents;  ///< In the order of a plan's paths.
  goal_rule at_goal = goal_rule::stay;         ///< What agents do after their final arrival.

  /// The graph that the agents move on.
  [[nodiscard]] const Graph& graph() const { return *graph_; }

  /// Adds an agent with one goal.
  void add_agent(const vertex_t<Graph>& start, const vertex_t<Graph>& goal, std::string name = {}) {
    agents.push_back({start, {goal}, std::move(name)});
  }

  /// An agent's name, or "agent" and its number.
  [[nodiscard]] std::string name_of(std::size_t number) const {
    const std::string& name = agents.at(number).name;
    return name.empty() ? detail::concat("agent ", number) : name;
  }

 protected:
  /// No agents yet.
  explicit team(const Graph& graph) : graph_(&graph) {}

 private:
  const Graph* graph_;
};

/// Agents that move in lock step: in each step each one follows an arc or waits, at a cost of 1;
/// the graph's own costs play no part. Two agents may not share a vertex, or swap along an edge.
/// Following another agent, and rotating in a cycle, are allowed.
template <graph_like Graph>
class plan_problem : public team<Graph> {
 public:
  plan_objective objective = plan_objective::sum_of_costs;  ///< What to minimise.
  bool ordered = false;  ///< Whether goals are visited as listed, ending on the last.

  /// No agents yet.
  explicit plan_problem(const Graph& graph) : team<Graph>(graph) {}
  /// A temporary graph would not outlive the problem.
  explicit plan_problem(const Graph&& graph) = delete;

  /// Adds an agent with several goals.
  void add_tour(const vertex_t<Graph>& start, std::vector<vertex_t<Graph>> goals,
                std::string name = {}) {
    this->agents.push_back({start, std::move(goals), std::move(name)});
  }
};

}  // namespace polypath
