/// \file
/// A graph that is given by a function.
#pragma once

#include <polypath/core/graph.hpp>

namespace polypath {

/// A graph whose arcs come from `successors(vertex, visit)`. Made by `make_graph`.
template <std::regular Vertex, cost_like Cost, std::move_constructible Successors>
class implicit_graph {
 public:
  using vertex_type = Vertex;  ///< Any hashable type.
  using cost_type = Cost;      ///< The cost of an arc.

  /// See `make_graph`.
  implicit_graph(Successors successors, std::size_t objective_count)
      : successors_(std::move(successors)), objectives_(objective_count) {}

  /// The number of objectives.
  [[nodiscard]] std::size_t objective_count() const { return objectives_; }

  /// Calls `visit(successor, cost)` for each arc that leaves `vertex`.
  template <std::invocable<const Vertex&, const Cost&> Visit>
  void for_each_successor(const Vertex& vertex, Visit&& visit) const {
    // Typed parameters, so that the user can write visit({x, y}, {1, 2}).
    const auto typed = [&visit](const Vertex& to, const Cost& cost) { visit(to, cost); };
    successors_(vertex, typed);
  }

 private:
  Successors successors_;
  std::size_t objectives_;
};

/// Makes a graph from `successors(vertex, visit)`, which calls `visit(successor, cost)` for each
/// arc that leaves `vertex`. Only a cost of run-time size needs `objective_count`.
template <std::regular Vertex, cost_like Cost, std::move_constructible Successors>
implicit_graph<Vertex, Cost, Successors> make_graph(
    Successors successors, std::size_t objective_count = detail::fixed_size<Cost>) {
  return {std::move(successors), objective_count};
}

}  // namespace polypath
