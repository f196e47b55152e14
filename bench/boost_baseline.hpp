// Boost.Graph's resource-constrained shortest paths, set up to return the whole Pareto front.
#pragma once

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/r_c_shortest_paths.hpp>

#include <polypath/core/dominance.hpp>
#include <polypath/graph/adjacency_graph.hpp>

#include "common/harness.hpp"

namespace bench {

template <pp::cost_like Cost>
class boost_baseline {
 public:
  explicit boost_baseline(const pp::adjacency_graph<Cost>& from) : graph_(from.vertex_count()) {
    for (std::uint32_t tail = 0; tail < from.vertex_count(); ++tail) {
      from.for_each_successor(tail, [&](std::uint32_t head, const Cost& cost) {
        add_edge(tail, head, {num_edges(graph_), cost}, graph_);
      });
    }
  }

  /// The costs in lexicographic order; nothing if the time ran out.
  [[nodiscard]] std::optional<std::vector<Cost>> front(std::uint32_t source, std::uint32_t target,
                                                       double seconds) const {
    const auto extend = [](const graph_type& graph, Cost& longer, const Cost& so_far, auto edge) {
      longer = pp::detail::sum(so_far, graph[edge].cost);
      return true;
    };
    std::vector<std::vector<typename graph_type::edge_descriptor>> paths;
    std::vector<Cost> costs;
    const deadline limit{{}, {}, seconds};
    boost::r_c_shortest_paths(graph_, get(boost::vertex_index, graph_), get(&arc::number, graph_),
                              source, target, paths, costs, Cost{}, extend, pp::pareto_dominance{},
                              boost::default_r_c_shortest_paths_allocator{}, limit);
    if (limit.watch.seconds() > seconds) return std::nullopt;
    // It can leave dominated labels at the target.
    std::ranges::sort(costs);
    std::vector<Cost> kept;
    for (const Cost& next : costs) {
      if (std::ranges::none_of(
              kept, [&](const Cost& other) { return pp::pareto_dominance{}(other, next); }))
        kept.push_back(next);
    }
    return kept;
  }

 private:
  struct arc {
    std::size_t number = 0;
    Cost cost{};
  };
  using graph_type =
      boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS, boost::no_property, arc>;

  struct deadline : boost::default_r_c_shortest_paths_visitor {
    pp::detail::stopwatch watch;
    double seconds;

    template <class Queue>
    [[nodiscard]] bool on_enter_loop(const Queue& /*open*/, const graph_type& /*graph*/) const {
      return watch.seconds() <= seconds;
    }
  };

  graph_type graph_;
};

}  // namespace bench
