/// \file
/// The frontier for three objectives: a staircase in a flat array.
#pragma once

#include <polypath/core/frontier.hpp>
#include <polypath/route/detail/staircase.hpp>

namespace polypath {

/// Keeps (second, third) pairs in a sorted list, in which `covers` is one binary search. While one
/// of the two takes most whole numbers in its range, as hops and turns do, it keeps a table by that
/// objective instead, and `covers` is one read.
template <cost_like Cost>
  requires(detail::fixed_size<Cost> == 3)
class staircase_frontier {
 public:
  staircase_frontier() : list_() {}

  /// See `frontier_policy`.
  [[nodiscard]] POLYPATH_INLINE bool covers(const Cost& cost) const {
    if constexpr (whole) {
      if (form_ != form::list) return table_.covers(key_of(cost), value_of(cost));
    }
    return list_.covers(cost[1], cost[2]);
  }

  /// See `frontier_policy`.
  POLYPATH_INLINE bool insert(const Cost& cost, std::pmr::memory_resource& memory) {
    if constexpr (whole) {
      if (form_ != form::list) {
        if (covers(cost)) return false;
        if (table_.has_cell(key_of(cost))) {
          table_.add(key_of(cost), value_of(cost));
          return true;
        }
        make_list(memory);
      }
    }
    if (!list_.insert(cost[1], cost[2], memory)) return false;
    if constexpr (whole) {
      if (list_.steps.size() >= least_steps && best_form() != form::list) make_table(memory);
    }
    return true;
  }

 private:
  using value = cost_value_t<Cost>;
  using limits = std::numeric_limits<value>;

  enum class form : std::uint8_t { list, table_by_second, table_by_third };

  static constexpr bool whole = std::integral<value>;
  static constexpr std::uint64_t cells_for_a_step = 8;
  static constexpr std::size_t least_steps = 4;

  [[nodiscard]] value key_of(const Cost& cost) const {
    return form_ == form::table_by_third ? cost[2] : cost[1];
  }
  [[nodiscard]] value value_of(const Cost& cost) const {
    return form_ == form::table_by_third ? cost[1] : cost[2];
  }

  [[nodiscard]] form best_form() const {
    const auto& first = list_.steps[0];
    const auto& last = list_.steps[list_.steps.size() - 1];
    const std::uint64_t most = cells_for_a_step * list_.steps.size();
    if (detail::gap_between(last.value, first.value) < most) return form::table_by_third;
    return detail::gap_between(first.key, last.key) < most ? form::table_by_second : form::list;
  }

  POLYPATH_NOINLINE void make_table(std::pmr::memory_resource& memory) {
    auto steps = list_.steps;
    const form chosen = best_form();
    const bool by_third = chosen == form::table_by_third;
    const value low = by_third ? steps[steps.size() - 1].value : steps[0].key;
    const value high = by_third ? steps[0].value : steps[steps.size() - 1].key;
    // Room on each side, so that the table is seldom made again.
    const std::uint64_t room = detail::gap_between(low, high) / 4 + 4;
    const auto before = static_cast<value>(std::min(room, detail::gap_between(limits::min(), low)));
    const auto after = static_cast<value>(std::min(room, detail::gap_between(high, limits::max())));
    detail::step_table<value> table(static_cast<value>(low - before),
                                    static_cast<value>(high + after), memory);
    // From the largest key down, so that each cell is written once.
    for (detail::index i = 0; i < steps.size(); ++i) {
      const auto& step = steps[by_third ? i : steps.size() - 1 - i];
      table.add(by_third ? step.value : step.key, by_third ? step.key : step.value);
    }
    steps.release(memory);
    table_ = table;
    form_ = chosen;
  }

  POLYPATH_NOINLINE void make_list(std::pmr::memory_resource& memory) {
    const bool by_third = form_ == form::table_by_third;
    detail::step_list<value> list;
    table_.for_each_step([&](value key, value other) {
      list.steps.push_back({by_third ? other : key, by_third ? key : other}, memory);
    });
    if (by_third) std::reverse(list.steps.begin(), list.steps.end());
    table_.release(memory);
    list_ = list;
    form_ = form::list;
  }

  union {
    detail::step_list<value> list_;
    detail::step_table<value> table_;
  };
  form form_ = form::list;
};

}  // namespace polypath
