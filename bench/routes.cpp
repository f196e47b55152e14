// One agent: NAMOA*, EMOA* under each frontier and on two threads, A*pex, and Boost.Graph.
// It runs on random grids, or on --graph=FILE (repeatable) with --queries=FILE.
#include <polypath/graph/grid_graph.hpp>
#include <polypath/io/graph_files.hpp>
#include <polypath/route/frontier/tree_frontier.hpp>
#include <polypath/route/namoa_star.hpp>
#include <polypath/route/pareto_routes.hpp>

#include "common/maps.hpp"

#if defined(POLYPATH_WITH_BOOST)
#include "boost_baseline.hpp"
#endif

namespace bench::routes {
namespace {

template <std::size_t N>
class route_cases : public std::enable_shared_from_this<route_cases<N>> {
 public:
  using cost = pp::cost_vector<int, N>;
  using graph_type = pp::adjacency_graph<cost>;

  route_cases(const std::string& name, graph_type graph, std::vector<pp::io::query> queries,
              const settings& given)
      : prefix_(fmt::format("routes/graph:{}/objectives:{}/solver:", name, N)),
        graph_(std::move(graph)),
        queries_(std::move(queries)),
        options_{.limits = given.limits(3, 300)} {}

  void add_all() {
    add("EMOA*", [](auto&&... query) { return pp::emoa_star(query...); });
    add("EMOA*, two threads", [](auto& graph, auto from, auto to, auto options) {
      options.threads = 2;
      return pp::emoa_star(graph, from, to, options);
    });
    if constexpr (N <= 3)
      add("EMOA*, vector frontier",
          [](auto&&... query) { return pp::emoa_star<pp::vector_frontier>(query...); });
    add("EMOA*, tree frontier",
        [](auto&&... query) { return pp::emoa_star<pp::tree_frontier>(query...); });
    add("NAMOA*", [](auto&&... query) { return pp::namoa_star(query...); });
    add("A*pex, epsilon 0.01", [](auto& graph, auto from, auto to, auto options) {
      options.epsilon = epsilon;
      return pp::apex_star(graph, from, to, options);
    });
#if defined(POLYPATH_WITH_BOOST)
    add_case(prefix_ + "Boost r_c_shortest_paths",
             [self = this->shared_from_this()](tally& counted) { self->run_boost(counted); });
#endif
  }

 private:
  static constexpr double epsilon = 0.01;

  template <class Solve>
  void add(const std::string& solver, Solve solve) {
    add_case(prefix_ + solver, [self = this->shared_from_this(), solve](tally& counted) {
      for (std::size_t i = 0; i < self->queries_.size(); ++i) {
        const auto found =
            solve(self->graph_, self->queries_[i].source, self->queries_[i].target, self->options_);
        counted.add("routes", static_cast<double>(found.solutions.size()));
        if (counted.add(found))
          self->check(i, costs_of(found), found.status == pp::status::bounded);
      }
    });
  }

#if defined(POLYPATH_WITH_BOOST)
  void run_boost(tally& counted) {
    const boost_baseline<cost> baseline(graph_);
    for (std::size_t i = 0; i < queries_.size(); ++i) {
      const pp::detail::stopwatch watch;
      const auto front =
          baseline.front(queries_[i].source, queries_[i].target, options_.limits.time->count());
      counted.add("seconds", watch.seconds());
      counted.add("solved_percent", front ? 100 : 0);
      if (front) check(i, *front, false);
    }
  }
#endif

  /// Holds a front against the first exact one for its query.
  void check(std::size_t query, const std::vector<cost>& front, bool bounded) {
    if (!bounded) require(front == exact_.emplace(query, front).first->second, "the fronts differ");
    if (!bounded || !exact_.contains(query)) return;
    for (const cost& wanted : exact_[query]) {
      const auto near = [&](const cost& have) {
        return pp::epsilon_dominance(epsilon)(have, wanted);
      };
      require(std::ranges::any_of(front, near),
              "a Pareto-optimal cost has no route within the bound");
    }
  }

  std::string prefix_;
  graph_type graph_;
  std::vector<pp::io::query> queries_;
  pp::route_options<graph_type> options_;
  std::map<std::size_t, std::vector<cost>> exact_;
};

void add_table(const std::string& name, const pp::io::arc_table& table,
               const std::vector<pp::io::query>& queries, const settings& given) {
  const auto add_if = [&]<std::size_t N>(pp::cost_vector<int, N> type) {
    if (table.costs.size() == N)
      std::make_shared<route_cases<N>>(name, table.build<decltype(type)>(), queries, given)
          ->add_all();
  };
  require(table.costs.size() >= 2 && table.costs.size() <= 4,
          "this benchmark takes 2 to 4 objectives");
  add_if(pp::cost_vector<int, 2>{});
  add_if(pp::cost_vector<int, 3>{});
  add_if(pp::cost_vector<int, 4>{});
}

/// The queries join opposite corners.
void add_grid(int side, std::size_t objectives, const settings& given) {
  const pp::grid_graph grid({side, side}, random_costs<pp::cost_vector<int, 4>>{1});
  pp::io::arc_table table{.vertex_count = grid.vertex_count(),
                          .costs = std::vector<std::vector<std::int64_t>>(objectives)};
  for (std::uint32_t tail = 0; tail < table.vertex_count; ++tail) {
    grid.for_each_successor(grid.vertex_at(tail), [&](pp::cell head, const auto& cost) {
      table.tails.push_back(tail);
      table.heads.push_back(static_cast<std::uint32_t>(grid.index_of(head)));
      for (std::size_t i = 0; i < objectives; ++i) table.costs[i].push_back(cost[i]);
    });
  }
  const auto width = static_cast<std::uint32_t>(side);
  add_table(fmt::format("{0}x{0} grid", side), table,
            {{0, width * width - 1}, {width - 1, width * width - width}}, given);
}

void add_cases(const settings& given) {
  if (given.all("graph").empty()) {
    // Boost has no heuristic, and finishes only the first two.
    add_grid(40, 2, given);
    add_grid(15, 3, given);
    add_grid(given.full() ? 300 : 100, 2, given);
    add_grid(given.full() ? 60 : 30, 3, given);
    add_grid(given.full() ? 24 : 16, 4, given);
    return;
  }
  pp::io::arc_table table;
  for (const std::string& path : given.all("graph")) {
    if (path == "hops") {
      table.add_hops();
    } else {
      table = pp::io::read_graph(path, std::move(table));
    }
  }
  require(given.all("queries").size() == 1, "--graph needs --queries=FILE");
  add_table("files", table, pp::io::read_queries(given.all("queries")[0], table), given);
}

}  // namespace
}  // namespace bench::routes

int main(int count, char** words) { return bench::run(count, words, bench::routes::add_cases); }
