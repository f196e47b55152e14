// `polypath check`.
#include <polypath/io/input_error.hpp>
#include <polypath/mapf/continuous/validate.hpp>
#include <polypath/mapf/pareto/validate.hpp>

#include "console.hpp"
#include "number_list.hpp"
#include "output.hpp"
#include "plan_input.hpp"
#include "read_files.hpp"

namespace cli {
namespace {

namespace io = polypath::io;
using polypath::cell;
using verdict = std::optional<polypath::fault<cell>>;

decimal stated_cost(const io::saved_plan& saved, std::size_t objective) {
  return io::detail::parse_decimal(saved.cost[objective]).value_or(decimal{.overflow = true});
}

/// A decimal has been through a double when it is read, and may have lost its last digits.
verdict check_cost(const any_cost& paid, const io::saved_plan& saved,
                   const std::vector<io::objective>& objectives) {
  for (std::size_t i = 0; i < objectives.size(); ++i) {
    const std::string exact =
        io::detail::decimal_text(std::to_string(paid[i]), objectives[i].decimals);
    const decimal stated = stated_cost(saved, i);
    const bool equal = objectives[i].decimals == 0
                           ? stated.places <= 0 && stated.at_places(0) == paid[i]
                           : std::stod(exact) == std::stod(saved.cost[i]);
    if (equal) continue;
    return verdict::value_type{
        .kind = polypath::fault_kind::wrong_cost,
        .message = polypath::detail::concat("the paths cost ", exact, " in ",
                                            io::detail::excerpt(objectives[i].name),
                                            ", not the stated ", saved.cost[i])};
  }
  return std::nullopt;
}

/// A plan in lock step has no times of its own, so those in the file are checked here.
template <class Problem, class Plan>
verdict check_in_steps(const Problem& problem, Plan plan, const io::saved_plan& saved,
                       const plan_input& input) {
  for (std::size_t a = 0; a < saved.paths.size(); ++a) {
    std::vector<cell>& path = plan.paths.emplace_back();
    for (const auto& [at, time] : saved.paths[a]) {
      if (time != static_cast<double>(path.size()) && a < problem.agents.size()) {
        return verdict::value_type{
            polypath::fault_kind::illegal_move,
            {a},
            at,
            time,
            polypath::detail::concat(problem.name_of(a), " is on ", at, " at time ", time, ", not ",
                                     path.size(), "; for discs give --radius")};
      }
      path.push_back(at);
    }
  }
  verdict found = polypath::validate(problem, plan);
  if (found && found->kind != polypath::fault_kind::wrong_cost) return found;
  return check_cost(input.cost_of(plan.paths), saved, input.objectives());
}

verdict check(const plan_input& input, const io::saved_plan& saved) {
  const std::vector<io::objective> objectives = input.objectives();
  if (saved.cost.size() != objectives.size()) {
    return verdict::value_type{
        .kind = polypath::fault_kind::wrong_cost,
        .message = polypath::detail::concat("the plan states ", saved.cost.size(), " costs for ",
                                            objectives.size(), " objectives")};
  }
  if (input.has_discs())
    return polypath::validate(input.with_discs(), {{stated_cost(saved, 0).value()}, saved.paths});
  if (!input.has_costs())
    return check_in_steps(input.in_steps(), polypath::plan<cell>{}, saved, input);
  const auto graph = input.costed_graph<any_cost>();
  return check_in_steps(input.with_costs(graph),
                        polypath::plan<cell, any_cost>{any_cost(objectives.size())}, saved, input);
}

}  // namespace

int run(const check_arguments& arguments) {
  notes read;
  const io::text_options text = read.text_options(arguments.problem.text);
  const plan_input input(arguments.problem, text);
  const std::vector<io::saved_plan> plans = read_saved_plans(arguments.plan, text);
  if (plans.empty()) throw io::input_error(arguments.plan, 0, "holds no plan");
  verdict first;
  std::size_t checked = 0;
  while (!first && checked < plans.size()) first = check(input, plans[checked++]);
  print_verdict(first, checked, arguments.json);
  read.flush();
  return first ? 1 : 0;
}

}  // namespace cli
