// The MOM* paper, with its cost model, on generated maps or on --map=FILE (repeatable).
#include <polypath/graph/grid_graph.hpp>
#include <polypath/mapf/pareto/joint_namoa_star.hpp>
#include <polypath/mapf/pareto/plan_paths.hpp>
#include <polypath/mapf/pareto/validate.hpp>

#include "common/maps.hpp"

namespace bench::mom {
namespace {

using two_costs = pp::cost_vector<int, 2>;
using few_costs = pp::dynamic_cost_vector<int, 4>;

struct trial {
  pp::grid_map map;
  int agents;
  std::size_t objectives;
  std::string solver;
  double weight = 1;
};

/// NAMOA*, MO-CBS and MOM* run as in the paper, on all agents at once. Only auto solves groups
/// apart.
template <pp::graph_like Graph>
pp::pareto_plan_result<Graph> solve(const pp::pareto_problem<Graph>& problem, const trial& asked,
                                    const pp::limits& limits) {
  const pp::pareto_plan_options<Graph> options{
      .weight = asked.weight, .independence_detection = asked.solver == "auto", .limits = limits};
  if (asked.solver == "NAMOA*") return pp::joint_namoa_star(problem, options);
  if (asked.solver == "MO-CBS") return pp::mo_cbs(problem, options);
  return asked.solver == "MOM*" ? pp::mom_star(problem, options) : pp::plan_paths(problem, options);
}

/// A move costs the agent's vector times the edge's, and a wait the agent's.
template <pp::cost_like Cost>
auto run_instance(const trial& asked, int seed, const pp::limits& limits) {
  const pp::grid_graph graph(asked.map, random_costs<Cost>{seed, asked.objectives}, {},
                             asked.objectives);
  std::vector<Cost> prices;
  while (std::ssize(prices) < asked.agents)
    prices.push_back(random_costs<Cost>{seed, asked.objectives}(
        {-1, -1}, {static_cast<int>(prices.size()), -1}));
  pp::pareto_problem problem(graph, Cost{});
  problem.agents = random_agents(asked.map, asked.agents, seed);
  problem.wait_cost = [&](std::size_t agent, pp::cell /*at*/) { return prices[agent]; };
  problem.move_cost = [&](std::size_t agent, pp::cell /*from*/, pp::cell /*to*/, Cost arc) {
    for (std::size_t i = 0; i < arc.size(); ++i) arc[i] *= prices[agent][i];
    return arc;
  };
  return validated(problem, solve(problem, asked, limits));
}

template <pp::cost_like Cost>
void add_trial(const std::string& name, const trial& asked, const settings& given, double seconds) {
  add_case(name, [=](tally& counted) {
    for (int seed = 0; seed < given.instances(10, 25); ++seed) {
      const auto found = run_instance<Cost>(asked, seed, given.limits(seconds, 300));
      counted.add(found);
      counted.add("solutions", static_cast<double>(found.solutions.size()));
    }
  });
}

void add_policy_time(const named_map& where, std::size_t objectives, const settings& given) {
  add_case(fmt::format("mom_policies/map:{}/objectives:{}", where.name, objectives),
           [=](tally& counted) {
             for (int seed = 0; seed < given.instances(10, 25); ++seed) {
               counted.add("seconds",
                           run_instance<few_costs>({where.map, 1, objectives, "auto"}, seed, {})
                               .stats.heuristic_seconds);
             }
           });
}

void add_cases(const settings& given) {
  const named_map empty{"empty-16", {16, 16}};
  for (std::size_t objectives = 1; objectives <= 4; ++objectives) {
    if (objectives != 2) add_policy_time(empty, objectives, given);
    for (const int agents : {2, 4}) {
      for (const char* solver : {"NAMOA*", "MO-CBS", "MOM*", "auto"}) {
        add_trial<few_costs>(fmt::format("mom_objectives/agents:{}/objectives:{}/solver:{}", agents,
                                         objectives, solver),
                             {empty.map, agents, objectives, solver}, given, 0.3);
      }
    }
  }
  const std::vector<std::pair<std::string, double>> solvers{
      {"NAMOA*", 1}, {"MOM*", 1}, {"MOM*", 1.1}, {"MOM*", 1.2},
      {"MOM*", 1.5}, {"MOM*", 2}, {"auto", 1},   {"auto", 1.1}};
  const std::vector<int> teams =
      given.full() ? std::vector{2, 4, 6, 8, 10, 12, 16, 20} : std::vector{2, 4, 8, 20};
  for (const named_map& where : maps_or(given, {empty,
                                                {"random-32", random_map(32, 0.2, 1)},
                                                {"room-32", room_map(32)},
                                                {"maze-32", maze_map(32, 2)}})) {
    add_policy_time(where, 2, given);
    for (const int agents : teams) {
      for (const auto& [solver, weight] : solvers) {
        add_trial<two_costs>(fmt::format("mom_agents/map:{}/agents:{}/solver:{} w={}", where.name,
                                         agents, solver, weight),
                             {where.map, agents, 2, solver, weight}, given, 0.15);
      }
    }
  }
}

}  // namespace
}  // namespace bench::mom

int main(int count, char** words) { return bench::run(count, words, bench::mom::add_cases); }
