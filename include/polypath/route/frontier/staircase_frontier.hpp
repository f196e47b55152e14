/// \file
/// The frontier for three objectives: a sorted staircase in a flat array.
#pragma once

#include <polypath/core/detail/cost_math.hpp>
#include <polypath/core/frontier.hpp>
#include <polypath/detail/pool_vector.hpp>

namespace polypath {

/// Keeps (second, third) pairs with the second rising, and so the third falling. `covers` is one
/// binary search without branches; `insert` also shifts the steps after the new one.
template <cost_like Cost>
  requires(detail::fixed_size<Cost> == 3)
class staircase_frontier {
 public:
  /// See `frontier_policy`.
  [[nodiscard]] bool covers(const Cost& cost) const {
    if (steps_.empty()) return false;
    const step& nearest = *last_at_most(cost[1]);
    const value second = cost[1];
    const value third = cost[2];
    return (nearest.second <= second) & (nearest.third <= third);
  }

  /// See `frontier_policy`.
  bool insert(const Cost& cost, std::pmr::memory_resource& memory) {
    detail::index first = 0;
    if (!steps_.empty()) {
      const step* nearest = last_at_most(cost[1]);
      if (nearest->second <= cost[1] && nearest->third <= cost[2]) return false;
      first = static_cast<detail::index>(nearest - steps_.begin()) +
              (nearest->second < cost[1] ? 1 : 0);
    }
    detail::index last = first;
    while (last < steps_.size() && steps_[last].third >= cost[2]) ++last;
    steps_.replace(first, last, {cost[1], cost[2]}, memory);
    return true;
  }

 private:
  using value = cost_value_t<Cost>;

  struct step {
    value second;
    value third;
  };

  /// The last step whose second objective is at most `second`; failing that, the first step.
  [[nodiscard]] const step* last_at_most(value second) const {
    const step* low = steps_.begin();
    for (detail::index count = steps_.size(); count > 1;) {
      const detail::index half = count / 2;
      low = low[half].second <= second ? low + half : low;
      count -= half;
    }
    return low;
  }

  detail::pool_vector<step> steps_;
};

}  // namespace polypath
