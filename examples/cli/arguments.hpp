// The command line, parsed.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <variant>
#include <vector>

namespace cli {

inline constexpr std::size_t max_objectives = 8;

/// How to decode input files.
struct text_arguments {
  std::string encoding;
  std::string decimal_mark;
};

/// What `route` and `plan` have in common.
struct search_arguments {
  std::string algorithm = "auto";
  std::optional<double> time_limit;
  std::optional<double> memory_limit;
  std::optional<unsigned> threads;
  bool json = false;
  bool no_paths = false;
  std::string html;
  std::string svg;
  std::string csv;
};

struct route_arguments {
  text_arguments text;
  search_arguments search;
  std::string from;
  std::string to;
  std::string partial;
  std::string depth_first;
  std::string max_cost;
  std::optional<double> epsilon;
  // On a graph.
  std::vector<std::string> graphs;
  std::vector<std::string> columns;
  bool hops = false;
  bool two_way = false;
  std::string coordinates;
  std::string queries;
  std::string shard;
  // On a map.
  std::string map;
  int neighbors = 8;
  bool lattice = false;
  std::string primitives;
  double radius = 0;
  std::optional<double> clearance;
  std::string unknown = "blocked";
};

/// What `plan` solves, and what `check` holds a plan against.
struct problem_arguments {
  text_arguments text;
  std::string instance;
  std::string map;
  std::string scenario;
  std::size_t agents = 0;
  std::size_t goals = 1;
  bool ordered = false;
  std::vector<std::string> costs;
  std::string wait_cost;
  std::string objective = "sum";
  std::string at_goal = "stay";
  std::optional<double> radius;
  int neighbors = 4;
  std::optional<double> wait_time;
  std::optional<double> resolution;
};

struct plan_arguments {
  problem_arguments problem;
  search_arguments search;
  std::optional<double> weight;
  std::optional<double> slack;
  std::optional<double> delta;
  std::string branching;
  std::uint64_t seed = 0;
  std::string schedule;
};

struct check_arguments {
  problem_arguments problem;
  std::string plan;
  bool json = false;
};

/// A string is text to print: the help, or the version.
using command = std::variant<std::string, route_arguments, plan_arguments, check_arguments>;

/// Throws `std::invalid_argument`.
command parse_command(int count, const char* const* words);

/// Each runs one command, and returns the exit code.
int run(const route_arguments& arguments);
int run(const plan_arguments& arguments);
int run(const check_arguments& arguments);

}  // namespace cli
