#include <algorithm>

#include "support/oracles.hpp"

namespace test {
namespace {

// NOLINTNEXTLINE(misc-no-recursion)
void walk(const network& graph, vertex at, vertex target, const costs& so_far, unsigned visited,
          front& found) {
  if (at == target) {
    found.push_back(so_far);
    return;
  }
  for (const arc& next : graph.arcs) {
    if (next.from != at || (visited >> next.to & 1U) != 0) continue;
    costs longer = so_far;
    for (std::size_t i = 0; i < longer.size(); ++i) longer[i] += next.cost[i];
    walk(graph, next.to, target, longer, visited | 1U << next.to, found);
  }
}

}  // namespace

bool at_most(const costs& a, const costs& b) {
  return std::equal(a.begin(), a.end(), b.begin(), std::less_equal{});
}

front pareto_filter(front all) {
  std::sort(all.begin(), all.end());
  front kept;
  for (const costs& next : all) {
    if (std::none_of(kept.begin(), kept.end(),
                     [&](const costs& other) { return at_most(other, next); }))
      kept.push_back(next);
  }
  return kept;
}

bool covers(const front& found, const front& exact, double factor) {
  const auto within = [factor](std::int64_t a, std::int64_t b) {
    return static_cast<double>(a) <= factor * static_cast<double>(b) + 1e-9;
  };
  return std::all_of(exact.begin(), exact.end(), [&](const costs& wanted) {
    return std::any_of(found.begin(), found.end(), [&](const costs& have) {
      return std::equal(have.begin(), have.end(), wanted.begin(), within);
    });
  });
}

front exhaustive_routes(const network& graph, vertex source, vertex target) {
  front found;
  walk(graph, source, target, costs(graph.objectives), 1U << source, found);
  return pareto_filter(found);
}

}  // namespace test
