#include <string>
#include <unordered_set>

#include <polypath/graph/geometry.hpp>
#include <polypath/graph/implicit_graph.hpp>
#include <polypath/route/emoa_star.hpp>
#include <polypath/route/namoa_star.hpp>

#include "support/routes.hpp"

namespace test::own_types {

struct fare {
  std::uint16_t minutes = 0;
  std::uint16_t cents = 0;
  static constexpr std::size_t size() { return 2; }
  std::uint16_t& operator[](std::size_t i) { return i == 0 ? minutes : cents; }
  std::uint16_t operator[](std::size_t i) const { return i == 0 ? minutes : cents; }
};

/// The library has its own of this name, and must not call this one.
fare difference(fare /*a*/, const fare& /*b*/) { return {}; }

/// Nothing but what `graph_like` asks for.
struct bare_graph {
  using vertex_type = std::string;
  using cost_type = fare;
  const network& plain;

  template <class Visit>
  void for_each_successor(const std::string& from, Visit visit) const {
    for (const arc& each : plain.arcs) {
      if (std::to_string(each.from) == from)
        visit(std::to_string(each.to), as_cost<fare>(each.cost));
    }
  }
};

static_assert(pp::graph_like<bare_graph> && !pp::dense_graph<bare_graph> &&
              !pp::reversible_graph<bare_graph>);
static_assert(pp::heuristic_for<fare (*)(const std::string&), bare_graph> &&
              !pp::heuristic_for<int (*)(const std::string&), bare_graph>);
static_assert(pp::detail::hashable<std::pair<pp::point, int>> &&
              !pp::detail::hashable<std::pair<fare, int>>);
static_assert(!pp::graph_like<network> && !pp::cost_like<std::vector<int>>);

TEST_CASE("a user's own graph and cost types") {
  for_random_graphs<ints<2>>(100,
                             [](const network& plain, const auto& /*graph*/, const front& exact) {
                               const auto found = pp::emoa_star(bare_graph{plain}, "0", "1");
                               REQUIRE(front_of(found.solutions) == exact);
                               for (const auto& each : found.solutions) {
                                 std::vector<vertex> path;
                                 for (const std::string& name : each.path)
                                   path.push_back(static_cast<vertex>(std::stoi(name)));
                                 REQUIRE(path_costs(plain, path, as_plain(each.cost)));
                               }
                             });
}

TEST_CASE("an unbounded graph from a lambda") {
  using place = std::pair<int, int>;
  const auto plane = pp::make_graph<place, ints<2>>([](place at, auto visit) {
    visit({at.first + 1, at.second}, {1, 3});
    visit({at.first + 1, at.second + 1}, {2, 1});
    visit({at.first + 1, at.second - 1}, {2, 1});
  });
  const auto found = pp::emoa_star(plane, {0, 0}, {4, 0}, {.heuristic = [](place at) {
                                     const int left = std::abs(4 - at.first);
                                     return ints<2>{left, left};
                                   }});
  REQUIRE(front_of(found.solutions) == front{{4, 12}, {6, 8}, {8, 4}});
}

TEST_CASE("a user's own dominance, and epsilon-dominance") {
  // A user who would pay anything from 1 to 3 cents to save a minute.
  const auto rates = [](const ints<2>& a, const ints<2>& b) {
    return a[0] + a[1] <= b[0] + b[1] && 3 * a[0] + a[1] <= 3 * b[0] + b[1];
  };
  const auto at_rates = [](front all) {
    for (costs& each : all) each = {each[0] + each[1], 3 * each[0] + each[1]};
    std::ranges::sort(all);
    return all;
  };
  for_random_graphs<ints<2>>(200, [&](const network& plain, const auto& graph, const front& exact) {
    const front expected = pareto_filter(at_rates(exact));
    REQUIRE(at_rates(checked_front(plain, 0, 1, pp::emoa_star(graph, 0, 1, {}, rates).solutions)) ==
            expected);
    REQUIRE(at_rates(checked_front(plain, 0, 1,
                                   pp::namoa_star(graph, 0, 1, {}, rates).solutions)) == expected);
    const auto near = pp::emoa_star(graph, 0, 1, {}, pp::epsilon_dominance(0.3));
    REQUIRE(near.status == (exact.empty() ? pp::status::infeasible : pp::status::bounded));
    REQUIRE(covers(checked_front(plain, 0, 1, near.solutions), exact, 1.3));
  });
}

TEST_CASE("equal unordered sets are one vertex") {
  using bag = std::unordered_set<int>;
  const auto packing = pp::make_graph<bag, ints<1>>([](const bag& packed, auto visit) {
    for (const int item : {1, 2, 3}) {
      bag more = packed;
      if (more.insert(item).second) visit(more, {item * static_cast<int>(more.size())});
    }
  });
  for (const bag& full : {bag{1, 2, 3}, bag{3, 2, 1}, bag{2, 3, 1}})
    REQUIRE(front_of(pp::emoa_star(packing, {}, full).solutions) == front{{10}});
}

TEST_CASE("messages show tuples and enumerations") {
  enum class floor : std::uint8_t { ground, first };
  REQUIRE(pp::detail::concat(std::tuple(1, floor::first, std::pair("a", 2.5))) ==
          "(1, 1, (a, 2.5))");
}

}  // namespace test::own_types
