// Declares the flags and their help.
#include "arguments.hpp"

#include <cmath>
#include <stdexcept>

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>

#include <polypath/core/version.hpp>
#include <polypath/mapf/plan.hpp>

#include "plan_algorithms.hpp"

namespace cli {
namespace {

enum class bound : std::uint8_t { included, excluded };

/// Accepts a finite number from `least` on.
CLI::Validator number_from(int least, bound kind = bound::included) {
  const auto check = [=](std::string& text) -> std::string {
    // With a zero in front, a whole number would be read as octal.
    while (text.size() > 1 && text[0] == '0' && text[1] >= '0' && text[1] <= '9') text.erase(0, 1);
    double value = 0;
    const bool number = CLI::detail::lexical_cast(text, value) && std::isfinite(value);
    if (number && (kind == bound::included ? value >= least : value > least)) return {};
    return std::string("must be a number ") +
           (kind == bound::included ? "of at least " : "above ") + std::to_string(least) +
           ", not " + text;
  };
  return {check, ""};
}

CLI::Validator one_of(const std::vector<std::string>& words) { return CLI::IsMember(words); }

/// Leaves out which flags need or exclude each other: the error says so when it matters.
class short_help : public CLI::Formatter {
  [[nodiscard]] std::string make_option_opts(const CLI::Option* option) const override {
    const std::string shape = option->get_type_size() == 0 || option->get_expected_min() == 0
                                  ? ""
                                  : option->get_type_name();
    return shape.empty() ? "" : " " + shape.substr(shape.starts_with(':') ? 1 : 0);
  }
};

/// Adds flags under one heading of the help.
class section {
 public:
  section(CLI::App& app, std::string heading) : app_(app), heading_(std::move(heading)) {}

  template <class Value>
  CLI::Option* operator()(const char* name, Value& value, const char* shape,
                          const std::string& help) const {
    const auto not_empty = [](const std::string& text) {
      return std::string(text.empty() ? "is empty" : "");
    };
    return app_.add_option(name, value, help)->type_name(shape)->group(heading_)->check(not_empty);
  }

  CLI::Option* operator()(const char* name, bool& value, const std::string& help) const {
    return app_.add_flag(name, value, help)->group(heading_);
  }

 private:
  CLI::App& app_;
  std::string heading_;
};

void add_text(CLI::App& app, text_arguments& to) {
  const section add(app, "Reading files");
  add("--encoding", to.encoding, "NAME", "Code page of files that are not Unicode [windows-1252]");
  add("--decimal-mark", to.decimal_mark, "", "For numbers such as 1,234")
      ->check(one_of({"point", "comma"}));
}

void add_limits(CLI::App& app, search_arguments& to, const std::string& time_help,
                const char* threads_help) {
  const section add(app, "Limits");
  add("--time-limit", to.time_limit, "SECONDS", time_help)->transform(number_from(0));
  add("--memory-limit", to.memory_limit, "MB", "For the whole process [none]")
      ->transform(number_from(0, bound::excluded));
  add("--threads", to.threads, "N", threads_help)->transform(number_from(1));
}

void add_output(CLI::App& app, search_arguments& to) {
  const section add(app, "Output");
  add("--json", to.json, "Print JSON in place of a table");
  CLI::Option* costs_only = add("--no-paths", to.no_paths, "Only the costs");
  add("--html", to.html, "FILE", "Write an interactive page")->excludes(costs_only);
  add("--svg", to.svg, "FILE", "Write a picture")->excludes(costs_only);
  add("--csv", to.csv, "FILE", "Write the front as a table");
}

void add_route_inputs(CLI::App& app, route_arguments& to) {
  const section query(app, "Query");
  CLI::Option* from =
      query("--from", to.from, "V", "A vertex as the file writes it; on a map X,Y or X,Y,DEGREES");
  from->needs(query("--to", to.to, "V", "The same for the target")->needs(from));

  const section add(app, "On a graph");
  CLI::Option* graph = add("--graph", to.graphs, "FILE",
                           "DIMACS .gr or a CSV edge list; repeat it for more objectives");
  add("--columns", to.columns, "A,B,...", "The titles of an edge list's costs [all other columns]")
      ->delimiter(',')
      ->needs(graph);
  add("--hops", to.hops, "Add a last objective of 1 for each arc")->needs(graph);
  add("--two-way", to.two_way, "Each arc may also be taken backwards")->needs(graph);
  add("--coordinates", to.coordinates, "FILE", "DIMACS .co or CSV, for pictures")->needs(graph);
  CLI::Option* queries =
      add("--queries", to.queries, "FILE", "Pairs or DIMACS .p2p; prints a line of JSON for each");
  queries->needs(graph)->excludes(from);
  add("--shard", to.shard, "I/N", "Only every Nth query, from number I; the first is 0")
      ->needs(queries);

  const section on_map(app, "On a map (lengths in metres for ROS maps, otherwise in cells)");
  CLI::Option* map = on_map("--map", to.map, "FILE", "MovingAI .map or ROS .yaml")->excludes(graph);
  CLI::Option* lattice =
      on_map("--lattice", to.lattice, "Plan with 8 headings, and count turning too")->needs(map);
  CLI::Option* primitives =
      on_map("--primitives", to.primitives, "FILE", "The same with a Nav2 lattice file")
          ->needs(map);
  on_map("--neighbors", to.neighbors, "", "Moves on the grid [8]")
      ->check(one_of({"4", "8", "16", "32"}))
      ->needs(map)
      ->excludes(lattice)
      ->excludes(primitives);
  on_map("--radius", to.radius, "R", "The robot's radius [0]")
      ->transform(number_from(0))
      ->needs(map);
  on_map("--clearance", to.clearance, "D",
         "Obstacles within this distance count as close [radius + 0.5 m, or + 3 cells]")
      ->transform(number_from(0, bound::excluded))
      ->needs(map);
  on_map("--unknown", to.unknown, "", "What a ROS map's unknown cells are [blocked]")
      ->check(one_of({"blocked", "free"}))
      ->needs(map);
}

void add_route(CLI::App& app, route_arguments& to) {
  add_route_inputs(app, to);
  const section add(app, "Search");
  add("--algo", to.search.algorithm, "", "[auto]")
      ->check(one_of({"auto", "emoa", "namoa", "rme", "pidmoa"}));
  add("--epsilon", to.epsilon, "E", "Cover the front within a factor 1 + E [0; on a lattice 0.05]")
      ->transform(number_from(0));
  add("--max-cost", to.max_cost, "A,B,...", "Only routes within this budget; inf for no bound");
  add("--partial", to.partial, "C",
      "RME-MOA*'s partial expansion: a number, one for each objective, or inf");
  add("--depth-first", to.depth_first, "D",
      "RME-MOA*'s depth-first distance, in the same form [0]");
  add_limits(app, to.search, "For each query [none]", "[1; with --queries, one for each core]");
  add_output(app, to.search);
  for (const char* file : {"--html", "--svg", "--csv"}) app.get_option(file)->excludes("--queries");
  add_text(app, to.text);
}

void add_problem(CLI::App& app, problem_arguments& to) {
  const section add(app, "Problem");
  CLI::Option* instance = add("--instance", to.instance, "FILE", "libMultiRobotPlanning YAML");
  CLI::Option* map = add("--map", to.map, "FILE", "A MovingAI map")->excludes(instance);
  map->needs(add("--scen", to.scenario, "FILE", "A MovingAI scenario")->needs(map));
  map->needs(add("--agents", to.agents, "N", "The scenario's first N rows")
                 ->transform(number_from(1))
                 ->needs(map));
  add("--goals", to.goals, "K", "Agent i takes the goals of K rows: i, i + N, ... [1]")
      ->transform(number_from(1))
      ->needs(map);
  add("--ordered", to.ordered, "Visit goals as listed");
  CLI::Option* costs =
      add("--costs", to.costs, "FILE", "One objective: the cost of entering each cell; repeatable");
  add("--wait-cost", to.wait_cost, "A,B,...", "The cost of a wait [that of the cell]")
      ->needs(costs);
  add("--objective", to.objective, "", "[sum]")->check(one_of({"sum", "makespan"}));
  add("--at-goal", to.at_goal, "", "[stay]")->check(one_of({"stay", "vanish"}));

  const section discs(app, "Discs in continuous time");
  const CLI::Validator positive = number_from(0, bound::excluded);
  discs("--radius", to.radius, "R", "In cells, for each agent without a radius in the instance")
      ->transform(positive);
  discs("--neighbors", to.neighbors, "", "[4]")->check(one_of({"4", "8", "16", "32"}));
  discs("--wait-time", to.wait_time, "T", "How long one wait takes [1]")->transform(positive);
  discs("--resolution", to.resolution, "T", "Times are whole numbers of this [1e-6]")
      ->transform(positive);
}

void add_plan(CLI::App& app, plan_arguments& to) {
  add_problem(app, to.problem);
  std::vector<std::string> names;
  names.reserve(plan_algorithms.size());
  for (const plan_algorithm& each : plan_algorithms) names.emplace_back(each.name);
  const section add(app, "Search");
  add("--algo", to.search.algorithm, "", "[auto]")->check(one_of(names));
  add("--weight", to.weight, "W", "A result within a factor W of optimal will do")
      ->transform(number_from(1));
  add("--slack", to.slack, "E", "ICTS: a plan within E of optimal will do")
      ->transform(number_from(0));
  add("--delta", to.delta, "D", "ICTS: the width of a cost interval")
      ->transform(number_from(0, bound::excluded));
  add("--branching", to.branching, "", "ICTS: the successor style [od]")
      ->check(one_of({"od", "full"}));
  add("--seed", to.seed, "N", "For the random choices of auto and lacam [0]")
      ->transform(number_from(0));
  add_limits(app, to.search, "[" + std::to_string(polypath::default_plan_time.count()) + "]",
             "The most to use; plans take one");
  add_output(app, to.search);
  section(app, "Output")("--schedule", to.schedule, "FILE",
                         "Write the first plan as libMultiRobotPlanning YAML")
      ->excludes("--no-paths");
  add_text(app, to.problem.text);
}

void add_check(CLI::App& app, check_arguments& to) {
  const section add(app, "Plan");
  add("--plan,plan", to.plan, "FILE", "What `polypath plan --json` printed")->required();
  add("--json", to.json, "Print JSON");
  add_problem(app, to.problem);
  add_text(app, to.problem.text);
}

}  // namespace

command parse_command(int count, const char* const* words) {
  CLI::App app("Path search with many objectives, many agents or many goals.", "polypath");
  app.set_version_flag("--version", "polypath " + std::string(polypath::version));
  app.formatter(std::make_shared<short_help>());
  app.require_subcommand(0, 1);
  app.footer("Exit codes: 0 solved, 1 no solution, 2 bad input, 3 stopped by a limit or Ctrl-C.");
  route_arguments route;
  plan_arguments plan;
  check_arguments check;
  add_route(*app.add_subcommand("route", "Pareto-optimal routes for one agent"), route);
  add_plan(*app.add_subcommand("plan", "Collision-free plans for many agents"), plan);
  add_check(*app.add_subcommand("check", "Validate a saved plan against its instance"), check);
  try {
    app.parse(count, words);
  } catch (const CLI::CallForHelp&) {
    return app.help();
  } catch (const CLI::CallForVersion& version) {
    return std::string(version.what()) + "\n";
  } catch (const CLI::ParseError& error) {
    throw std::invalid_argument(error.what());
  }
  if (app.got_subcommand("route")) return route;
  if (app.got_subcommand("plan")) return plan;
  if (app.got_subcommand("check")) return check;
  throw std::invalid_argument("name a command: route, plan or check; --help says more");
}

}  // namespace cli
