/// \file
/// The frontier of the EMOA* paper (Ren et al., SoCS 2022): a balanced search tree.
#pragma once

#include <set>

#include <polypath/core/detail/cost_math.hpp>
#include <polypath/core/frontier.hpp>

namespace polypath {

/// Keeps costs in lexicographic order of the objectives after the first. Only costs before a query
/// can cover it, and with three objectives only the nearest of them. It is the baseline that the
/// flat frontiers are measured against.
template <cost_like Cost>
class tree_frontier {
 public:
  /// See `frontier_policy`.
  [[nodiscard]] bool covers(const Cost& cost) const {
    if (costs_ == nullptr) return false;
    for (auto kept = costs_->upper_bound(cost); kept != costs_->begin();) {
      if (detail::at_most(*--kept, cost, 1)) return true;
      if (cost.size() <= 3) break;
    }
    return false;
  }

  /// See `frontier_policy`.
  bool insert(const Cost& cost, std::pmr::memory_resource& memory) {
    if (covers(cost)) return false;
    if (costs_ == nullptr) costs_ = ::new (memory.allocate(sizeof(tree))) tree(&memory);
    for (auto kept = std::next(costs_->insert(cost).first); kept != costs_->end();) {
      const bool covered = detail::at_most(cost, *kept, 1);
      if (!covered && cost.size() <= 3) break;
      kept = covered ? costs_->erase(kept) : std::next(kept);
    }
    return true;
  }

 private:
  struct order {
    bool operator()(const Cost& a, const Cost& b) const { return detail::lex_less(a, b, 1); }
  };

  using tree = std::pmr::set<Cost, order>;

  tree* costs_ = nullptr;  // In the arena, and freed with it.
};

}  // namespace polypath
