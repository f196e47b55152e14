// `polypath plan`.
#include "console.hpp"
#include "number_list.hpp"
#include "output.hpp"
#include "plan_algorithms.hpp"
#include "planners.hpp"
#include "read_files.hpp"

namespace cli {
namespace {

namespace io = polypath::io;

/// An ability that the run needs, and how a message names it.
struct need {
  unsigned ability;
  std::string_view words;
};

std::vector<need> needs_of(const plan_arguments& arguments, const plan_input& input) {
  std::vector<need> needs{{ability::steps, "one goal in lock step"},
                          {ability::sum, "the sum of costs"}};
  if (input.has_tours()) needs[0] = {ability::tours, "several goals"};
  if (input.has_costs()) needs[0] = {ability::costs, "cost tables"};
  if (input.has_discs()) needs[0] = {ability::discs, "discs"};
  if (arguments.problem.objective == "makespan") needs[1] = {ability::makespan, "the makespan"};
  if (arguments.weight.value_or(1) > 1) needs.push_back({ability::weight, "--weight"});
  if (arguments.slack) needs.push_back({ability::intervals, "--slack"});
  if (arguments.delta) needs.push_back({ability::intervals, "--delta"});
  if (!arguments.branching.empty()) needs.push_back({ability::intervals, "--branching"});
  return needs;
}

const plan_algorithm& algorithm_called(std::string_view name) {
  return *std::find_if(plan_algorithms.begin(), plan_algorithms.end(),
                       [&](const plan_algorithm& each) { return each.name == name; });
}

/// Refuses an algorithm that cannot do what is asked, and names those that can.
const plan_algorithm& choose_algorithm(const plan_arguments& arguments, const plan_input& input) {
  const std::vector<need> needs = needs_of(arguments, input);
  unsigned all = 0;
  for (const need& each : needs) all |= each.ability;
  const auto has = [](unsigned abilities, unsigned wanted) {
    return (abilities & wanted) == wanted;
  };

  const bool for_icts = has(all, ability::intervals) || has(all, ability::discs | ability::weight);
  const std::string_view given = arguments.search.algorithm;
  const bool to_icts = given == "auto" && for_icts && has(algorithm_called("icts").abilities, all);
  const plan_algorithm& chosen = algorithm_called(to_icts ? "icts" : given);
  for (const need& each : needs) {
    if (has(chosen.abilities, each.ability)) continue;
    std::string able;
    for (const plan_algorithm& other : plan_algorithms) {
      if (has(other.abilities, all)) able.append(able.empty() ? "" : ", ").append(other.name);
    }
    if (able.empty())
      reject("no algorithm for ", needs[0].words, " takes ", needs.back().words,
             "; only icts does");
    reject("--algo ", given, " does not take ", each.words, "; for this problem use ", able);
  }
  return chosen;
}

io::report solve(const plan_job& job, unsigned abilities) {
  const bool only_fronts = abilities == ability::fronts;
  if (job.input.has_costs() || only_fronts) return plan_with_costs(job);
  return job.input.has_discs() || job.algorithm == "icts" ? plan_timed(job) : plan_in_steps(job);
}

io::scene scene_of(const problem_arguments& arguments, const io::grid_instance& instance) {
  io::scene setting{
      .title = file_name(arguments.instance.empty() ? arguments.scenario : arguments.instance),
      .map = instance.map,
      .radii = instance.radii,
      .vanish = arguments.at_goal == "vanish"};
  for (const polypath::agent<polypath::cell>& agent : instance.agents) {
    std::vector<polypath::point>& goals = setting.goals.emplace_back();
    for (const polypath::cell goal : agent.goals)
      goals.push_back({static_cast<double>(goal.x), static_cast<double>(goal.y)});
  }
  return setting;
}

/// Empty if the file names no agent.
std::vector<std::string> names_of(const io::grid_instance& instance) {
  std::vector<std::string> names;
  bool any = false;
  for (const polypath::agent<polypath::cell>& agent : instance.agents) {
    any = any || !agent.name.empty();
    names.push_back(agent.name.empty() ? "agent" + std::to_string(names.size()) : agent.name);
  }
  return any ? names : std::vector<std::string>{};
}

}  // namespace

int run(const plan_arguments& arguments) {
  std::vector<std::string> inputs = arguments.problem.costs;
  inputs.insert(inputs.end(),
                {arguments.problem.instance, arguments.problem.map, arguments.problem.scenario});
  check_writable(arguments.search, inputs, arguments.schedule);
  notes read;
  const plan_input input(arguments.problem, read.text_options(arguments.problem.text));
  const plan_algorithm& chosen = choose_algorithm(arguments, input);
  supervisor watcher(arguments.search);
  watcher.limits.time = watcher.limits.time.value_or(polypath::default_plan_time);

  io::report shown = solve({input, arguments, watcher, chosen.name}, chosen.abilities);
  shown.agents = names_of(input.instance);
  for (io::report::solution& each : shown.solutions) {
    if (arguments.search.no_paths) each = {.cost = std::move(each.cost)};
  }
  const bool has_plan = !shown.solutions.empty();
  if (!arguments.schedule.empty() && has_plan) write_schedule(arguments.schedule, shown);
  const int code = deliver(shown, scene_of(arguments.problem, input.instance), arguments.search);
  read.flush();
  if (!arguments.schedule.empty() && !has_plan)
    print_error("note: there is no plan, so " + arguments.schedule + " is not written");
  return code;
}

}  // namespace cli
