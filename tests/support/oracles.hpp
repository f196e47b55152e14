// Slow, plainly correct solvers. They share no code with the library.
#pragma once

#include <optional>

#include "support/cases.hpp"

namespace test {

bool at_most(const costs& a, const costs& b);

/// The Pareto-optimal costs among `all`, each once, in lexicographic order.
front pareto_filter(front all);

/// Whether each cost of `exact` has one in `found` that is within `factor` of it.
bool covers(const front& found, const front& exact, double factor);

/// Tries every path without a cycle.
front exhaustive_routes(const network& graph, vertex source, vertex target);

/// Searches all joint states. Empty if there is no plan.
front exhaustive_plans(const team_case& problem);

/// Discs on straight arcs, in whole ticks of time.
struct disc_case {
  team_case team;
  std::vector<polypath::point> points;
  std::vector<double> radii;
  double tick;
  double wait;
};

/// Moves all discs one tick at a time. Returns the least cost in ticks; nothing if there is no
/// plan.
std::optional<std::int64_t> exhaustive_discs(const disc_case& problem);

}  // namespace test
