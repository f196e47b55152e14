// `polypath route --graph`.
#include <polypath/io/graph_files.hpp>

#include "batch.hpp"
#include "console.hpp"
#include "number_list.hpp"
#include "output.hpp"
#include "router.hpp"

namespace cli {
namespace {

namespace io = polypath::io;

io::arc_table read_graphs(const route_arguments& arguments, const io::text_options& text) {
  io::arc_table table;
  for (const std::string& path : arguments.graphs)
    table = io::read_graph({path, text}, std::move(table), arguments.columns);
  if (arguments.two_way) table.add_reverse_arcs();
  if (arguments.hops) table.add_hops();
  if (table.costs.size() > max_objectives) {
    reject(arguments.graphs.back(), ": makes ", table.costs.size(),
           " objectives in all; the most is ", max_objectives);
  }
  return table;
}

std::uint32_t find_vertex(const route_arguments& arguments, const io::arc_table& table,
                          const std::string& name) {
  if (const std::optional<std::uint32_t> vertex = table.find(name)) return *vertex;
  reject(arguments.graphs[0], ": has no vertex ", io::detail::excerpt(name),
         table.names.empty() ? "; its vertices run up to " + std::to_string(table.vertex_count - 1)
                             : "");
}

std::vector<polypath::point> read_points(const std::string& path, const io::arc_table& table,
                                         const io::text_options& text) {
  if (path.empty()) return {};
  const bool dimacs = path.ends_with(".co") || path.ends_with(".co.gz");
  return io::to_picture(io::read_coordinates({path, text}, table), /*microdegrees=*/dimacs);
}

}  // namespace

int route_on_graph(const route_arguments& arguments) {
  notes read;
  const io::text_options text = read.text_options(arguments.text);
  io::arc_table table = read_graphs(arguments, text);
  const route_settings settings(arguments, table.objectives);
  const std::vector<io::query> queries =
      arguments.queries.empty()
          ? std::vector<io::query>{{find_vertex(arguments, table, arguments.from),
                                    find_vertex(arguments, table, arguments.to)}}
          : io::read_queries({arguments.queries, text}, table);
  const std::vector<polypath::point> points = read_points(arguments.coordinates, table, text);
  const place_function place_of = [&](std::uint32_t vertex) {
    io::place shown =
        table.names.empty() ? io::default_place{}(vertex) : io::place{.name = table.names[vertex]};
    if (!points.empty()) shown.at = points[vertex];
    return shown;
  };
  const router_factory routers = make_routers(table, settings, place_of);

  io::scene setting{.title = table.name_of(queries[0].source) + " to " +
                             table.name_of(queries[0].target)};
  for (std::size_t arc = 0; arc < table.tails.size() && !points.empty(); ++arc) {
    setting.roads.push_back({points[table.tails[arc]], points[table.heads[arc]]});
  }
  table = {.names = std::move(table.names)};  // The graph has its own copy of the arcs.

  const auto answer = [&](const router& solve, std::size_t number, const supervisor& watcher) {
    const auto [source, target] = queries[number];
    io::report shown;
    try {
      shown = solve(source, target, watcher);
    } catch (const std::overflow_error& error) {
      reject(arguments.graphs[0], ": from ", io::detail::excerpt(table.name_of(source)), " to ",
             io::detail::excerpt(table.name_of(target)), ": ", error.what());
    }
    shown.query = {place_of(source), place_of(target)};
    // The library's reason has vertex numbers where the user wrote names.
    if (shown.status == polypath::status::infeasible) {
      shown.reason = shown.lower_bound.empty() ? "the target cannot be reached"
                                               : "no route is within the budget";
    }
    return shown;
  };
  if (!arguments.queries.empty()) {
    const batch work(queries.size(), arguments.shard);
    read.flush();
    return work.run(arguments.search,
                    [&]() -> batch::worker { return std::bind_front(answer, routers()); });
  }
  const io::report shown = answer(routers(), 0, supervisor(arguments.search));
  const int code = deliver(shown, setting, arguments.search);
  read.flush();
  return code;
}

int run(const route_arguments& arguments) {
  if (arguments.graphs.empty() && arguments.map.empty()) reject("route needs --graph or --map");
  if (arguments.from.empty() && arguments.queries.empty())
    reject("route needs --from and --to, or --queries");
  std::vector<std::string> inputs = arguments.graphs;
  inputs.insert(inputs.end(), {arguments.coordinates, arguments.map, arguments.primitives});
  check_writable(arguments.search, inputs);
  return arguments.map.empty() ? route_on_graph(arguments) : route_on_map(arguments);
}

}  // namespace cli
