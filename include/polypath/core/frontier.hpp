/// \file
/// What the library asks of a frontier: the set of costs that a search keeps at one vertex.
#pragma once

#include <memory_resource>
#include <utility>

#include <polypath/core/cost.hpp>

namespace polypath {

/// A frontier. Costs arrive in non-decreasing order of their first objective, so a frontier
/// ignores that objective: a kept cost *covers* another if it is no larger in all the rest.
///
/// - A default-constructed frontier is empty.
/// - `covers(cost)` tells whether a kept cost covers `cost`.
/// - `insert(cost, memory)` returns false if `cost` is covered. Otherwise it keeps `cost`, may drop
///   what `cost` covers, and returns true.
///
/// Storage from `memory` counts against the memory limit, and need not be given back.
template <class Frontier, class Cost>
concept frontier_policy =
    cost_like<Cost> && std::default_initializable<Frontier> && std::move_constructible<Frontier> &&
    requires(Frontier frontier, const Cost& cost, std::pmr::memory_resource& memory) {
      { std::as_const(frontier).covers(cost) } -> std::same_as<bool>;
      { frontier.insert(cost, memory) } -> std::same_as<bool>;
    };

}  // namespace polypath
