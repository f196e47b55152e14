/// \file
/// The one call for Pareto-optimal routes, and its reusable form.
#pragma once

#include <polypath/detail/owned.hpp>
#include <polypath/route/apex_star.hpp>
#include <polypath/route/emoa_star.hpp>

namespace polypath {

/// Answers one query after another on a graph, and keeps its buffers between them. It refers to
/// the graph, which must outlive it. Each thread needs its own.
template <graph_like Graph>
class route_search {
 public:
  /// Makes no buffers until the first query.
  explicit route_search(const Graph& graph) : kept_(new state{graph}) {}
  /// A temporary graph would not outlive the search.
  explicit route_search(const Graph&& graph) = delete;

  /// The same as `pareto_routes`. Buffers kept from earlier queries count against a memory limit.
  route_result<Graph> operator()(const vertex_t<Graph>& source, const vertex_t<Graph>& target,
                                 const route_options<Graph>& options = {}) {
    auto& search = kept_->search;
    detail::route_query<Graph, frontier> query(kept_->graph, source, target, options, kept_->spent);
    if (options.epsilon > 0 && options.max_cost.empty()) {
      return query.run("apex", [&] { detail::run_apex(search, query, source, options); });
    }
    return query.run("emoa", [&] { detail::run_emoa(search, query, source, options); });
  }

 private:
  using frontier = default_frontier<cost_t<Graph>>;

  struct state {
    const Graph& graph;
    detail::budget spent{};
    detail::label_setting<Graph, frontier> search{graph, spent};
  };

  detail::owned<state> kept_;
};

/// Finds one route from `source` to `target` for each Pareto-optimal cost, with the fastest
/// algorithm for the options: EMOA*, or with `epsilon` A*pex. Throws as `emoa_star` does.
template <graph_like Graph>
route_result<Graph> pareto_routes(const Graph& graph, const vertex_t<Graph>& source,
                                  const vertex_t<Graph>& target,
                                  const route_options<Graph>& options) {
  return route_search<Graph>(graph)(source, target, options);
}

/// The same with the default options. It compiles sooner, since it needs neither A*pex nor threads.
template <graph_like Graph>
route_result<Graph> pareto_routes(const Graph& graph, const vertex_t<Graph>& source,
                                  const vertex_t<Graph>& target) {
  using frontier = default_frontier<cost_t<Graph>>;
  const route_options<Graph> options;
  detail::budget spent;
  detail::route_query<Graph, frontier> query(graph, source, target, options, spent);
  return query.run("emoa", [&] {
    detail::label_setting<Graph, frontier> search(graph, spent);
    detail::run_emoa_alone(search, query, source, options);
  });
}

}  // namespace polypath
