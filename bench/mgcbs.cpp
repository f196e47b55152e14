// Tables 1 to 5 of the MGCBS paper, on generated maps or on --map=FILE (repeatable). Tables 4 and 5
// use the middle one.
#include <polypath/graph/grid_graph.hpp>
#include <polypath/mapf/cbs.hpp>
#include <polypath/mapf/multi_goal/mgcbs.hpp>
#include <polypath/mapf/validate.hpp>

#include "common/maps.hpp"

namespace bench::mgcbs {
namespace {

using grid = pp::grid_graph<>;

constexpr std::array solvers{"A1 HCBS", "A2 no forest", "A3 MGCBS"};

pp::plan_result<grid> solve(std::string_view solver, const grid& graph, int agents, int goals,
                            int seed, const pp::limits& limits) {
  pp::plan_problem problem(graph);
  problem.agents = random_agents(graph.map(), agents, seed, goals);
  if (solver.starts_with("A1")) return validated(problem, pp::hcbs(problem, {.limits = limits}));
  if (solver.starts_with("A4")) return validated(problem, pp::cbs(problem, {.limits = limits}));
  return validated(problem,
                   pp::mgcbs(problem, {.forest = solver.starts_with("A3"), .limits = limits}));
}

void add_timing(const std::string& row, const pp::grid_map& map, int agents, int goals,
                const settings& given) {
  for (const char* solver : solvers) {
    add_case(fmt::format("{}/agents:{}/solver:{}", row, agents, solver), [=](tally& counted) {
      const grid graph(map);
      for (int seed = 0; seed < given.instances(10, 100); ++seed)
        counted.add(solve(solver, graph, agents, goals, seed, given.limits(0.5, 60)));
    });
  }
}

/// Against A4, on 2 to 4 agents with 2 to 4 goals.
void add_error(const named_map& where, std::string_view solver, const settings& given) {
  add_case(fmt::format("mgcbs_error/map:{}/solver:{}", where.name, solver), [=](tally& counted) {
    const grid graph(where.map);
    const pp::limits limits = given.limits(0.03, 60);
    for (int seed = 0; seed < 9 * given.instances(100, 100); ++seed) {
      const auto best = solve("A4", graph, 2 + seed % 3, 2 + seed / 3 % 3, seed, limits);
      if (!best.solved()) continue;
      const auto found = solve(solver, graph, 2 + seed % 3, 2 + seed / 3 % 3, seed, limits);
      if (!found.solved()) continue;
      const auto least = static_cast<double>(best.solutions[0].cost[0]);
      const double error =
          100 * (static_cast<double>(found.solutions[0].cost[0]) - least) / std::max(least, 1.0);
      require(error == 0 || (error > 0 && solver.starts_with("A1")), "two exact solvers differ");
      counted.add("count_solved", 1);
      counted.add("count_dearer", error > 0 ? 1 : 0);
      counted.add("max_error_percent", error);
      counted.add("error_percent", error);
    }
  });
}

void add_cases(const settings& given) {
  const std::vector<named_map> maps = maps_or(
      given,
      {{"maze-32", maze_map(32, 4)}, {"cave-160", cave_map(160)}, {"cave-420", cave_map(420)}});
  for (const named_map& where : maps) {
    for (const int agents : {2, 4, 6, 8})
      add_timing("mgcbs_maps/map:" + where.name, where.map, agents, 12, given);
  }
  for (const int goals : {4, 8, 12, 16}) {
    for (const int agents : {2, 4, 6, 8})
      add_timing(fmt::format("mgcbs_goals/goals:{}", goals), maps[maps.size() / 2].map, agents,
                 goals, given);
  }
  for (const named_map& where : {named_map{"maze-7", maze_map(7, 1)}, {"room-7", room_map(7)}}) {
    add_error(where, solvers[0], given);
    add_error(where, solvers[2], given);
  }
}

}  // namespace
}  // namespace bench::mgcbs

int main(int count, char** words) { return bench::run(count, words, bench::mgcbs::add_cases); }
