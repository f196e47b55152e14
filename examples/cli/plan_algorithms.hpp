// What each algorithm of `polypath plan` can do.
#pragma once

#include <array>
#include <string_view>

namespace cli {

/// A kind of problem, or a flag. These are bits.
namespace ability {
inline constexpr unsigned steps = 1U << 0U;  // One goal and one objective, in lock step.
inline constexpr unsigned tours = 1U << 1U;
inline constexpr unsigned costs = 1U << 2U;
inline constexpr unsigned discs = 1U << 3U;
inline constexpr unsigned sum = 1U << 4U;
inline constexpr unsigned makespan = 1U << 5U;
inline constexpr unsigned weight = 1U << 6U;
inline constexpr unsigned intervals = 1U << 7U;  // --slack, --delta and --branching.

inline constexpr unsigned classic = steps | sum | makespan;
inline constexpr unsigned fronts = steps | costs | sum | weight;
}  // namespace ability

struct plan_algorithm {
  std::string_view name;
  unsigned abilities;
};

inline constexpr std::array<plan_algorithm, 14> plan_algorithms{{
    {"auto", ~ability::intervals},
    {"cbs", ability::classic | ability::tours | ability::discs},
    {"astar", ability::classic | ability::discs},
    {"bfs", ability::steps | ability::makespan},
    {"greedy", ability::classic},
    {"independent", ability::classic},
    {"lacam", ability::classic},
    {"momstar", ability::fronts},
    {"mocbs", ability::fronts},
    {"namoa", ability::fronts},
    {"mgcbs", ability::classic | ability::tours},
    {"mgcbs-astar", ability::classic | ability::tours},
    {"hcbs", ability::classic | ability::tours},
    {"icts", ability::classic | ability::discs | ability::weight | ability::intervals},
}};

}  // namespace cli
