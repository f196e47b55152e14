// The two-robot warehouse paper; and CBS, with each improvement left out in turn, on generated
// scenarios or on --map=FILE with --scen=FILE (repeatable).
#include <polypath/graph/grid_graph.hpp>
#include <polypath/io/moving_ai.hpp>
#include <polypath/mapf/cbs.hpp>
#include <polypath/mapf/independent_a_star.hpp>
#include <polypath/mapf/joint_search.hpp>
#include <polypath/mapf/validate.hpp>

#include "common/maps.hpp"

namespace bench::warehouse {
namespace {

using grid = pp::grid_graph<>;
using problem_type = pp::plan_problem<grid>;

/// The paper's maps are not published. This one winds enough for plans of 30 steps.
pp::grid_map warehouse() {
  return pp::grid_map::from_rows({
      "..........",  //
      "..........",  //
      "########..",  //
      "..........",  //
      "..........",  //
      "..########",  //
      "..........",  //
      "..........",  //
      "########..",  //
      "..........",  //
  });
}

/// Runs on random pairs of robots whose least makespan is `depth`.
void add_depth(int depth, const std::string& solver, const settings& given,
               const std::function<pp::plan_result<grid>(const problem_type&)>& solve) {
  add_case(fmt::format("warehouse/depth:{}/solver:{}", depth, solver), [=](tally& counted) {
    const grid graph(warehouse());
    problem_type problem(graph);
    problem.objective = pp::plan_objective::makespan;
    for (int seed = 0, left = given.instances(50, 200); left > 0; ++seed) {
      problem.agents = random_agents(graph.map(), 2, seed);
      const auto best = pp::joint_a_star(problem);
      if (!best.solved() || best.solutions[0].cost[0] != depth) continue;
      --left;
      auto found = validated(problem, solve(problem));
      if (solver == "independent A*") found.stats.expanded = found.stats.low_level_expanded;
      if (counted.add(found))
        counted.add("makespan", static_cast<double>(found.solutions.at(0).cost[0]));
    }
  });
}

void add_cbs(const named_map& where, int agents, const std::string& variant,
             const pp::cbs_options<grid>& options, const settings& given) {
  add_case(
      fmt::format("cbs/map:{}/agents:{}/solver:{}", where.name, agents, variant),
      [=](tally& counted) {
        const grid graph(where.map);
        const std::vector<std::string> files = given.all("scen");
        problem_type problem(graph);
        for (int i = 0; i < (files.empty() ? given.instances(10, 25) : std::ssize(files)); ++i) {
          problem.agents = files.empty()
                               ? random_agents(where.map, agents, i)
                               : pp::io::read_scenario(files[static_cast<std::size_t>(i)],
                                                       where.map, static_cast<std::size_t>(agents))
                                     .agents;
          counted.add(validated(problem, pp::cbs(problem, options)));
        }
      });
}

void add_cases(const settings& given) {
  for (const int depth : {6, 14, 22, 26, 30}) {
    add_depth(depth, "BFS", given,
              [](const problem_type& problem) { return pp::joint_bfs(problem); });
    add_depth(depth, "independent A*", given,
              [](const problem_type& problem) { return pp::independent_a_star(problem); });
    add_depth(depth, "joint A*", given, [](const problem_type& problem) {
      return pp::joint_a_star(problem,
                              {.operator_decomposition = false, .independence_detection = false});
    });
  }
  const pp::limits limits = given.limits(0.3, 60);
  for (const named_map& where : maps_or(given, {{"random-32", random_map(32, 0.2, 1)}})) {
    for (const int agents : {10, 20, 30, 40, 50, 60})
      add_cbs(where, agents, "CBS", {.limits = limits}, given);
    add_cbs(where, 40, "no cardinal", {.cardinal = false, .limits = limits}, given);
    add_cbs(where, 40, "no bypass", {.bypass = false, .limits = limits}, given);
    add_cbs(where, 40, "no pair heuristic", {.pair_heuristic = false, .limits = limits}, given);
    add_cbs(where, 40, "no target", {.target = false, .limits = limits}, given);
    add_cbs(where, 40, "no corridor", {.corridor = false, .limits = limits}, given);
    add_cbs(where, 40, "no dependency", {.dependency = false, .limits = limits}, given);
    add_cbs(where, 40, "no rectangle", {.rectangle = false, .limits = limits}, given);
  }
}

}  // namespace
}  // namespace bench::warehouse

int main(int count, char** words) { return bench::run(count, words, bench::warehouse::add_cases); }
