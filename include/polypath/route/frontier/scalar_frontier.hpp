/// \file
/// The frontier for one or two objectives: a single number.
#pragma once

#include <polypath/core/detail/cost_math.hpp>
#include <polypath/core/frontier.hpp>

namespace polypath {

/// Keeps the least second objective. Both operations take constant time.
template <cost_like Cost>
  requires(detail::fixed_size<Cost> == 1 || detail::fixed_size<Cost> == 2)
class scalar_frontier {
 public:
  /// See `frontier_policy`.
  [[nodiscard]] bool covers(const Cost& cost) const { return least_ <= second(cost); }

  /// See `frontier_policy`.
  bool insert(const Cost& cost, std::pmr::memory_resource& /*memory*/) {
    if (covers(cost)) return false;
    least_ = second(cost);
    return true;
  }

 private:
  using value = cost_value_t<Cost>;

  static value second(const Cost& cost) {
    return detail::fixed_size<Cost> == 2 ? cost[detail::fixed_size<Cost> - 1] : value{0};
  }

  value least_ = unlimited;
};

}  // namespace polypath
