#include "plan_input.hpp"

#include "number_list.hpp"
#include "read_files.hpp"

namespace cli {
namespace {

namespace io = polypath::io;

polypath::plan_objective objective_of(const problem_arguments& arguments) {
  using enum polypath::plan_objective;
  return arguments.objective == "makespan" ? makespan : sum_of_costs;
}

std::int64_t scaled(const decimal& cost, const io::objective& objective) {
  if (const std::optional<std::int64_t> units = cost.at_places(objective.decimals)) return *units;
  reject("--wait-cost: the costs of ", io::detail::excerpt(objective.name),
         " overflow 64 bits with this one");
}

}  // namespace

plan_input::plan_input(const problem_arguments& arguments, const io::text_options& text)
    : instance(read_agents(arguments, text)),
      arguments_(arguments),
      graph_(instance.map, {.neighbors = arguments.neighbors}) {
  if (arguments.costs.size() > max_objectives)
    reject("--costs is given more than ", max_objectives, " times");
  for (const std::string& path : arguments.costs)
    tables_.push_back(read_costs(path, text, instance.map));
  read_wait_cost();
  settle_radii();
  if (int{has_costs()} + int{has_discs()} + int{has_tours()} > 1) {
    reject(
        "no algorithm combines cost tables (momstar, mocbs, namoa), several goals (mgcbs, cbs) and "
        "discs (icts, astar, cbs)");
  }
  if (has_costs() && arguments.objective == "makespan") {
    reject(
        "--objective makespan cannot be combined with --costs, which momstar, mocbs and namoa sum");
  }
}

void plan_input::read_wait_cost() {
  for (const decimal& cost : cost_list("--wait-cost", arguments_.wait_cost, tables_.size())) {
    io::cost_table& table = tables_[wait_cost_.size()];
    const int places = table.objective.decimals;
    table.objective.decimals = std::max(places, cost.places);
    for (std::int64_t& units : table.costs) units = scaled({units, places}, table.objective);
    wait_cost_.push_back(scaled(cost, table.objective));
  }
}

/// Leaves a radius for each agent, or none at all.
void plan_input::settle_radii() {
  std::vector<double>& radii = instance.radii;
  std::replace(radii.begin(), radii.end(), 0.0, arguments_.radius.value_or(0));
  const auto without = static_cast<std::size_t>(std::count(radii.begin(), radii.end(), 0.0));
  if (without == 0) return;
  if (without < radii.size())
    reject(arguments_.instance,
           ": only some agents have a radius; give the others one with --radius");
  if (arguments_.neighbors != 4 || arguments_.wait_time || arguments_.resolution) {
    reject("--neighbors, --wait-time and --resolution are for discs, and need --radius");
  }
  radii.clear();
}

bool plan_input::has_tours() const {
  return std::any_of(instance.agents.begin(), instance.agents.end(),
                     [](const auto& agent) { return agent.goals.size() > 1; });
}

std::vector<io::objective> plan_input::objectives() const {
  std::vector<io::objective> named;
  named.reserve(tables_.size());
  for (const io::cost_table& table : tables_) named.push_back(table.objective);
  if (named.empty()) named.push_back({arguments_.objective == "sum" ? "sum of costs" : "makespan"});
  return named;
}

polypath::plan_problem<grid> plan_input::in_steps() const {
  polypath::plan_problem problem(graph_);
  add_agents(problem);
  problem.objective = objective_of(arguments_);
  problem.ordered = arguments_.ordered;
  return problem;
}

polypath::disc_problem<grid> plan_input::with_discs() const {
  polypath::disc_problem problem(graph_, 0);
  add_agents(problem);
  problem.objective = objective_of(arguments_);
  problem.radii = instance.radii;
  problem.wait_time = arguments_.wait_time.value_or(problem.wait_time);
  problem.resolution = arguments_.resolution.value_or(problem.resolution);
  return problem;
}

any_cost plan_input::cost_of(const std::vector<std::vector<polypath::cell>>& paths) const {
  using polypath::detail::sum;
  any_cost total(objectives().size());
  for (const std::vector<polypath::cell>& path : paths) {
    any_cost so_far(total.size());
    any_cost on_arrival = so_far;
    for (std::size_t t = 1; t < path.size(); ++t) {
      so_far = sum(so_far, cost_at<any_cost>(path[t], path[t] == path[t - 1]));
      if (path[t] != path[t - 1]) on_arrival = so_far;
    }
    total = arguments_.objective == "makespan" ? polypath::detail::maximum(total, on_arrival)
                                               : sum(total, on_arrival);
  }
  return total;
}

}  // namespace cli
