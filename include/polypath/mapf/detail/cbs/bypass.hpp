// Bypassing conflicts (Boyarski et al., ICAPS 2015).
//
// A child's path also keeps its parent's constraints. If it is no dearer and collides less, the
// parent adopts it and does not split, which leaves the tree's set of plans as it was.
#pragma once

#include <polypath/detail/base.hpp>

namespace polypath::detail {

/// What a constraint tree knows of a node's plan.
struct plan_summary {
  std::int64_t cost = 0;
  std::size_t conflicts = 0;
};

constexpr bool is_bypass(const plan_summary& child, const plan_summary& parent) {
  return child.cost == parent.cost && child.conflicts < parent.conflicts;
}

}  // namespace polypath::detail
