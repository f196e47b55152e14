// Reads an edge list such as data/roads.csv, prints the front as a table, and can write a page.
// It links polypath::io.
#include <iostream>

#include <polypath/io/graph_files.hpp>
#include <polypath/io/html.hpp>
#include <polypath/io/table.hpp>
#include <polypath/io/write_file.hpp>
#include <polypath/route/pareto_routes.hpp>

namespace pp = polypath;

int main(int count, char** words) try {
  if (count < 2) throw std::invalid_argument("usage: files ROADS.csv [PAGE.html]");

  const pp::io::arc_table table = pp::io::read_graph(words[1]);
  const auto graph = table.build<pp::dynamic_cost_vector<std::int64_t>>();
  const auto found = pp::pareto_routes(graph, table.tails.front(), table.heads.back());
  const pp::io::report report = pp::io::make_report(found, table.objectives, [&](unsigned vertex) {
    return pp::io::place{.name = table.name_of(vertex)};
  });
  std::cout << pp::io::to_table(report);
  if (count > 2) pp::io::write_file(words[2], pp::io::to_html(report));
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 2;
}
