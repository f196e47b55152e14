// The RME-MOA* paper: sweeps of C and D against EMOA*, on 2^k grids and on the state lattice; and
// the resident memory on a large grid. Every setting must return EMOA*'s front.
#include <polypath/graph/grid_graph.hpp>
#include <polypath/graph/lattice_graph.hpp>
#include <polypath/route/emoa_star.hpp>
#include <polypath/route/rme_moa_star.hpp>

#include "common/maps.hpp"
#include "common/resident_memory.hpp"

namespace bench::rme {
namespace {

constexpr int side = 20;

template <pp::graph_like Graph>
struct query {
  Graph graph;
  pp::vertex_t<Graph> source;
  pp::vertex_t<Graph> target;
};

/// As in the paper, time leaves out the heuristic.
double search_seconds(const pp::statistics& stats) {
  return stats.seconds - stats.heuristic_seconds;
}

/// These searches take milliseconds, so short ones are run three times and the best counts.
template <std::invocable Solve>
auto best_run(Solve solve) {
  auto best = solve();
  for (int again = 0; again < 2 && best.stats.seconds < 0.02; ++again) {
    auto next = solve();
    if (search_seconds(next.stats) < search_seconds(best.stats)) best = std::move(next);
  }
  return best;
}

/// `make(seed)` returns a query, and `solve(query, limits)` a result.
template <std::invocable<int> Make, class Solve>
void add_setting(const std::string& name, const settings& given, Make make, Solve solve) {
  add_case(name, [=](tally& counted) {
    for (int seed = 0; seed < given.instances(50, 50); ++seed) {
      const auto asked = make(seed);
      const auto emoa =
          best_run([&] { return pp::emoa_star(asked.graph, asked.source, asked.target); });
      const auto found = best_run([&] { return solve(asked, given.limits(0.25, 60)); });
      counted.add("solved_percent", found.solved() ? 100 : 0);
      if (!found.solved()) continue;
      require(costs_of(found) == costs_of(emoa), "the front differs from EMOA*'s");
      counted.add("labels_percent", 100.0 * static_cast<double>(found.stats.peak_labels) /
                                        static_cast<double>(emoa.stats.peak_labels));
      counted.add("time_ratio", search_seconds(found.stats) / search_seconds(emoa.stats));
      counted.add("labels", static_cast<double>(found.stats.peak_labels));
      counted.add("emoa_labels", static_cast<double>(emoa.stats.peak_labels));
      counted.add("seconds", search_seconds(found.stats));
      counted.add("emoa_seconds", search_seconds(emoa.stats));
    }
  });
}

template <std::invocable<int> Make>
void add_sweeps(const std::string& graph, const settings& given, Make make,
                const std::vector<double>& partials, const std::vector<double>& depths) {
  const auto add = [&](const std::string& setting, const pp::per_objective& partial, double depth) {
    add_setting(fmt::format("rme/graph:{}/setting:{}", graph, setting), given, make,
                [=](const auto& asked, const pp::limits& limits) {
                  return pp::rme_moa_star(
                      asked.graph, asked.source, asked.target,
                      {.partial = partial, .depth_first = depth, .limits = limits});
                });
  };
  add("default", {}, 0);
  for (const double partial : partials) add(fmt::format("C={}", partial), partial, 0);
  for (const double depth : depths) add(fmt::format("C=0 D={}", depth), 0, depth);
  add_setting(fmt::format("rme/graph:{}/setting:PIDMOA*", graph), given, make,
              [](const auto& asked, const pp::limits& limits) {
                return pp::pidmoa_star(asked.graph, asked.source, asked.target, {.limits = limits});
              });
}

template <std::size_t N>
query<pp::grid_graph<pp::cost_vector<int, N>>> grid_query(int size, int neighbors, int seed) {
  return {pp::grid_graph({size, size}, random_costs<pp::cost_vector<int, N>>{seed},
                         {.neighbors = neighbors}),
          {0, 0},
          {size - 1, size - 1}};
}

/// From the first free cell to the last. Turns on the spot make each of them reachable.
template <std::size_t N>
query<pp::lattice_graph<pp::cost_vector<int, N>>> lattice_query(int seed) {
  static const std::vector<pp::motion_primitive> primitives = pp::standard_primitives();
  const pp::grid_map map = random_map(side, 0.2, seed);
  std::vector<pp::pose> free;
  for (std::size_t i = 0; i < map.size(); ++i) {
    if (map.is_free(map.cell_at(i))) free.push_back({map.cell_at(i).x, map.cell_at(i).y, 0});
  }
  return {pp::lattice_graph(map, pp::lattice_cost<N>{}, primitives), free.front(), free.back()};
}

void compare_resident_memory(tally& counted) {
  const auto asked = grid_query<3>(90, 32, 0);
  const auto summary = [](const auto& found) {
    std::uint64_t digest = 0;
    for (const auto& route : found.solutions) digest = pp::detail::hash_words(route.cost, digest);
    return std::pair(digest, found.stats.seconds);
  };
  const auto [emoa, emoa_bytes] = with_resident_bytes(
      [&] { return summary(pp::emoa_star(asked.graph, asked.source, asked.target)); });
  const auto [rme, rme_bytes] = with_resident_bytes(
      [&] { return summary(pp::rme_moa_star(asked.graph, asked.source, asked.target)); });
  require(rme.first == emoa.first, "the front differs from EMOA*'s");
  counted.add("emoa_MB", emoa_bytes / 1e6);
  counted.add("rme_MB", rme_bytes / 1e6);
  counted.add("memory_percent", 100 * rme_bytes / emoa_bytes);
  counted.add("emoa_seconds", emoa.second);
  counted.add("time_ratio", rme.second / emoa.second);
}

void add_cases(const settings& given) {
  add_case("rme_resident/graph:large 32-connected grid", compare_resident_memory);
  add_sweeps("grid k=2", given, [](int seed) { return grid_query<2>(side, 4, seed); }, {0, 3, 10},
             {30, 50, 70});
  add_sweeps("grid k=5", given, [](int seed) { return grid_query<2>(side, 32, seed); },
             {0, 1, 2, 3, 5, 10}, {8, 12, 16});
  add_sweeps("lattice M=2", given, lattice_query<2>, {0, 30, 100, 300}, {400, 800});
  add_sweeps("lattice M=3", given, lattice_query<3>, {0, 30, 100, 300}, {400, 800});
}

}  // namespace
}  // namespace bench::rme

int main(int count, char** words) { return bench::run(count, words, bench::rme::add_cases); }
